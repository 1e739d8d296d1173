import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.finlay.solver.api.SParameters;
import org.finlay.solver.api.Solver;

/** Solves a line at three lengths, prints its S21 at 79 GHz, and keeps each result. */
public final class PhaseOfALine {
  private PhaseOfALine() {}

  /** The argument is a two-port design with a variable called length. */
  public static void main(String[] arguments) throws IOException {
    Solver solver = Solver.open(Path.of(arguments[0])).frequencies("79GHz");
    for (int millimetres = 1; millimetres <= 3; millimetres++) {
      SParameters result = solver.set("length", millimetres + " mm").solve();
      result.warnings().forEach(System.err::println);
      result.writeTouchstone(Path.of("line-" + millimetres + ".s2p"));
      System.out.printf(
          Locale.ROOT,
          "%d mm: %.3f dB, %.2f degrees%n",
          millimetres,
          result.decibels(2, 1)[0],
          result.degrees(2, 1)[0]);
    }
  }
}
