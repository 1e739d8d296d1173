package org.finlay.readers.board;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.finlay.formats.geometry.Mark;
import org.finlay.layout.artwork.Nearby;
import org.finlay.model.design.Copper;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Land;
import org.finlay.model.design.Padstack;
import org.finlay.model.expression.Rewriting;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/**
 * Finds the round pads that belong to vias, on layers that name their nets, and makes padstacks of
 * them.
 */
final class ViaPads {
  /** In millimetres: drill files round their coordinates. */
  private static final double CONCENTRIC = 2e-3;

  /**
   * What a via has around it.
   *
   * @param diameters on each layer of its span; 0 where it has no pad
   */
  record Found(String net, List<Double> diameters) {}

  private record Disc(Mark mark, Coordinate centre, double diameter) {}

  private final Notation notation;
  private final List<Nearby<Disc>> discs = new ArrayList<>();
  private final Set<Mark> taken = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<List<Object>, Padstack> padstacks = new HashMap<>();

  /** Takes the sheet of each copper layer, or null. */
  ViaPads(Notation notation, Sheet[] sheets) {
    this.notation = notation;
    for (Sheet sheet : sheets) {
      // A padstack's pads are drawn last, so they would cover what a later mark clears.
      List<Mark> marks =
          sheet == null || sheet.negative() || !sheet.marks().stream().allMatch(Mark::dark)
              ? List.of()
              : sheet.marks();
      discs.add(
          new Nearby<>(
              marks.stream()
                  .filter(mark -> !mark.tag().net().isEmpty() && mark.tag().part().isEmpty())
                  .flatMap(mark -> disc(mark).stream())
                  .toList(),
              disc -> new Envelope(disc.centre())));
    }
  }

  /** Takes a via's pads off their sheets. */
  Found take(Coordinate centre, double drill, int upper, int lower) {
    String net = "";
    List<Double> diameters = new ArrayList<>();
    for (int copper = upper; copper <= lower; copper++) {
      List<Disc> own =
          discs.get(copper).around(centre, CONCENTRIC).stream()
              .filter(disc -> disc.diameter() > drill + 1e-5)
              .toList();
      own.forEach(disc -> taken.add(disc.mark()));
      diameters.add(own.stream().mapToDouble(Disc::diameter).max().orElse(0));
      net = own.isEmpty() ? net : own.get(0).mark().tag().net();
    }
    return new Found(net, diameters);
  }

  /** The marks of a sheet that are no via's pad. */
  List<Mark> rest(Sheet sheet) {
    return sheet.marks().stream().filter(mark -> !taken.contains(mark)).toList();
  }

  /** One of the design's own, with pads of some diameters on some layers. */
  Padstack padstack(double drill, List<Copper> span, List<Double> diameters) {
    return padstacks.computeIfAbsent(
        List.of(drill, span, diameters),
        key -> {
          List<Padstack> known = notation.design().getStack().getPadstacks();
          Padstack padstack = DesignFactory.eINSTANCE.createPadstack();
          double pad = diameters.get(0);
          padstack.setName(
              Blank.free(
                  "via "
                      + Rewriting.literal(Collections.max(diameters))
                      + "/"
                      + Rewriting.literal(drill),
                  known));
          padstack.setDrill(notation.length(drill));
          padstack.setPad(pad > 0 ? notation.length(pad) : null);
          padstack.setFrom(span.get(0));
          padstack.setTo(span.get(span.size() - 1));
          for (int i = 1; i < span.size(); i++) {
            if (diameters.get(i) != (i == span.size() - 1 ? pad : 0)) {
              Land land = DesignFactory.eINSTANCE.createLand();
              land.setLayer(span.get(i));
              land.setPad(notation.length(diameters.get(i)));
              padstack.getLands().add(land);
            }
          }
          known.add(padstack);
          return padstack;
        });
  }

  private static Optional<Disc> disc(Mark mark) {
    if (mark.isStroke()) {
      return mark.shape().getLength() == 0
          ? Optional.of(new Disc(mark, mark.shape().getCoordinate(), mark.width()))
          : Optional.empty();
    }
    return mark.shape().getNumGeometries() == 1
            && mark.shape().getGeometryN(0) instanceof Polygon area
        ? Fitting.disc(area)
            .map(disc -> new Disc(mark, new Coordinate(disc.x(), disc.y()), disc.diameter()))
        : Optional.empty();
  }
}
