/**
 * Every change to a design, as plain code that changes the model. Each runs inside {@link
 * org.finlay.edit.History}, which undoes it, and rolls it back if it throws. Nothing here knows of
 * a window.
 */
package org.finlay.edit;
