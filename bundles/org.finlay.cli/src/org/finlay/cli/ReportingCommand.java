package org.finlay.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.finlay.analysis.EntryException;
import org.finlay.model.DesignException;
import org.finlay.model.InputException;
import org.finlay.model.Problem;
import org.finlay.model.file.OutputFiles;
import org.finlay.solver.NotEnoughMemoryException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What all commands share: printing the result, and reporting a failure. */
abstract class ReportingCommand implements Callable<Integer> {
  /** A command's result, for people and for scripts. */
  record Report(List<String> lines, Map<String, Object> json, List<Problem> warnings, int status) {
    Report(List<String> lines, Map<String, Object> json, List<Problem> warnings) {
      this(lines, json, warnings, 0);
    }

    static Report wrote(List<Path> files, List<Problem> warnings) {
      return new Report(
          files.stream().map(path -> "Wrote " + path).toList(),
          Map.of("files", files.stream().map(path -> path.toAbsolutePath().toString()).toList()),
          warnings);
    }
  }

  /** JSON has no infinity, which a wavelength at 0 Hz is. */
  private static final JsonSerializer<Double> FINITE_OR_NULL =
      (value, type, context) ->
          Double.isFinite(value) ? new JsonPrimitive(value) : JsonNull.INSTANCE;

  @Spec CommandSpec spec;

  @Option(names = "--json", description = "Print the result as one JSON object.")
  boolean json;

  abstract Report run() throws IOException;

  /** The file that problems are about; null if they name their own. */
  abstract Path subject();

  @Override
  public final Integer call() {
    try {
      Report report = run();
      print(report);
      return report.status();
    } catch (ParameterException e) {
      throw e;
    } catch (EntryException e) {
      throw misuse(e.getMessage());
    } catch (DesignException e) {
      return fail(Finlay.BAD_INPUT, describe(e.problem()), e);
    } catch (InputException e) {
      return fail(Finlay.BAD_INPUT, e.getMessage(), e);
    } catch (IOException | NotEnoughMemoryException | ArithmeticException e) {
      return fail(Finlay.FAILURE, "finlay: " + e.getMessage(), e);
    } catch (UncheckedIOException e) {
      return fail(Finlay.FAILURE, "finlay: " + e.getCause().getMessage(), e);
    } catch (OutOfMemoryError e) {
      return fail(
          Finlay.FAILURE,
          "finlay: out of memory (" + e.getMessage() + "). Try a lower accuracy.",
          e);
    } catch (RuntimeException | Error e) {
      return fail(Finlay.FAILURE, "finlay: internal error: " + e + ". --debug shows where.", e);
    }
  }

  final ParameterException misuse(String message) {
    return new ParameterException(spec.commandLine(), message);
  }

  /** An option's value, whose parser words its faults for the user; empty if it is not given. */
  final <T> Optional<T> parsed(String option, String text, Function<String, T> parser) {
    try {
      return Optional.ofNullable(text).map(parser);
    } catch (IllegalArgumentException e) {
      throw misuse(option + ": " + e.getMessage());
    }
  }

  /** The ending of the file that --out names, which must be one of some. */
  final String ending(Path output, String... allowed) throws IOException {
    String ending =
        Stream.of(allowed)
            .filter(output.toString().toLowerCase(Locale.ROOT)::endsWith)
            .findFirst()
            .orElseThrow(
                () ->
                    misuse(
                        "--out '"
                            + output
                            + "' must end in one of: "
                            + String.join(", ", allowed)
                            + "."));
    OutputFiles.requireWritable(output.toAbsolutePath().getParent());
    return ending;
  }

  private String describe(Problem problem) {
    return subject() == null ? problem.toString() : problem.describe(subject().toString());
  }

  private void print(Report report) {
    List<String> warnings = report.warnings().stream().map(this::describe).toList();
    warnings.forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
    if (json) {
      Map<String, Object> object = new LinkedHashMap<>(report.json());
      object.put("warnings", warnings);
      spec.commandLine()
          .getOut()
          .println(
              new GsonBuilder()
                  .setPrettyPrinting()
                  .disableHtmlEscaping()
                  .serializeNulls()
                  .registerTypeAdapter(Double.class, FINITE_OR_NULL)
                  .create()
                  .toJson(object));
    } else {
      report.lines().forEach(line -> spec.commandLine().getOut().println(line));
    }
  }

  private int fail(int status, String message, Throwable cause) {
    spec.commandLine().getErr().println(message);
    if (((Finlay) spec.root().userObject()).debug) {
      cause.printStackTrace(spec.commandLine().getErr());
    }
    return status;
  }
}
