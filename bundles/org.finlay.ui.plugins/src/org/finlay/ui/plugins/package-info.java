/** The dialog that installs, lists and removes plug-ins. */
package org.finlay.ui.plugins;
