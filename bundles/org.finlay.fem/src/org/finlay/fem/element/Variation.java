package org.finlay.fem.element;

/**
 * A field's energy in a cell, and that of its departures from its mean in the plane and along z.
 */
record Variation(double whole, double inPlane, double inHeight) {}
