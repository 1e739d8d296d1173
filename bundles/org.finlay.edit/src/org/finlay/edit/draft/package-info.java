/**
 * What an editor shows of a design that may have faults. A {@link org.finlay.edit.draft.Snapshot}
 * is copied on the UI thread, and a {@link org.finlay.edit.draft.Draft} is made of it on another:
 * the artwork, the faults, and the marks that the pointer picks and snaps to.
 */
package org.finlay.edit.draft;
