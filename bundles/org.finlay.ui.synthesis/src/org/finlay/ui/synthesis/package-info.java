/** The commands that make a Butler matrix and that solve by blocks. */
package org.finlay.ui.synthesis;
