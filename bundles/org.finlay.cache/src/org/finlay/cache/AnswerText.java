package org.finlay.cache;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.solver.Slope;

/** The answers to a trial's questions as lines of numbers: the lobes, and then each slope. */
final class AnswerText {
  private AnswerText() {}

  static String of(Questions.Answers answers) {
    return Stream.concat(
            Stream.of(answers.lobes().stream().mapToDouble(level -> level)),
            answers.slopes().stream()
                .map(slope -> slope.stream().flatMapToDouble(AnswerText::numbers)))
        .map(
            numbers ->
                numbers.mapToObj(Double::toString).collect(Collectors.joining(" ", "", "\n")))
        .collect(Collectors.joining());
  }

  static Questions.Answers read(String text, int ports) {
    List<double[]> lines =
        text.lines()
            .map(
                line ->
                    Stream.of(line.split(" "))
                        .filter(word -> !word.isEmpty())
                        .mapToDouble(Double::parseDouble)
                        .toArray())
            .toList();
    return new Questions.Answers(
        lines.stream()
            .skip(1)
            .map(
                line ->
                    Optional.of(line).filter(any -> line.length > 0).map(any -> slope(line, ports)))
            .toList(),
        Arrays.stream(lines.get(0)).boxed().toList());
  }

  /** Each frequency, and then the columns there. */
  private static DoubleStream numbers(Slope slope) {
    return IntStream.range(0, slope.hertz().length)
        .boxed()
        .flatMapToDouble(
            i ->
                DoubleStream.concat(
                    DoubleStream.of(slope.hertz()[i]),
                    IntStream.range(0, slope.changes().get(i).columns())
                        .mapToObj(slope.changes().get(i)::column)
                        .flatMapToDouble(DoubleStream::of)));
  }

  private static Slope slope(double[] numbers, int ports) {
    int run = 1 + 2 * ports * ports;
    double[] hertz = new double[numbers.length / run];
    List<SmallMatrix> changes = new ArrayList<>();
    for (int i = 0; i < hertz.length; i++) {
      hertz[i] = numbers[i * run];
      changes.add(new SmallMatrix(ports, ports));
      for (int column = 0; column < ports; column++) {
        int from = i * run + 1 + 2 * ports * column;
        changes.get(i).setColumn(column, Arrays.copyOfRange(numbers, from, from + 2 * ports));
      }
    }
    return new Slope(hertz, changes);
  }
}
