/**
 * The expressions in which every dimension is written. A {@link org.finlay.model.expression.Scope}
 * evaluates them among the variables of a design, and {@link org.finlay.model.expression.Rewriting}
 * edits their text.
 */
package org.finlay.model.expression;
