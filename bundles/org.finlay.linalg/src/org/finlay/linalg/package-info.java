/**
 * Complex numbers and vectors, and the threads that the solver shares. A vector is an array of real
 * and imaginary parts in turn.
 */
package org.finlay.linalg;
