package org.finlay.fem.sweep;

import org.finlay.fem.operator.Losses;

/**
 * A field that rings on by itself.
 *
 * @param quality with all its losses, the ports' too
 * @param losses the shares of those, but for the ports'
 * @param field its unknowns, for one nanojoule
 */
public record FreeMode(
    double hertz, double quality, Losses losses, double toPorts, double[] field) {}
