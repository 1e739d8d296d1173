package org.finlay.ui.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.finlay.analysis.Beams;
import org.finlay.analysis.Entry;
import org.finlay.analysis.EntryException;
import org.finlay.analysis.FigureTable;
import org.finlay.analysis.PassivityCheck;
import org.finlay.analysis.Source;
import org.finlay.analysis.StepImpedance;
import org.finlay.analysis.TimeResponse;
import org.finlay.network.Curve;
import org.finlay.network.Network;
import org.finlay.plot.Scale;

/**
 * Something that the Networks view can do.
 *
 * @param styles the ways in which it can be plotted; none if there is one
 */
record Operation(
    String title, List<Field> fields, List<String> styles, Function<Request, Outcome> work) {
  private static final Field NETWORKS = Request.NETWORKS;
  private static final Field SWEEP =
      new Field("Frequencies", "its own", "Interpolate to 79GHz, or to 65GHz:90GHz:251");
  private static final Field PAIRS =
      new Field(
          "Pairs", "1,2 3,4", "Each P,N becomes a differential mode at P and a common one at N");
  private static final Field KEPT =
      new Field("Ports", "all", "Then keep these, in this order. The rest are matched");
  private static final Field IMPEDANCES =
      new Field("Impedances", "50", "One for all ports, or one for each, as in 50,12.5-j3");
  private static final Field CONNECT =
      new Field(
          "Connect",
          "a chain",
          "1.4=2.1 joins port 4 of the first network to port 1 of the second. Part several by spaces");
  private static final Field LEFT =
      new Field("Left", "none", "The number of the fixture before it");
  private static final Field RIGHT =
      new Field("Right", "none", "The number of the fixture after it, with its first ports inward");
  private static final Field MEASURED =
      new Field(
          "Measured",
          "1,2 1,3 2,3",
          "For each network, the two ports that it was measured between");
  private static final Field TRACES = new Field("Traces", "all", "As in S11,S21");
  private static final Field START = new Field("Start", "before 0", "As in -50ps or 1.2ns");
  private static final Field STOP = new Field("Stop", "half period", "As in 150ps");
  private static final Field PORT = new Field("Port", "1", "The port that the step is sent into");
  private static final Field RISE = new Field("Rise", "fastest", "From 10 to 90 %, as in 20ps");
  private static final Field UNTIL = new Field("Until", "last echo", "As in 150ps");
  private static final Field EFFECTIVE =
      new Field("Permittivity", "the port's", "The line's effective one, for distances");
  private static final Field TOLERANCE = new Field("Tolerance", "0.001", "In units of S");
  private static final Field ORDER =
      new Field("Ports", "1-4", "The input, through, coupled and isolated ports");
  private static final Field LENGTHS =
      new Field("Lengths", "3cm,2cm", "Of the two lines, each between two like transitions");

  private static final List<String> SCALES = Stream.of(Scale.values()).map(Scale::title).toList();

  /** Between the items of a list whose own parts have commas or equals signs between them. */
  private static final String SPACES = "\\s*;\\s*|(?<![,=\\s])\\s+(?![,=\\s])";

  static final List<Operation> ALL =
      List.of(
          new Operation(
              "Convert",
              List.of(NETWORKS, SWEEP, PAIRS, KEPT),
              SCALES,
              asked ->
                  asked.made(
                      asked
                          .source()
                          .converted(
                              asked.entry(SWEEP),
                              asked.entry(PAIRS).split(SPACES),
                              asked.entry(KEPT)))),
          new Operation(
              "Renormalise",
              List.of(NETWORKS, IMPEDANCES),
              SCALES,
              asked ->
                  asked.made(
                      asked
                          .source()
                          .renormalised(asked.entry(IMPEDANCES).orElse(IMPEDANCES.hint())))),
          new Operation(
              "Cascade",
              List.of(NETWORKS, CONNECT),
              SCALES,
              asked ->
                  asked.made(
                      asked
                          .joining(asked.sources(NETWORKS))
                          .cascade(
                              asked.entry(CONNECT).split(SPACES),
                              "Say how to join it under Connect."))),
          new Operation("De-embed", List.of(NETWORKS, LEFT, RIGHT), SCALES, Operation::deembed),
          new Operation("Assemble", List.of(NETWORKS, MEASURED), SCALES, Operation::assemble),
          new Operation(
              "Time domain", List.of(NETWORKS, TRACES, START, STOP), List.of(), Operation::time),
          new Operation(
              "Impedance against time",
              List.of(NETWORKS, PORT, RISE, UNTIL),
              List.of(),
              asked -> step(asked, false)),
          new Operation(
              "Impedance against distance",
              List.of(NETWORKS, PORT, RISE, UNTIL, EFFECTIVE),
              List.of(),
              asked -> step(asked, true)),
          new Operation("Gate", List.of(NETWORKS, TRACES, START, STOP), SCALES, Operation::gate),
          new Operation(
              "Passivity and reciprocity",
              List.of(NETWORKS, TOLERANCE),
              List.of(),
              Operation::check),
          new Operation(
              "Coupler", List.of(NETWORKS, ORDER, Field.FREQUENCY), List.of(), Operation::coupler),
          new Operation(
              "Transition loss",
              List.of(NETWORKS, LENGTHS, Field.FREQUENCY),
              List.of(),
              Operation::transition),
          new Operation(
              "Beams",
              List.of(NETWORKS, Field.INPUTS, Field.OUTPUTS, Field.FREQUENCY, Field.SPACING),
              BeamStyle.titles(),
              Operation::beams),
          new Operation(
              "Beam of typed waves",
              List.of(Field.PHASES, Field.AMPLITUDES, Field.SPACING),
              BeamStyle.titles().subList(0, 2),
              asked ->
                  asked
                      .beamStyle()
                      .of(
                          Beams.typed(
                              asked.entry(Field.PHASES),
                              asked.entry(Field.AMPLITUDES),
                              asked.entry(Field.SPACING)))));

  private static Outcome deembed(Request asked) {
    List<Source> sources = new ArrayList<>(List.of(asked.source()));
    Stream.of(LEFT, RIGHT)
        .filter(side -> !asked.entry(side).isEmpty())
        .forEach(side -> sources.addAll(asked.sources(side, 1)));
    if (sources.size() == 1) {
      throw new EntryException("give the number of a fixture under Left, Right or both.");
    }
    return asked.made(asked.joining(sources).deembedded(!asked.entry(LEFT).isEmpty()));
  }

  private static Outcome assemble(Request asked) {
    List<Source> sources = asked.sources(NETWORKS);
    if (asked.entry(MEASURED).split(SPACES).size() != sources.size()) {
      throw asked.entry(MEASURED).fault("must give two ports for each network, as in 1,2 1,3 2,3.");
    }
    return asked.made(asked.joining(sources).assembled(asked.entry(MEASURED).split(SPACES)));
  }

  private static TimeResponse echoes(Request asked) {
    return new TimeResponse(
        asked.source(),
        asked.entry(TRACES).split("[,\\s]+(?=[Ss])"),
        asked.entry(START),
        asked.entry(STOP));
  }

  private static Outcome time(Request asked) {
    TimeResponse echoes = echoes(asked);
    return Outcome.of(echoes.plot(""), echoes.strongest());
  }

  private static Outcome step(Request asked, boolean againstDistance) {
    StepImpedance found =
        StepImpedance.of(
            asked.source(),
            asked.entry(PORT),
            asked.entry(RISE),
            asked.entry(UNTIL),
            againstDistance ? asked.entry(EFFECTIVE) : new Entry("", ""),
            false,
            asked.warnings()::add);
    return Outcome.of(found.plot("", againstDistance), found.lines());
  }

  private static Outcome gate(Request asked) {
    TimeResponse echoes = echoes(asked);
    Network gated = echoes.gated(asked.warnings()::add);
    return asked.made(
        new Source("", gated),
        Stream.concat(
                echoes.curves().stream()
                    .map(curve -> new Curve(gated, curve.to(), curve.from(), "")),
                echoes.curves().stream()
                    .map(curve -> new Curve(curve.network(), curve.to(), curve.from(), "before")))
            .toList());
  }

  private static Outcome check(Request asked) {
    PassivityCheck found = PassivityCheck.of(asked.source(), asked.entry(TOLERANCE));
    return Outcome.of(found.plot(), found.lines());
  }

  private static Outcome coupler(Request asked) {
    return Outcome.of(
        FigureTable.ofCoupler(asked.source().network(), asked.entry(ORDER)).plot("dB"),
        FigureTable.ofCoupler(
                asked.source().at(asked.entry(Field.FREQUENCY)).network(), asked.entry(ORDER))
            .list());
  }

  private static Outcome transition(Request asked) {
    List<Source> lines = Source.aligned(asked.sources(NETWORKS, 2), asked.warnings()::add);
    return Outcome.of(
        FigureTable.ofTransition(lines, asked.entry(LENGTHS)).plot("Loss"),
        FigureTable.ofTransition(
                lines.stream().map(line -> line.at(asked.entry(Field.FREQUENCY))).toList(),
                asked.entry(LENGTHS))
            .list());
  }

  /** Without a frequency, the squint is over the whole sweep. */
  private static Outcome beams(Request asked) {
    Source source =
        asked.entry(Field.FREQUENCY).isEmpty()
            ? asked.source()
            : asked.source().at(asked.entry(Field.FREQUENCY));
    return asked
        .beamStyle()
        .of(
            Beams.fed(
                source,
                source.middle(),
                asked.entry(Field.INPUTS),
                asked.entry(Field.OUTPUTS),
                asked.entry(Field.SPACING)));
  }
}
