/** The promised way to solve from a Java program: {@link org.finlay.solver.api.Solver}. */
package org.finlay.solver.api;
