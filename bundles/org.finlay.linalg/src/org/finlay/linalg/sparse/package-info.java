/**
 * The sparse direct solver: nested dissection, and a multifrontal complex-symmetric LDLᵀ. Start at
 * {@link org.finlay.linalg.sparse.Factorisation}.
 */
package org.finlay.linalg.sparse;
