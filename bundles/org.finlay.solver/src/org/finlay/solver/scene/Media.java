package org.finlay.solver.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.finlay.fem.structure.BulkMetal;
import org.finlay.fem.structure.Insulator;
import org.finlay.fem.structure.Metal;
import org.finlay.fem.structure.Roughness;
import org.finlay.fem.structure.Skin;
import org.finlay.layout.artwork.ConductorMaterial;
import org.finlay.layout.artwork.CopperLayer;
import org.finlay.layout.artwork.DielectricMaterial;
import org.finlay.layout.artwork.Finishing;
import org.finlay.layout.artwork.StackUp;

/** Turns the artwork's materials into the field solver's. */
final class Media {
  private Media() {}

  static Insulator insulator(DielectricMaterial material) {
    return new Insulator(
        material.permittivity(),
        material.lossTangent(),
        material.statedHertz(),
        material.inPlane(),
        material.rows().isEmpty()
            ? List.of()
            : Stream.concat(Stream.of(material), material.rows().stream())
                .sorted(Comparator.comparingDouble(DielectricMaterial::statedHertz))
                .map(row -> new Insulator(row.permittivity(), row.lossTangent(), row.statedHertz()))
                .toList(),
        false);
  }

  static Metal block(ConductorMaterial material) {
    return new Metal(
        bulk(material),
        new Metal.Faces(skin(material, material.roughness(), List.of())),
        Double.POSITIVE_INFINITY,
        Metal.Form.BLOCK);
  }

  /**
   * A copper layer, with some coats on its sides and on its upper or its lower face. Copper of no
   * thickness is an idealisation: it keeps the loss of thick copper.
   */
  static Metal foil(CopperLayer copper, List<Finishing.Coat> coats, boolean above) {
    ConductorMaterial material = copper.material();
    Metal.Faces faces =
        new Metal.Faces(
            skin(material, copper.section().roughnessAbove(), above ? coats : List.of()),
            skin(material, copper.section().roughnessBelow(), above ? List.of() : coats),
            skin(material, material.roughness(), coats));
    return copper.thickness() > 0
        ? new Metal(bulk(material), faces, copper.thickness(), Metal.Form.FOIL)
        : new Metal(bulk(material), faces, Double.POSITIVE_INFINITY, Metal.Form.BLOCK);
  }

  /** A via of some radius, which has the cross-section of its wall. */
  static Metal barrel(StackUp stack, double radius) {
    double wall = Math.min(radius, stack.finishing().viaPlating().orElse(radius));
    return block(stack.housing()).shaped(wall * (2 - wall / radius), Metal.Form.BARREL);
  }

  private static Skin skin(
      ConductorMaterial material, double roughness, List<Finishing.Coat> coats) {
    List<Skin.Plating> platings = new ArrayList<>();
    coats.forEach(
        coat -> platings.add(0, new Skin.Plating(bulk(coat.material()), coat.thickness())));
    return new Skin(
        new Roughness(
            Roughness.Model.valueOf(material.model().name()), roughness, material.surfaceRatio()),
        platings);
  }

  private static BulkMetal bulk(ConductorMaterial material) {
    return new BulkMetal(
        material.conductivity(),
        material.permeability(),
        material.resonanceHertz(),
        material.dampingHertz());
  }
}
