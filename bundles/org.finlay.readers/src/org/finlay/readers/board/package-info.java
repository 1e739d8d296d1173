/**
 * Makes a design of a board's files. {@link org.finlay.readers.board.BoardFiles} reads them, {@link
 * org.finlay.readers.board.LayerChoice} says what each layer is, and {@link
 * org.finlay.readers.board.Importer} traces them into items.
 */
package org.finlay.readers.board;
