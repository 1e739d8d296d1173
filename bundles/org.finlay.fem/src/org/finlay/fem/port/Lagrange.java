package org.finlay.fem.port;

/** Interpolates by one polynomial through all nodes. */
final class Lagrange {
  private Lagrange() {}

  /** The weight of each node's value at 0. */
  static double[] weights(double[] nodes) {
    double[] weights = new double[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      weights[i] = 1;
      for (int j = 0; j < nodes.length; j++) {
        weights[i] *= i == j ? 1 : nodes[j] / (nodes[j] - nodes[i]);
      }
    }
    return weights;
  }
}
