/**
 * The import dialog, which shows what the files would become before it makes a design of them, and
 * the one that cuts nets out of a board.
 */
package org.finlay.ui.importing;
