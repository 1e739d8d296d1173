package org.finlay.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.finlay.jobs.ScriptJob;
import org.finlay.jobs.SolverJob;
import org.finlay.jobs.Worker;
import picocli.CommandLine.Command;

/** Stays, and does another program's jobs. */
@Command(
    name = "serve",
    description =
        "Take jobs as JSON-RPC 2.0 on standard input and output, one on each line, until the input ends.",
    footer = "%nExample: finlay serve < requests.jsonl")
final class ServeCommand implements Runnable {
  @Override
  public void run() {
    // What a plug-in prints must not come between the messages.
    System.setOut(System.err);
    List<Class<? extends SolverJob<?>>> kinds = new ArrayList<>(ScriptJob.PROMISED);
    kinds.add(CommandJob.class);
    kinds.addAll(SolverJob.KINDS);
    new Worker(System.in, new FileOutputStream(FileDescriptor.out), kinds).run();
  }
}
