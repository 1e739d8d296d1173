/** The editor's pages of variables and set-ups. */
package org.finlay.ui.page;
