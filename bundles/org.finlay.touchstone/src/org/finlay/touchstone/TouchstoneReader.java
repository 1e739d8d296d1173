package org.finlay.touchstone;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.linalg.Complex;
import org.finlay.model.file.FileReading;
import org.finlay.model.file.InputFile;
import org.finlay.network.Network;
import org.finlay.network.Noise;
import org.finlay.network.Sample;
import org.finlay.network.SolvedNetwork;

/** Reads Touchstone 1 and 2 files of S, Y, Z, G or H. A mixed-mode file's ports are its modes. */
public final class TouchstoneReader {
  private static final Pattern KEYWORD = Pattern.compile("\\[([^\\]]*+)\\](.*)");
  private static final Pattern PORT_DATA =
      Pattern.compile("(?i)!\\s*+(Port Impedance|Gamma)?[\\s!]*+([-+.,\\deE\\s]*+)");

  /** Older versions of scikit-rf write the resistance as (50+0j). */
  private static final Pattern COMPLEX = Pattern.compile("\\(([\\d.]++)([-+][\\d.]++)j\\)");

  /** The comment by which scikit-rf names its waves. */
  private static final Pattern WAVES =
      Pattern.compile("(?i)S-parameters? uses? the (power|pseudo|travell?ing) definition");

  private static final int NOISE_NUMBERS = 5;
  private static final String NOISE = "NOISE DATA";
  private final FileReading reading;
  private final TouchstoneHeader header;
  private final List<Sample> samples = new ArrayList<>();
  private final List<Noise> noise = new ArrayList<>();
  private final List<Double> pending = new ArrayList<>();
  private final List<String> remark = new ArrayList<>();
  private final List<String> opening = new ArrayList<>();
  private final Map<Integer, Double> errors = new TreeMap<>();
  private WaveDefinition waves = WaveDefinition.TRAVELLING;
  private boolean hasPortImpedances;
  private String remarkTitle = "";
  private String section = "";
  private int points;

  private TouchstoneReader(InputFile file, FileReading reading) {
    this.reading = reading;
    header = new TouchstoneHeader(file.name());
  }

  /** The network, or an {@link org.finlay.model.InputException}. */
  public static Network read(Path file) {
    return read(InputFile.read(file)).network();
  }

  static NetworkFile read(InputFile file) {
    FileReading reading = new FileReading(file);
    return reading.run(
        () -> new TouchstoneReader(file, reading).network(file.text().replaceAll("\\h", " ")));
  }

  private NetworkFile network(String text) {
    if (header.ports() == 0) {
      countPorts(text);
    }
    reading.eachLine(text, this::accept);
    endRemark();
    if (!pending.isEmpty()) {
      throw new IllegalArgumentException(
          "the last frequency has "
              + pending.size()
              + " of its "
              + header.numbersPerPoint()
              + " numbers.");
    }
    header.requireCount(points);
    if (!header.modes().isEmpty()) {
      reading.at(0);
      reading.warn(
          "the data are mixed-mode. From port 1 on, the ports are the modes "
              + String.join(" ", header.modes())
              + ".");
    }
    if (header.lacksResistance() && !hasPortImpedances) {
      reading.at(0);
      reading.warn("the option R has no resistance, so 50 ohms is taken.");
    }
    return new NetworkFile(
        new SolvedNetwork(
            new Network(samples),
            errors.size() == samples.size() ? List.copyOf(errors.values()) : List.of(),
            opening.subList(0, Math.max(0, opening.indexOf("S" + Touchstone.MAKER)))),
        reading.warnings(),
        List.copyOf(noise));
  }

  /**
   * Where the name does not say, the first point does: it runs up to the next line with a
   * frequency.
   */
  private void countPorts(String text) {
    int numbers = 0;
    for (String line : (Iterable<String>) text.lines()::iterator) {
      List<String> words = words(line.split("!", -1)[0]);
      if (!words.isEmpty() && InputFile.isNumber(words.get(0))) {
        if (numbers > 0 && words.size() % 2 == 1) {
          break;
        }
        numbers += words.size();
      }
    }
    double ports = Math.sqrt((numbers - 1) / 2.0);
    if (ports == Math.rint(ports)) {
      header.ports(ports);
    }
  }

  /** A comma before a space, or among decimal points, parts two numbers. */
  private static List<String> words(String text) {
    return Stream.of(text.split(text.contains(".") ? "[\\s,;]+" : "[,;]?\\s+|;"))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  private void accept(String whole) {
    String line = whole.split("!", -1)[0].strip();
    Matcher keyword = KEYWORD.matcher(line);
    if (line.isEmpty()) {
      comment(whole.strip());
      return;
    }
    endRemark();
    if (section.equals("BEGIN INFORMATION") && !line.toUpperCase(Locale.ROOT).startsWith("[END")) {
      return;
    }
    if (section.equals("END")) {
      reading.warn("what follows [End] is left out.");
    } else if (keyword.matches()) {
      section = String.join(" ", words(keyword.group(1))).toUpperCase(Locale.ROOT);
      if (!samples.isEmpty() && !section.matches("END|" + NOISE)) {
        throw new IllegalArgumentException(
            "the keyword [" + section + "] must come before the data.");
      }
      header.keyword(section, words(keyword.group(2)));
    } else if (line.startsWith("#")) {
      if (header.hasOptions()) {
        reading.warn("only the first option line counts.");
      }
      Matcher complex = COMPLEX.matcher(line.substring(1));
      if (complex.find() && InputFile.number(complex.group(2)) != 0) {
        reading.warn("the imaginary part of R is left out.");
      }
      header.options(words(complex.replaceAll("$1").replaceAll("(?i)\\bR(?=\\d)", "R ")));
    } else if (header.awaits(section)) {
      header.keyword(section, words(line));
    } else if (!header.hasOptions() && Character.isLetter(line.charAt(0))) {
      reading.warn("text above the option line is taken as a comment.");
    } else {
      data(words(line).stream().map(NetworkFile::number).toList());
    }
  }

  private void data(List<Double> numbers) {
    if (numbers.isEmpty()) {
      return;
    }
    boolean falls =
        pending.isEmpty() && !samples.isEmpty() && header.hertz(numbers.get(0)) <= last().hertz();
    if (section.equals(NOISE)
        || falls
            && header.ports() == 2
            && !header.isSecondVersion()
            && numbers.size() == NOISE_NUMBERS) {
      if (numbers.size() != NOISE_NUMBERS) {
        throw new IllegalArgumentException(
            "a line of noise data takes " + NOISE_NUMBERS + " numbers.");
      }
      section = NOISE;
      Noise next = header.noise(numbers);
      if (!noise.isEmpty() && next.hertz() <= noise.get(noise.size() - 1).hertz()) {
        reading.warn("noise data whose frequency does not rise are left out.");
      } else {
        noise.add(next);
      }
      return;
    }
    if (falls && header.hertz(numbers.get(0)) < last().hertz()) {
      throw new IllegalArgumentException("the frequencies must rise.");
    }
    pending.addAll(numbers);
    if (pending.size() > header.numbersPerPoint()) {
      throw new IllegalArgumentException(
          "a frequency of a "
              + header.ports()
              + "-port takes "
              + header.numbersPerPoint()
              + " numbers, and this one has "
              + pending.size()
              + ".");
    }
    if (pending.size() == header.numbersPerPoint()) {
      Sample sample = header.sample(pending);
      if (!samples.isEmpty() && sample.hertz() == last().hertz()) {
        reading.warn(NetworkFile.REPEATED);
        samples.remove(samples.size() - 1);
      }
      samples.add(sample);
      points++;
      pending.clear();
    }
  }

  private Sample last() {
    return samples.get(samples.size() - 1);
  }

  /**
   * Field solvers follow each point with its ports' modes, in comments that may run over several
   * lines.
   */
  private void comment(String line) {
    if (samples.isEmpty() && !line.isEmpty()) {
      opening.add(line.substring(1).strip());
      Matcher definition = WAVES.matcher(line);
      waves = definition.find() ? WaveDefinition.named(definition.group(1)) : waves;
    } else if (line.startsWith(Touchstone.POINT_ERROR)) {
      String error = line.substring(Touchstone.POINT_ERROR.length());
      if (InputFile.isNumber(error) && InputFile.number(error) >= 0) {
        errors.put(samples.size() - 1, InputFile.number(error));
      }
    }
    Matcher parts = PORT_DATA.matcher(line);
    if (!line.isEmpty() && (!parts.matches() || parts.group(1) != null)) {
      endRemark();
    }
    if (parts.matches()
        && !samples.isEmpty()
        && words(parts.group(2)).stream().allMatch(InputFile::isNumber)) {
      remarkTitle = parts.group(1) == null ? remarkTitle : parts.group(1);
      remark.addAll(words(parts.group(2)));
    }
  }

  /** The values are a list, or a diagonal matrix. A propagation constant is per metre. */
  private void endRemark() {
    int ports = header.ports();
    if (!remarkTitle.isEmpty()
        && (remark.size() == 2 * ports || remark.size() == 2 * ports * ports)) {
      double[] numbers = remark.stream().mapToDouble(InputFile::number).toArray();
      int stride = remark.size() == 2 * ports ? 1 : ports + 1;
      List<Complex> values =
          IntStream.range(0, ports).mapToObj(port -> Complex.at(numbers, port * stride)).toList();
      boolean gammas = remarkTitle.equalsIgnoreCase("Gamma");
      if (!gammas && values.stream().anyMatch(value -> value.abs() == 0)) {
        reading.warn("a Port Impedance comment gives 0 ohm, and is left out.");
      } else if (gammas) {
        samples.set(
            samples.size() - 1,
            new Sample(
                last().hertz(),
                last().s(),
                last().impedances(),
                values.stream().map(gamma -> gamma.times(1e-3)).toList()));
      } else {
        hasPortImpedances = true;
        // Z and Y are normalised to R whatever the ports' modes are. S is referred to the modes.
        samples.set(
            samples.size() - 1,
            header.isScattering()
                ? new Sample(
                    last().hertz(), waves.travelling(last().s(), values), values, last().gammas())
                : last().renormalised(values));
      }
    } else if (!remarkTitle.isEmpty() && !remark.isEmpty()) {
      reading.warn(
          "a " + remarkTitle + " comment has no pair of numbers for each port, and is left out.");
    }
    remarkTitle = "";
    remark.clear();
  }
}
