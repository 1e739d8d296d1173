/**
 * The command line. {@link org.finlay.cli.Finlay} lists the commands. Each reads its options into
 * values, calls the bundle that does the work, and reports in words or as JSON.
 */
package org.finlay.cli;
