/**
 * Simulating and exporting from the IDE, and the views of S-parameters and fields. {@link
 * org.finlay.ui.results.Results} holds the runs of one open design.
 */
package org.finlay.ui.results;
