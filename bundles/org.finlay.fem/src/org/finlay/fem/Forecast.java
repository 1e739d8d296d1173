package org.finlay.fem;

import java.util.function.DoubleSupplier;

/**
 * What a solve will take, beside the mesh.
 *
 * @param peakBytes with all factors in memory
 * @param leastBytes with all of them on disk
 * @param factorBytes of the largest part's factors
 * @param seconds for the factorisations and the sweeps, on this machine, which it takes a moment to
 *     measure
 */
public record Forecast(long peakBytes, long leastBytes, long factorBytes, DoubleSupplier seconds) {}
