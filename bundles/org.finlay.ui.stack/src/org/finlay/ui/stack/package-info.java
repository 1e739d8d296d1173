/**
 * The Stack page, with its tables of layers, padstacks, coatings and materials; and the views of
 * the cross-section and the line calculator.
 */
package org.finlay.ui.stack;
