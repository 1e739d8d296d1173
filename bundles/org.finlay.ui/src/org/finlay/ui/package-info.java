/**
 * The workbench and the editor of a design. An {@link org.finlay.ui.OpenDesign} holds the model,
 * its history, its draft and the selection, and every page and view follows that.
 */
package org.finlay.ui;
