/**
 * Solves that are kept. A {@link org.finlay.cache.Trial} says what to solve, and a {@link
 * org.finlay.cache.SolveCache} solves it unless its folder already has the result.
 */
package org.finlay.cache;
