package org.finlay.jobs;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;

/**
 * A job that is promised to other programs. Its method is its class's name in lower case, less any
 * "Job", and the names of its components and of its result's are those of docs/python.md, so none
 * may change.
 */
public interface ScriptJob<T> extends SolverJob<T> {
  /** Those of this bundle. The command line adds the one that runs its commands. */
  List<Class<? extends SolverJob<?>>> PROMISED =
      List.of(
          DesignJobs.Read.class,
          DesignJobs.Save.class,
          Simulate.class,
          StudyJobs.Sweep.class,
          StudyJobs.Optimize.class);

  /** Marks a parameter that a request may leave out, and that is then null. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.RECORD_COMPONENT)
  @interface Omissible {}
}
