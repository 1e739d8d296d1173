/**
 * Work for another process, as typed jobs with typed results. The way in is a {@link
 * org.finlay.jobs.Connection}, which sends a {@link org.finlay.jobs.SolverJob} to a {@link
 * org.finlay.jobs.Worker} as JSON-RPC. That worker is the IDE's second process, or {@code finlay
 * serve}. A new job is a record, and a line in {@link org.finlay.jobs.SolverJob#KINDS}.
 */
package org.finlay.jobs;
