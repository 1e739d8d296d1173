package org.finlay.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.fem.structure.Structure;
import org.finlay.layout.Flattening;
import org.finlay.model.DesignException;
import org.finlay.model.Frequencies;
import org.finlay.model.Links;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.design.Boundary;
import org.finlay.model.design.Copper;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Effect;
import org.finlay.model.design.Layer;
import org.finlay.model.design.PortKind;
import org.finlay.model.design.Rectangle;
import org.finlay.model.design.Setup;
import org.finlay.model.design.WavePort;
import org.finlay.results.Slice;
import org.locationtech.jts.geom.Envelope;

/** Solves the mode of a uniform line on one copper layer of a design's stack. */
public final class LineCalculator {
  private static final int MOST_STEPS = 20;
  private static final double TOLERANCE = 1e-3;
  private static final double LONGEST_STEP = Math.log(4);

  /** The kinds of line. The other layers stay as the stack has them: planes are solid. */
  public enum Kind {
    /** A microstrip or a stripline. */
    STRIP,
    /** A strip between grounds, which are a gap away and as wide as the stack is thick. */
    COPLANAR,
    /** A slot between metal walls, which are a gap away from its edges. */
    FINLINE,
    /**
     * Two strips a gap apart, in the odd mode and with its differential impedance. {@link
     * PairCalculator} gives both modes.
     */
    PAIR;

    private boolean isOpen() {
      return this == STRIP || this == PAIR;
    }
  }

  /** A line of some width in millimetres, and the picture of its field. */
  public record Result(double width, LinePoint mode, Slice picture) {}

  private final Design stack;
  private final Kind kind;
  private final String layer;
  private final double gap;
  private final Options options;
  private final Progress progress;
  private final double thickness;

  /** Takes the stack, the materials and the variables from the design. */
  public LineCalculator(
      Design design, Kind kind, String layer, double gap, double hertz, Progress progress) {
    this.kind = kind;
    this.layer = layer;
    this.gap = gap;
    this.progress = progress;
    options = Options.defaults().at(Frequencies.single(hertz));
    stack = EcoreUtil.copy(design);
    Stream.of(stack.getItems(), stack.getPorts(), stack.getSetups()).forEach(List::clear);
    stack.setOutline(DesignFactory.eINSTANCE.createOutline());
    stack.getOutline().setMargin("1 mm");
    for (Layer own : stack.getStack().getLayers()) {
      if (own instanceof Copper copper && copper.getName().equals(layer)) {
        copper.setPlane(!kind.isOpen());
      }
    }
    thickness = Flattening.of(stack).stack().thickness();
  }

  public Result at(double width) {
    try (Simulation simulation = simulation(width, gap)) {
      return new Result(width, simulation.line(1).get(0), picture(simulation, width, gap));
    }
  }

  /** The width, to four digits, at which one of the mode's impedances has some value. */
  public Result widthFor(double ohms, ToDoubleFunction<LinePoint> impedance, double guess) {
    double logWidth = Math.log(guess);
    double error = Math.log(impedance.applyAsDouble(mode(guess)) / ohms);
    // A strip's impedance falls with its width, and a slot's rises.
    double slope = kind == Kind.FINLINE ? 0.4 : -0.6;
    for (int step = 0; step < MOST_STEPS && Math.abs(error) > TOLERANCE; step++) {
      double change = Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, -error / slope));
      if (!isPlausible(Math.exp(logWidth + change))) {
        break;
      }
      double next = Math.log(impedance.applyAsDouble(mode(Math.exp(logWidth + change))) / ohms);
      slope =
          (next - error) / change * slope > 0 && Math.abs(change) > 0.02
              ? (next - error) / change
              : slope;
      logWidth += change;
      error = next;
    }
    if (Math.abs(error) > 3 * TOLERANCE) {
      throw new DesignException(
          Place.DESIGN,
          "no width gives "
              + Numbers.brief(ohms)
              + " Ω. The nearest is "
              + Math.round(ohms * Math.exp(error))
              + " Ω at "
              + new BigDecimal(Math.exp(logWidth), new MathContext(2)).toPlainString()
              + " mm.");
    }
    return at(new BigDecimal(Math.exp(logWidth), new MathContext(4)).doubleValue());
  }

  /** Of a short piece of the line. A pair's second port has its even mode. */
  Simulation simulation(double width, double gap) {
    return new Simulation(design(width, gap), options, progress);
  }

  Slice picture(Simulation simulation, double width, double gap) {
    double half =
        switch (kind) {
          case STRIP -> width + thickness;
          case PAIR -> gap / 2 + width + thickness;
          case COPLANAR -> width / 2 + gap + thickness;
          case FINLINE -> width / 2 + gap;
        };
    double air = kind == Kind.FINLINE ? 0 : Math.min(half, thickness + width / 2);
    return simulation.modeSlice(1, new Envelope(-half, half, -air / 4, thickness + air));
  }

  /** Whether a width or a gap is one that a search may try on this stack. */
  boolean isPlausible(double size) {
    return Math.abs(Math.log(size / (thickness / 4))) <= Math.log(100);
  }

  private LinePoint mode(double width) {
    try (Simulation simulation = simulation(width, gap)) {
      return simulation.line(1).get(0);
    }
  }

  private Design design(double width, double gap) {
    DesignFactory factory = DesignFactory.eINSTANCE;
    Design design = EcoreUtil.copy(stack);
    double length = Math.max(100 * Structure.GRID, Math.min(width, thickness));
    double across =
        width
            + switch (kind) {
              case STRIP -> 20 * thickness;
              case PAIR -> width + gap + 20 * thickness;
              case COPLANAR -> 2 * (gap + thickness);
              case FINLINE -> 2 * gap;
            };
    design.setOutline(factory.createOutline());
    design.getOutline().setWidth(length + " mm");
    design.getOutline().setHeight(across + " mm");
    if (kind == Kind.COPLANAR) {
      design.getItems().add(band(length, width + 2 * gap, Effect.CLEAR));
    }
    if (kind == Kind.PAIR) {
      design.getItems().add(band(length, 2 * width + gap, Effect.ADD));
      design.getItems().add(band(length, gap, Effect.CLEAR));
    } else {
      design.getItems().add(band(length, width, kind == Kind.FINLINE ? Effect.CLEAR : Effect.ADD));
    }
    for (PortKind mode :
        kind == Kind.PAIR
            ? List.of(PortKind.PAIR, PortKind.COMMON)
            : List.of(kind == Kind.FINLINE ? PortKind.SLOT : PortKind.LINE)) {
      WavePort port = factory.createWavePort();
      port.setX(-length / 2 + " mm");
      port.setLayer(Links.copper(design, layer));
      port.setKind(mode);
      design.getPorts().add(port);
    }
    Setup setup = factory.createSetup();
    setup.setFront(kind.isOpen() ? Boundary.OPEN : Boundary.METAL);
    setup.setBack(setup.getFront());
    design.getSetups().add(setup);
    return design;
  }

  private Rectangle band(double length, double width, Effect effect) {
    Rectangle band = DesignFactory.eINSTANCE.createRectangle();
    band.setLayer(Links.copper(stack, layer));
    band.setEffect(effect);
    band.setWidth(length + " mm");
    band.setHeight(width + " mm");
    return band;
  }
}
