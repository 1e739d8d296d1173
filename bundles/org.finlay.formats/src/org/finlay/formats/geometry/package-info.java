/**
 * What the readers share: contours with arcs, blocks that repeat, the merging of marks into areas,
 * and the limits on what a file may ask for.
 */
package org.finlay.formats.geometry;
