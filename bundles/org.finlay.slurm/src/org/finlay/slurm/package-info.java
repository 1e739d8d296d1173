/**
 * Studies on a cluster. {@link org.finlay.slurm.ClusterSolving} makes the solves of any study
 * there. A {@link org.finlay.slurm.SweepJob} keeps all its state in a shared folder, and {@link
 * org.finlay.slurm.Slurm} runs the commands of Slurm.
 */
package org.finlay.slurm;
