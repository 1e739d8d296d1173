package org.finlay.readers.board;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.formats.PartsList;
import org.finlay.formats.gerber.JobFile;
import org.finlay.layout.Flattening;
import org.finlay.layout.Freezing;
import org.finlay.layout.MaterialLibrary;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.CopperLayer;
import org.finlay.layout.artwork.DielectricMaterial;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.Traversal;
import org.finlay.model.design.BackDrill;
import org.finlay.model.design.BondWire;
import org.finlay.model.design.Bump;
import org.finlay.model.design.Copper;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Item;
import org.finlay.model.design.Layer;
import org.finlay.model.design.LumpedElement;
import org.finlay.model.design.Mask;
import org.finlay.model.design.Milling;
import org.finlay.model.design.Named;
import org.finlay.model.design.Outline;
import org.finlay.model.design.Part;
import org.finlay.model.design.Shield;
import org.finlay.model.design.Substrate;
import org.finlay.model.design.Waveguide;
import org.finlay.model.expression.Rewriting;

/**
 * The design that a board is imported into: a stack, and what else the files cannot give.
 *
 * @param outline that of the design it was taken from, for files that have none
 * @param masks that design's, whose thicknesses and materials the files' masks take
 * @param warnings about what was assumed
 */
public record Blank(
    Design design, Optional<Outline> outline, List<Mask> masks, List<String> warnings) {
  private static final DesignFactory FACTORY = DesignFactory.eINSTANCE;
  private static final double USUAL_COPPER = 0.035;
  private static final double USUAL_BOARD = 1.6;
  private static final String USUAL_MATERIAL = "FR-4";

  /**
   * Another design without its copper and holes. Its waveguides and lumped parts stay, whatever
   * made them, and so do its own parts, fittings and cavities.
   */
  public static Blank like(Design other) {
    Artwork artwork = Flattening.of(other);
    Design design = EcoreUtil.copy(other);
    Freezing freezing = new Freezing(design);
    design.getPorts().forEach(freezing::freeze);
    freezing.freeze(design.getOutline());
    PartsList.references(artwork)
        .forEach(
            (part, reference) -> {
              if (other.getItems().contains(part.source().origin())) {
                Item own = design.getItems().get(other.getItems().indexOf(part.source().origin()));
                freezing.freeze(own);
                own.setName(reference);
              }
            });
    List<Mask> masks = Traversal.all(design.getStack(), Mask.class);
    design.getStack().getCoatings().clear();
    design.getStack().getPadstacks().clear();
    design
        .getItems()
        .removeIf(
            item ->
                !(item instanceof Waveguide || item instanceof LumpedElement || isFitted(item)));
    Notation notation = new Notation(design);
    artwork.guides().stream()
        .filter(guide -> !isOwn(guide.source(), other))
        .forEach(guide -> design.getItems().add(notation.waveguide(guide)));
    artwork.lumps().stream()
        .filter(lump -> !isOwn(lump.source(), other))
        .forEach(
            lump ->
                design
                    .getItems()
                    .add(
                        notation.lump(
                            lump,
                            artwork.stack().coppers().stream().map(CopperLayer::name).toList())));
    List<String> lost =
        Stream.of(
                Traversal.all(other, Item.class).stream()
                    .filter(
                        item ->
                            isFitted(item)
                                ? item.eContainer() != other
                                : item instanceof Milling cut && cut.isPlated())
                    .map(Place::of),
                Traversal.all(other, BackDrill.class).stream().map(Place::of))
            .flatMap(places -> places)
            .map(Place::label)
            .distinct()
            .toList();
    return new Blank(
        design,
        Optional.of(design.getOutline()),
        masks,
        lost.isEmpty()
            ? List.of()
            : List.of(
                "these are not taken over from the other design: "
                    + String.join(", ", lost)
                    + "."));
  }

  /** Whether no layer of copper or of holes shows an item. */
  private static boolean isFitted(Item item) {
    return item instanceof Part
        || item instanceof Shield
        || item instanceof BondWire
        || item instanceof Bump
        || item instanceof Milling cut && (cut.getDepth() != null || cut.getTo() != null);
  }

  private static boolean isOwn(Place source, Design design) {
    return (source.origin() instanceof Waveguide || source.origin() instanceof LumpedElement)
        && source.origin().eContainer() == design;
  }

  /**
   * The stack that the files state, with usual layers below it as far as it lacks room for the
   * coppers.
   */
  public static Blank of(BoardFiles files, int coppers) {
    JobFile job = files.side().job();
    List<JobFile.Ply> plies =
        new ArrayList<>(
            job.layers().stream().anyMatch(ply -> !ply.copper()) ? job.layers() : List.of());
    while (plies.stream().filter(JobFile.Ply::copper).count() < coppers || plies.size() < 2) {
      plies.add(
          JobFile.Ply.of(
              !plies.isEmpty() && plies.get(plies.size() - 1).copper()
                  ? JobFile.Ply.Kind.CORE
                  : JobFile.Ply.Kind.COPPER,
              ""));
    }
    double share = share(plies, job.thickness().orElse(USUAL_BOARD));
    Design design = FACTORY.createDesign();
    design.setStack(FACTORY.createStack());
    Set<String> assumed = new LinkedHashSet<>();
    long count = plies.stream().filter(JobFile.Ply::copper).count();
    int above = 0;
    for (JobFile.Ply ply : plies) {
      Layer layer = ply.copper() ? FACTORY.createCopper() : substrate(design, ply, assumed);
      String usual =
          !ply.copper()
              ? "Dielectric " + above
              : above == 0 ? "Top" : above == count - 1 ? "Bottom" : "Inner " + above;
      layer.setName(free(ply.name().isEmpty() ? usual : ply.name(), design.getStack().getLayers()));
      layer.setThickness(
          Rewriting.literal(ply.thickness().orElse(ply.copper() ? USUAL_COPPER : share)));
      if (ply.thickness().isEmpty()) {
        assumed.add(
            ply.copper()
                ? "35 um of copper"
                : Numbers.brief(share)
                    + " mm for "
                    + (plies.size() - count > 1
                        ? "each laminate whose thickness is not stated"
                        : "the laminate"));
      }
      design.getStack().getLayers().add(layer);
      above += ply.copper() ? 1 : 0;
    }
    return new Blank(
        design,
        Optional.empty(),
        List.of(),
        assumed.isEmpty()
            ? List.of()
            : List.of(
                files.say(
                    "the files do not give the whole stack. Check what is assumed: "
                        + String.join(", ", assumed)
                        + ".")));
  }

  /** The thickness of a laminate that has none: its share of what the others leave of the board. */
  private static double share(List<JobFile.Ply> plies, double board) {
    List<JobFile.Ply> laminates = plies.stream().filter(ply -> !ply.copper()).toList();
    double left = board - laminates.stream().mapToDouble(ply -> ply.thickness().orElse(0)).sum();
    return Math.max(
        left / Math.max(1, laminates.stream().filter(ply -> ply.thickness().isEmpty()).count()),
        Math.min(board, 0.1));
  }

  public List<Copper> coppers() {
    return design.getStack().getLayers().stream()
        .filter(Copper.class::isInstance)
        .map(Copper.class::cast)
        .toList();
  }

  private static Substrate substrate(Design design, JobFile.Ply ply, Set<String> assumed) {
    Substrate substrate =
        ply.kind() == JobFile.Ply.Kind.PREPREG ? FACTORY.createBond() : FACTORY.createSubstrate();
    Optional<DielectricMaterial> known =
        MaterialLibrary.dielectrics().stream()
            .filter(
                material ->
                    material
                        .name()
                        .replace("-", "")
                        .equalsIgnoreCase(ply.material().replace("-", "")))
            .findFirst();
    if (ply.permittivity().orElse(0) < 1) {
      substrate.setMaterial(known.map(DielectricMaterial::name).orElse(USUAL_MATERIAL));
      if (known.isEmpty()) {
        assumed.add(USUAL_MATERIAL);
      }
      return substrate;
    }
    if (ply.lossTangent().isEmpty()) {
      assumed.add("no dielectric loss");
    }
    substrate.setMaterial(
        new Notation(design)
            .dielectric(
                new DielectricMaterial(
                    ply.material().isEmpty() ? "laminate" : ply.material(),
                    ply.permittivity().getAsDouble(),
                    ply.lossTangent().orElse(0),
                    0)));
    return substrate;
  }

  /** A name that none of some things has. */
  static String free(String wanted, List<? extends Named> things) {
    return Stream.iterate(1, count -> count + 1)
        .map(count -> count == 1 ? wanted : wanted + " " + count)
        .filter(name -> things.stream().noneMatch(thing -> name.equals(thing.getName())))
        .findFirst()
        .orElseThrow();
  }
}
