/**
 * {@link org.finlay.report.DesignReport} writes one HTML page on a design: its stack, layout,
 * results, rules and studies.
 */
package org.finlay.report;
