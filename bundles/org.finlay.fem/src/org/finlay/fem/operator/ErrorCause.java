package org.finlay.fem.operator;

/** Why a mesh's S differs from the true one. The causes' effects often cancel in part. */
public enum ErrorCause {
  /** Beside metal, the mesh gives too little inductance. */
  INDUCTANCE,
  /** There it also gives too much capacitance. */
  CAPACITANCE,
  /** Waves cross it too fast. */
  DISPERSION,
  /** A surface impedance misses some of the current at a conductor's corners. */
  RESISTANCE
}
