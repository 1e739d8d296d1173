/**
 * Reads a solved field at any point of the whole structure, and finds its far field. Start at
 * {@link org.finlay.fem.field.Volume}.
 */
package org.finlay.fem.field;
