package org.finlay.fem.operator;

import org.finlay.linalg.Complex;

/** The term of the system that a cell or a face belongs to, and its weight there. */
record Share(int term, Complex weight) {
  Share times(Complex factor) {
    return new Share(term, weight.times(factor));
  }
}
