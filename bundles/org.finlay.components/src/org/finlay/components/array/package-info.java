/**
 * The parts of a microstrip array: {@link PatchColumn} radiates, and {@link CorporateFeed} divides.
 */
package org.finlay.components.array;
