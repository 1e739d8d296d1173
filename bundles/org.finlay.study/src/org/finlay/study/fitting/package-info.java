/**
 * Fits a design's variables to measurements. {@link org.finlay.study.fitting.Fitting} is the way
 * in.
 */
package org.finlay.study.fitting;
