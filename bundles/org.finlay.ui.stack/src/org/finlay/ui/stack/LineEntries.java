package org.finlay.ui.stack;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.finlay.edit.Lengths;
import org.finlay.edit.Meaning;
import org.finlay.edit.Roles;
import org.finlay.edit.property.Property;
import org.finlay.jobs.SolveLine;
import org.finlay.layout.artwork.StackUp;
import org.finlay.model.DesignException;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.design.Copper;
import org.finlay.model.expression.Field;
import org.finlay.model.expression.Scope;
import org.finlay.solver.LineCalculator;
import org.finlay.solver.Options;
import org.finlay.solver.PairCalculator;
import org.finlay.solver.Simulation;
import org.finlay.ui.OpenDesign;

/** What the user has entered in the line calculator. It is kept while the design is open. */
final class LineEntries {
  static final String WIDTH = "Width";

  private final OpenDesign design;
  private final Map<String, String> texts = new HashMap<>();

  /** The entries, worked out, with the stack that they hold for. */
  record Line(
      StackUp stack,
      LineCalculator.Kind kind,
      String layer,
      double width,
      double gap,
      double hertz) {}

  LineEntries(OpenDesign design) {
    this.design = design;
    List<Copper> coppers = design.layers().coppers();
    int active = design.layers().active();
    boolean finline = active > 0 && active < coppers.size() - 1 && coppers.get(active).isPlane();
    texts.put("Line", finline ? "finline" : "strip");
    texts.put("Layer", design.layers().name(active));
    texts.put(WIDTH, finline ? variableOr("g", "0.1 mm") : variableOr("w", "0.3 mm"));
    texts.put("Gap", finline ? variableOr("d", "0.35 mm") : variableOr("g", "0.1 mm"));
    texts.put("Impedance", finline ? "120" : "50");
    texts.put("Even", "60");
    texts.put("Odd", "42");
    texts.put("Defined as", finline ? "Zvi" : "Zpi");
    try {
      texts.put(
          "Frequency",
          Numbers.frequency(Simulation.middleFrequency(design.model(), Options.defaults())));
    } catch (DesignException e) {
      texts.put("Frequency", "10 GHz");
    }
  }

  List<Property> ofLine() {
    return List.of(
        property(
            "Line",
            "strip: a microstrip or stripline. coplanar: a strip between grounds. finline: a slot between walls. pair: two coupled strips",
            Meaning.WORD,
            List.of("strip", "coplanar", "finline", "pair")),
        property("Layer", "", Meaning.REFERENCE, Roles.coppers(design.model())),
        property("Frequency", "", Meaning.FREQUENCY, List.of()),
        property(WIDTH, "Of the strip, or of a finline's slot", Meaning.SIZE, List.of()),
        property(
            "Gap",
            "To a coplanar line's grounds, from a finline's slot to its walls, or between a pair's strips",
            Meaning.SIZE,
            List.of()));
  }

  List<Property> ofGoal() {
    Property definition =
        property(
            "Defined as",
            "From power and current, power and voltage, or voltage and current",
            Meaning.WORD,
            List.of("Zpi", "Zpv", "Zvi"));
    return isPair()
        ? List.of(
            property("Even", "Of one strip, with both driven alike", Meaning.IMPEDANCE, List.of()),
            property(
                "Odd",
                "Of one strip: half the differential impedance",
                Meaning.IMPEDANCE,
                List.of()),
            definition)
        : List.of(
            property(
                "Impedance", "The impedance to find a width for", Meaning.IMPEDANCE, List.of()),
            definition);
  }

  boolean isPair() {
    return texts.get("Line").equals("pair");
  }

  Line line(StackUp stack) {
    return new Line(
        stack,
        LineCalculator.Kind.valueOf(texts.get("Line").toUpperCase(Locale.ROOT)),
        texts.get("Layer"),
        field(WIDTH).positive().millimetres(),
        field("Gap").positive().millimetres(),
        field("Frequency").positive().hertz());
  }

  double goalOhms() {
    return field("Impedance").positive().ohms();
  }

  PairCalculator.Impedances pairGoal() {
    return new PairCalculator.Impedances(
        field("Even").positive().ohms(), field("Odd").positive().ohms());
  }

  SolveLine.Definition definition() {
    return SolveLine.Definition.valueOf(texts.get("Defined as").toUpperCase(Locale.ROOT));
  }

  void setWidth(double millimetres) {
    texts.put(WIDTH, new Lengths(design.model()).text(millimetres));
  }

  void setGap(double millimetres) {
    texts.put("Gap", new Lengths(design.model()).text(millimetres));
  }

  private Field field(String name) {
    return new Scope(design.model(), fault -> {}).field(Place.DESIGN, name, texts.get(name));
  }

  private String variableOr(String name, String otherwise) {
    return design.model().getVariables().stream()
            .anyMatch(variable -> variable.getName().equals(name))
        ? name
        : otherwise;
  }

  private Property property(String name, String help, Meaning meaning, List<String> choices) {
    return new Property(
        name,
        help,
        meaning,
        choices,
        () -> texts.get(name),
        text -> {
          if (meaning.isExpression()) {
            Scope scope = new Scope(design.model(), fault -> {});
            meaning.value(scope.field(Place.DESIGN, name, text), design.model(), scope);
          }
          texts.put(name, text);
        });
  }
}
