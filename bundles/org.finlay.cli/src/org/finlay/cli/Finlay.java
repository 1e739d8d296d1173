package org.finlay.cli;

import java.io.PrintWriter;
import org.finlay.solver.Progress;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The root of the commands. */
@Command(
    name = "finlay",
    versionProvider = Version.class,
    description = {
      "Draws, simulates and exports microwave boards.",
      "Without a command, or with: open FILE..., it starts the IDE."
    },
    footer = "%nExample: finlay simulate examples/wg-microstrip.finlay",
    subcommands = {
      SimulateCommand.class,
      StudyCommand.class,
      SlopesCommand.class,
      OptimiseCommand.class,
      FitCommand.class,
      ButlerCommand.class,
      FilterCommand.class,
      YieldCommand.class,
      SlurmCommand.class,
      ServeCommand.class,
      ReportCommand.class,
      LineCommand.class,
      ResonancesCommand.class,
      EstimateCommand.class,
      CheckCommand.class,
      ExportCommand.class,
      ImportCommand.class,
      ExtractCommand.class,
      InspectCommand.class,
      PlotCommand.class,
      NetworkCommand.class,
      BeamsCommand.class,
      PatternCommand.class,
      FieldsCommand.class,
      ViewCommand.class,
      ComponentsCommand.class,
      PluginCommand.class,
      CompletionCommand.class
    })
public final class Finlay {
  static final int NOT_MET = 1;
  static final int BAD_INPUT = 2;
  static final int FAILURE = 3;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Show a failure's stack trace.")
  boolean debug;

  /** Follows the command in place of the console, if a server runs it; else null. */
  Progress client;

  /** Runs one command, and gives its exit status. */
  public static int run(String[] arguments, PrintWriter out, PrintWriter err) {
    return run(arguments, out, err, null);
  }

  static int run(String[] arguments, PrintWriter out, PrintWriter err, Progress client) {
    Finlay root = new Finlay();
    root.client = client;
    try {
      return new CommandLine(root)
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setParameterExceptionHandler(Finlay::misused)
          .execute(arguments);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int misused(ParameterException e, String[] arguments) {
    CommandLine command = e.getCommandLine();
    command.getErr().println("finlay: " + e.getMessage());
    if (arguments.length > 0 && arguments[0].endsWith(".finlay")) {
      command.getErr().println("Did you mean: finlay open FILE or finlay simulate FILE?");
    } else {
      UnmatchedArgumentException.printSuggestions(e, command.getErr());
    }
    command.getErr().println("See: " + command.getCommandSpec().qualifiedName() + " --help");
    return BAD_INPUT;
  }
}
