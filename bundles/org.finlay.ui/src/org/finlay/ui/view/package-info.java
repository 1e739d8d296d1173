/** The views that follow the active design, and the view of files. */
package org.finlay.ui.view;
