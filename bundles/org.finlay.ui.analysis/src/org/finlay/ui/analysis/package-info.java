/**
 * The views that work something out from a run or a file: accuracy, networks, beams, patterns and
 * closed forms.
 */
package org.finlay.ui.analysis;
