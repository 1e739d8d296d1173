package org.finlay.touchstone;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.file.InputFile;
import org.finlay.network.Noise;
import org.finlay.network.Sample;

/** What the option line and the keywords of a Touchstone file say about its numbers. */
final class TouchstoneHeader {
  private static final List<String> UNITS = List.of("HZ", "KHZ", "MHZ", "GHZ");
  private static final int MOST_PORTS = 1000;

  private final List<Double> references = new ArrayList<>();
  private int ports;
  private int frequencies = -1;
  private boolean secondVersion;
  private boolean optionsRead;
  private boolean rowsFirst;
  private boolean lacksResistance;
  private double hertzPerUnit = 1e9;
  private List<Double> resistances = List.of(50.0);
  private final List<String> modes = new ArrayList<>();
  private String parameter = "S";
  private String format = "MA";
  private String triangle = "FULL";

  /** In version 1, only the file's ending gives the number of ports. */
  TouchstoneHeader(String fileName) {
    Matcher ending = Pattern.compile("(?i).*\\.[syzgh](\\d{1,3})p").matcher(fileName);
    ports = ending.matches() ? Integer.parseInt(ending.group(1)) : 0;
  }

  /** Only the first option line counts. */
  void options(List<String> words) {
    for (int i = 0; i < words.size() && !optionsRead; i++) {
      String word = words.get(i).toUpperCase(Locale.ROOT);
      switch (word) {
        case "HZ", "KHZ", "MHZ", "GHZ" -> hertzPerUnit = Math.pow(1e3, UNITS.indexOf(word));
        case "S", "Y", "Z", "G", "H" -> parameter = word;
        case "DB", "MA", "RI" -> format = word;
        case "R" -> {
          // Version 1.1 may give one for each port.
          resistances =
              words.stream()
                  .skip(i + 1)
                  .takeWhile(InputFile::isNumber)
                  .map(TouchstoneHeader::positive)
                  .toList();
          i += resistances.size();
          lacksResistance = resistances.isEmpty();
          resistances = lacksResistance ? List.of(50.0) : resistances;
        }
        default ->
            throw new IllegalArgumentException(
                "the option " + InputFile.quote(words.get(i)) + " is unknown.");
      }
    }
    optionsRead = true;
  }

  void keyword(String name, List<String> words) {
    String first = words.isEmpty() ? "" : words.get(0).toUpperCase(Locale.ROOT);
    switch (name) {
      case "VERSION" -> secondVersion = true;
      case "NUMBER OF PORTS" -> ports(positive(first));
      case "MIXED-MODE ORDER" -> words.forEach(word -> modes.add(word.toUpperCase(Locale.ROOT)));
      case "NUMBER OF FREQUENCIES" -> frequencies = (int) positive(first);
      case "TWO-PORT DATA ORDER" -> rowsFirst = oneOf(first, "12_21", "21_12").equals("12_21");
      case "MATRIX FORMAT" -> triangle = oneOf(first, "FULL", "LOWER", "UPPER");
      case "REFERENCE" -> words.forEach(word -> references.add(positive(word)));
      case "NUMBER OF NOISE FREQUENCIES",
          "NETWORK DATA",
          "NOISE DATA",
          "END",
          "BEGIN INFORMATION",
          "END INFORMATION" -> {}
      default -> throw new IllegalArgumentException("the keyword [" + name + "] is not supported.");
    }
  }

  int ports() {
    return ports;
  }

  boolean isSecondVersion() {
    return secondVersion;
  }

  void ports(double count) {
    if (count > MOST_PORTS || count != Math.rint(count)) {
      throw new IllegalArgumentException(
          "the number of ports must be whole, and at most " + MOST_PORTS + ".");
    }
    ports = (int) count;
  }

  boolean isScattering() {
    return parameter.equals("S");
  }

  /** Whether the option R stands bare, as scikit-rf writes it above each point's own impedances. */
  boolean lacksResistance() {
    return lacksResistance && references.isEmpty();
  }

  boolean hasOptions() {
    return optionsRead;
  }

  /** The modes that stand in for the ports, such as D1,2; empty if the ports are single-ended. */
  List<String> modes() {
    return modes;
  }

  /** Whether a keyword's list goes on in the next line. */
  boolean awaits(String keyword) {
    return keyword.equals("REFERENCE") && references.size() < ports
        || keyword.equals("MIXED-MODE ORDER") && modes.size() < ports;
  }

  /** How many numbers each frequency takes, itself included. */
  int numbersPerPoint() {
    if (ports == 0) {
      throw new IllegalArgumentException(
          "the number of ports is unknown. The file's name must end like .s2p.");
    }
    if (!optionsRead) {
      throw new IllegalArgumentException(
          "the data start before an option line such as \"# GHz S MA R 50\".");
    }
    return 1 + (triangle.equals("FULL") ? 2 * ports * ports : ports * (ports + 1));
  }

  /**
   * A line of noise data. Its reflection is against the option line's resistance, in whose units
   * version 1 also gives the noise resistance.
   */
  Noise noise(List<Double> numbers) {
    double ohms = resistances.get(0);
    return new Noise(
        hertz(numbers.get(0)),
        Math.pow(10, numbers.get(1) / 10),
        Noise.impedance(NetworkFile.polar(numbers.get(2), Math.toRadians(numbers.get(3))), ohms),
        numbers.get(4) * (secondVersion ? 1 : ohms));
  }

  double hertz(double frequency) {
    return NetworkFile.frequency(frequency * hertzPerUnit);
  }

  void requireCount(int found) {
    if (found == 0 || frequencies >= 0 && found != frequencies) {
      throw new IllegalArgumentException(
          "the file has "
              + found
              + " frequencies"
              + (frequencies < 0 ? "." : ", but announces " + frequencies + "."));
    }
  }

  Sample sample(List<Double> numbers) {
    List<Complex> impedances = impedances();
    SmallMatrix matrix = new SmallMatrix(ports, ports);
    int next = 1;
    for (int row = 0; row < ports; row++) {
      for (int column = triangle.equals("UPPER") ? row : 0;
          column <= (triangle.equals("LOWER") ? row : ports - 1);
          column++, next += 2) {
        // Version 2 gives ohms and siemens; version 1 has divided the reference out.
        Complex value = value(numbers.get(next), numbers.get(next + 1));
        for (int port :
            secondVersion && !parameter.equals("S") ? new int[] {row, column} : new int[0]) {
          value = value.times(Math.pow(impedances.get(port).re(), -0.5 * sign(port)));
        }
        matrix.set(row, column, value);
        if (!triangle.equals("FULL")) {
          matrix.set(column, row, value);
        }
      }
    }
    return new Sample(
        hertz(numbers.get(0)),
        scattering(ports == 2 && !rowsFirst ? matrix.transposed() : matrix),
        impedances,
        Collections.nCopies(ports, Complex.ZERO));
  }

  /**
   * A differential mode sees its two ports' references in series, and a common mode in parallel.
   */
  private List<Complex> impedances() {
    List<Double> stated = references.isEmpty() ? resistances : references;
    if (stated.size() != ports && (stated.size() > 1 || stated == references)
        || !modes.isEmpty() && modes.size() != ports) {
      throw new IllegalArgumentException(
          "the references and the mixed-mode order each need one value for each of the "
              + ports
              + " ports.");
    }
    List<Double> ohms = stated.size() == 1 ? Collections.nCopies(ports, stated.get(0)) : stated;
    return (modes.isEmpty() ? ohms.stream() : modes.stream().map(mode -> resistance(mode, ohms)))
        .map(Complex::real)
        .toList();
  }

  private static double resistance(String mode, List<Double> ohms) {
    List<Integer> members =
        mode.matches("S\\d{1,4}|[DC]\\d{1,4},\\d{1,4}")
            ? Stream.of(mode.substring(1).split(",")).map(Integer::valueOf).toList()
            : List.of(0);
    if (members.stream().anyMatch(port -> port < 1 || port > ohms.size())
        || members.stream().map(port -> ohms.get(port - 1)).distinct().count() > 1) {
      throw new IllegalArgumentException(
          "the mode "
              + InputFile.quote(mode)
              + " must be like S1, D1,2 or C1,2, of ports that exist and have one reference.");
    }
    return ohms.get(members.get(0) - 1)
        * (mode.startsWith("D") ? 2 : mode.startsWith("C") ? 0.5 : 1);
  }

  /**
   * 1 where the matrix gives a port's voltage from its current, and -1 where it gives its current.
   */
  private int sign(int port) {
    return parameter.equals("Z") || parameter.equals(port == 0 ? "H" : "G") ? 1 : -1;
  }

  /** S = D (m + 1)⁻¹ (m - 1), where D has the ports' signs. */
  private SmallMatrix scattering(SmallMatrix matrix) {
    if (parameter.equals("S")) {
      return matrix;
    }
    if (parameter.matches("[GH]") && ports != 2) {
      throw new IllegalArgumentException(parameter + "-parameters are for two-ports alone.");
    }
    SmallMatrix difference = matrix.resized(ports, ports);
    SmallMatrix signs = new SmallMatrix(ports, ports);
    for (int port = 0; port < ports; port++) {
      difference.add(port, port, Complex.real(-1));
      matrix.add(port, port, Complex.ONE);
      signs.set(port, port, Complex.real(sign(port)));
    }
    return signs.times(matrix.solve(difference));
  }

  private Complex value(double first, double second) {
    return format.equals("RI")
        ? NetworkFile.finite(new Complex(first, second))
        : NetworkFile.polar(
            format.equals("DB") ? Math.pow(10, first / 20) : first, Math.toRadians(second));
  }

  private static double positive(String word) {
    if (InputFile.number(word) <= 0) {
      throw new IllegalArgumentException("\"" + word + "\" must be above 0.");
    }
    return InputFile.number(word);
  }

  private static String oneOf(String word, String... allowed) {
    if (!List.of(allowed).contains(word)) {
      throw new IllegalArgumentException(
          "\"" + word + "\" must be one of: " + String.join(", ", allowed) + ".");
    }
    return word;
  }
}
