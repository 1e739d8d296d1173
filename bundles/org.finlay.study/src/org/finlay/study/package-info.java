/**
 * Many solves of one design: sweeps of its variables, the search for its goals, and its yield.
 * {@link org.finlay.study.Studies} turns a study that the design holds into what runs it.
 */
package org.finlay.study;
