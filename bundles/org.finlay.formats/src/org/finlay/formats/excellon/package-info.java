/**
 * Drill files: {@link org.finlay.formats.excellon.ExcellonReader}, which guesses a number format
 * that a file does not state, and {@link org.finlay.formats.excellon.ExcellonWriter}.
 */
package org.finlay.formats.excellon;
