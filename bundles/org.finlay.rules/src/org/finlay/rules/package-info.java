/**
 * Checks artwork against the limits of fabrication. {@link org.finlay.rules.DesignRules} is the way
 * in, and {@link org.finlay.rules.RuleSet} reads the limits from a design. Each check reports to
 * one {@code Inspection}, which holds the indices of the board.
 */
package org.finlay.rules;
