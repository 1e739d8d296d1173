package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Additions;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.DielectricLayer;
import org.finlay.layout.artwork.Guide;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.Lump;
import org.finlay.layout.artwork.MountedPart;
import org.finlay.layout.artwork.StackUp;
import org.finlay.model.design.Design;
import org.finlay.model.file.DesignFile;
import org.finlay.network.Network;
import org.finlay.touchstone.TouchstoneReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Designs are exported and imported again. */
class RebuildTest {
  private static final double MICROMETRE = 1e-3;
  @TempDir Path folder;

  private Design rebuilt(Path example, String format, Object... options) {
    Path files = folder.resolve(format);
    Path copy = folder.resolve("rebuilt.finlay");
    Programs.finlay("export", example, "--format", format, "--out", files, "--json").json();
    Programs.Outcome outcome =
        Programs.finlay(
            Stream.concat(Stream.of("import", files, "--out", copy, "--json"), Stream.of(options))
                .toArray());
    JsonArray warnings = outcome.json().getAsJsonArray("warnings");
    // Only Gerber files state their order and their stack.
    assertEquals(format.equals("gerber"), warnings.isEmpty(), outcome.err());
    return DesignFile.load(copy);
  }

  private static void assertSameArea(Geometry expected, Geometry found, String what) {
    Geometry thick =
        OverlayNGRobust.overlay(expected, found, OverlayNG.SYMDIFFERENCE).buffer(-MICROMETRE / 2);
    assertTrue(thick.isEmpty(), () -> what + " differs at " + thick.getCoordinate());
  }

  private static void assertSameHoles(List<Hole> expected, List<Hole> found) {
    assertEquals(expected.size(), found.size());
    for (Hole hole : expected) {
      assertTrue(
          found.stream()
              .anyMatch(
                  other ->
                      Math.hypot(other.x() - hole.x(), other.y() - hole.y()) < MICROMETRE
                          && Math.abs(other.diameter() - hole.diameter()) < MICROMETRE
                          && other.upper() == hole.upper()
                          && other.lower() == hole.lower()),
          hole::toString);
    }
  }

  /** For each axis, whether all copper is its own mirror image, on the solver's grid of 0.1 µm. */
  private static List<Boolean> symmetries(Artwork artwork) {
    Coordinate centre = artwork.outline().getEnvelopeInternal().centre();
    return Stream.of(1, -1)
        .map(sign -> AffineTransformation.scaleInstance(sign, -sign, centre.x, centre.y))
        .map(
            mirror ->
                artwork.copper().stream()
                    .allMatch(
                        copper ->
                            Areas.difference(copper, mirror.transform(copper))
                                .buffer(-MICROMETRE / 20)
                                .isEmpty()))
        .toList();
  }

  private static void assertSameBoard(Artwork before, Artwork after) {
    assertSameArea(before.outline(), after.outline(), "the outline");
    assertEquals(before.copper().size(), after.copper().size());
    for (int i = 0; i < before.copper().size(); i++) {
      assertSameArea(before.copper().get(i), after.copper().get(i), "copper " + i);
    }
    assertSameHoles(before.holes(), after.holes());
    assertSameHoles(before.unplatedHoles(), after.unplatedHoles());
  }

  @ParameterizedTest
  @MethodSource("org.finlay.tests.Programs#examples")
  void anExampleComesBackWithinAMicrometre(Path example) {
    Artwork before = Flattening.of(DesignFile.load(example));
    Artwork after = Flattening.of(rebuilt(example, "gerber", "--like", example));
    assertSameBoard(before, after);
    assertEquals(symmetries(before), symmetries(after));
    assertEquals(before.stack(), after.stack());
    assertEquals(before.ports().size(), after.ports().size());
    assertEquals(before.lumps().size(), after.lumps().size());
    assertEquals(
        before.additions().parts().stream().map(MountedPart::states).toList(),
        after.additions().parts().stream().map(MountedPart::states).toList());
    assertEquals(
        before.additions().mask(true).map(Additions.Mask::thickness).orElse(0.0),
        after.additions().mask(true).map(Additions.Mask::thickness).orElse(0.0));
    assertEquals(before.guides().size(), after.guides().size());
    for (Guide guide : before.guides()) {
      assertTrue(
          after.guides().stream()
              .anyMatch(
                  other ->
                      other.above() == guide.above()
                          && other.length().isPresent() == guide.length().isPresent()
                          && other.aperture().centre().distance(guide.aperture().centre())
                                  + Math.abs(other.width() - guide.width())
                              < 1e-5),
          guide::toString);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gerber", "dxf", "gds"})
  void aBoardComesBackFromItsFilesAlone(String format) {
    Path example = Designs.ROOT.resolve("examples/finline-hybrid.finlay");
    assertSameBoard(
        Flattening.of(DesignFile.load(example)), Flattening.of(rebuilt(example, format)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gerber", "dxf", "gds"})
  void cutOutsAndSlotsComeBack(String format) throws IOException {
    Path file = folder.resolve("milled.finlay");
    DesignFile.save(Designs.of(Boards.MILLED), file);
    Artwork after = Flattening.of(rebuilt(file, format));
    assertSameBoard(Flattening.of(DesignFile.load(file)), after);
    assertEquals(3, after.cuts().size());
  }

  @Test
  void aChipWhosePadsLieInOneRegionIsFoundFromTheNetlistAndThePlacement() {
    Lump resistor =
        Flattening.of(rebuilt(Designs.file("wilkinson-divider"), "gerber")).lumps().get(0);
    assertEquals(100, resistor.ohms().orElseThrow());
    assertEquals(0.4, resistor.bridge().width(), 1e-3);
    assertEquals(0, resistor.bridge().centre().distance(new Coordinate(2.55, 0)), 1e-3);
  }

  @Test
  void theJobFileGivesTheStack() {
    Path example = Designs.ROOT.resolve("examples/microstrip-line.finlay");
    StackUp before = Flattening.of(DesignFile.load(example)).stack();
    StackUp after = Flattening.of(rebuilt(example, "gerber")).stack();
    assertEquals(before.thickness(), after.thickness(), 1e-9);
    assertEquals(
        ((DielectricLayer) before.layers().get(1)).material(),
        ((DielectricLayer) after.layers().get(1)).material());
  }

  @Test
  void theTransitionRebuiltFromItsGerbersScattersTheSameAndKeepsItsSymmetry() {
    Path example = Designs.ROOT.resolve("examples/wg-microstrip.finlay");
    rebuilt(example, "gerber", "--like", example);
    List<JsonObject> runs =
        Stream.of(example, folder.resolve("rebuilt.finlay"))
            .map(
                file ->
                    Programs.finlay(
                            "simulate",
                            file,
                            "--accuracy",
                            "draft",
                            "--freq",
                            "65GHz:90GHz:26",
                            "--out",
                            folder,
                            "--json")
                        .json())
            .toList();
    List<Network> networks =
        runs.stream()
            .map(run -> TouchstoneReader.read(Path.of(run.get("touchstone").getAsString())))
            .toList();
    for (int i = 0; i < 26; i++) {
      assertEquals(
          0,
          networks.get(0).samples().get(i).s().distance(networks.get(1).samples().get(i).s()),
          0.02);
    }
    // Without its mirror plane, the board would have twice the unknowns.
    Solves.assertWithin(
        20, runs.get(0).get("unknowns").getAsDouble(), runs.get(1).get("unknowns").getAsDouble());
  }
}
