/**
 * Lines, bends, tees and tapers. Each is a shape of route, drawn with the {@code Profile} of one
 * kind of line.
 */
package org.finlay.components.line;
