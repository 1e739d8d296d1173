/**
 * Designs that are made to order. {@link org.finlay.synthesis.ButlerSynthesis} sizes, tunes and
 * lays out the Butler matrix of a {@link org.finlay.synthesis.Brief}.
 */
package org.finlay.synthesis;
