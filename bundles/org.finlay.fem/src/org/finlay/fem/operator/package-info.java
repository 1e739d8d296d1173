/**
 * The field's operator A(f), as fixed terms with coefficients that depend on frequency, and the
 * power and the error that each term stands for. It knows of no way to solve: drivers, such as the
 * sweep, do that. Start at {@link org.finlay.fem.operator.FieldSystem}.
 */
package org.finlay.fem.operator;
