/**
 * Files of S-parameters. {@link org.finlay.touchstone.NetworkFile#read} takes any Touchstone file
 * or CSV table, and {@link org.finlay.touchstone.Touchstone} writes a network, or a result with its
 * estimated error.
 */
package org.finlay.touchstone;
