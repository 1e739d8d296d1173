/**
 * Cuts some nets out of a board, as a design that is ready to solve: {@link
 * org.finlay.readers.extraction.Extraction}.
 */
package org.finlay.readers.extraction;
