/**
 * A design as blocks that meet at their pins, with no coupling between them. {@link
 * org.finlay.circuit.CircuitModel} takes each block from its closed forms, and {@link
 * org.finlay.circuit.BlockModel} solves each alone. One circuit joins them in both.
 */
package org.finlay.circuit;
