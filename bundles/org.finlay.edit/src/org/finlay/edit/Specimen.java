package org.finlay.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.layout.Blueprint;
import org.finlay.layout.Estimates;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Pin;
import org.finlay.model.DesignException;
import org.finlay.model.Numbers;
import org.finlay.model.design.Component;
import org.finlay.model.design.Cover;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.locationtech.jts.geom.Coordinate;

/**
 * One component alone on a design's stack, at the origin and between metal covers. A line is
 * straight, along x.
 *
 * @param hertz the middle of the design's band
 */
public record Specimen(Artwork artwork, double hertz, List<Estimates.Figure> figures) {
  private static final double LENGTH = 5;

  /** Of what the palette would place on a layer. It changes nothing. */
  public static Specimen of(Design design, int copper, String id) {
    Design trial = bare(design);
    Component component = new Drawing(trial, copper).unplaced(id);
    return alone(trial, component);
  }

  /** A component's artwork on the first of the templates that it can be drawn on, for a picture. */
  public static Optional<Artwork> sample(String id) {
    return sampleBoard(id).map(design -> of(design, 0, id).artwork());
  }

  static Optional<Design> sampleBoard(String id) {
    return Stream.of(Template.MICROSTRIP, Template.FINLINE, Template.RO4350B, Template.PACKAGE)
        .map(Template::create)
        .filter(design -> canDraw(design, id))
        .findFirst();
  }

  private static boolean canDraw(Design design, String id) {
    try {
      return !of(design, 0, id).artwork().poses().isEmpty();
    } catch (DesignException e) {
      return false;
    }
  }

  public static Specimen of(Design design, Component component) {
    Design trial = bare(design);
    Component own = EcoreUtil.copy(component);
    own.getConnections().clear();
    Stream.of("x", "y", "rotation", "length").forEach(name -> Attributes.set(own, name, null));
    trial.getItems().add(own);
    return alone(trial, own);
  }

  /** How far a line's copper, gaps and vias reach to each side. */
  double halfWidth() {
    return DoubleStream.concat(
            artwork.pieces().stream()
                .mapToDouble(piece -> piece.area().getEnvelopeInternal().getMaxY()),
            artwork.holes().stream().mapToDouble(hole -> hole.y() + hole.diameter() / 2))
        .max()
        .orElse(0);
  }

  /** In millimetres, if its closed forms give one. */
  public Optional<Double> wavelength() {
    return figure("wavelength");
  }

  private Optional<Double> figure(String name) {
    return figures.stream()
        .filter(figure -> figure.name().equals(name))
        .map(Estimates.Figure::value)
        .findFirst();
  }

  /** A line's impedance, and its phase over some millimetres; empty if it has no closed forms. */
  public String lineInWords(double millimetres) {
    return wavelength()
        .filter(any -> figure("impedance").isPresent())
        .map(
            wavelength ->
                String.format(
                    Locale.ROOT,
                    "%.1f Ω   %.1f° at %s",
                    figure("impedance").orElseThrow(),
                    360 * millimetres / wavelength,
                    Numbers.frequency(hertz)))
        .orElse("");
  }

  /** What its closed forms give, a line each, but for what depends on a line's length. */
  public String inWords() {
    return figures.stream()
        .filter(figure -> !figure.name().equals("electrical length"))
        .map(
            figure ->
                String.format(
                    Locale.ROOT, "%s %.4g %s", figure.name(), figure.value(), figure.unit()))
        .collect(
            Collectors.joining(
                "\n",
                figures.isEmpty() ? "" : "By closed forms at " + Numbers.frequency(hertz) + ":\n",
                ""));
  }

  /** The first on a layer, by which it joins another's pin. */
  public Optional<Pin> leadingPin(int copper) {
    return artwork.pins().stream()
        .filter(pin -> pin.copper() == copper)
        .min(Comparator.comparing(Pin::name));
  }

  private static Design bare(Design design) {
    Design trial = DesignFactory.eINSTANCE.createDesign();
    trial.setUnit(design.getUnit());
    trial.setFolder(design.getFolder());
    trial.getVariables().addAll(EcoreUtil.copyAll(design.getVariables()));
    trial.getMaterials().addAll(EcoreUtil.copyAll(design.getMaterials()));
    trial.getSetups().addAll(EcoreUtil.copyAll(design.getSetups()));
    trial.setStack(EcoreUtil.copy(design.getStack()));
    trial.getStack().getCoatings().clear();
    trial.getStack().getPadstacks().clear();
    trial.getStack().setAbove(Cover.METAL);
    trial.getStack().setBelow(Cover.METAL);
    trial.setOutline(DesignFactory.eINSTANCE.createOutline());
    trial.getOutline().setWidth("1 m");
    trial.getOutline().setHeight("1 m");
    return trial;
  }

  private static Specimen alone(Design trial, Component component) {
    if (Blueprint.of(component).followsPath()) {
      Lengths lengths = new Lengths(trial);
      component.getPoints().clear();
      DoubleStream.of(0, LENGTH)
          .forEach(x -> component.getPoints().add(lengths.point(new Coordinate(x, 0))));
    }
    Artwork artwork = Flattening.of(trial, fault -> {});
    double hertz = Declarations.middleHertz(trial);
    List<Estimates.Figure> figures = new ArrayList<>();
    try {
      Estimates.of(trial, artwork, hertz).forEach(found -> figures.addAll(found.figures()));
    } catch (DesignException e) {
      // Its closed forms do not hold here, as for a guide below its cut-off.
      figures.clear();
    }
    return new Specimen(artwork, hertz, figures);
  }
}
