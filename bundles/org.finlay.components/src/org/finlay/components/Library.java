package org.finlay.components;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.finlay.components.array.CorporateFeed;
import org.finlay.components.array.PatchColumn;
import org.finlay.components.butler.ButlerMatrix;
import org.finlay.components.butler.Jog;
import org.finlay.components.butler.Ladder;
import org.finlay.components.butler.Lane;
import org.finlay.components.butler.Meander;
import org.finlay.components.circuit.BranchLine;
import org.finlay.components.circuit.FinlineLadder;
import org.finlay.components.circuit.Patch;
import org.finlay.components.circuit.PhaseShifter;
import org.finlay.components.circuit.Stub;
import org.finlay.components.guide.BackShortProbe;
import org.finlay.components.guide.GuideFinline;
import org.finlay.components.guide.OppositeSidePair;
import org.finlay.components.guide.SameSidePair;
import org.finlay.components.guide.WaveguideToFinline;
import org.finlay.components.guide.WaveguideToMicrostrip;
import org.finlay.components.guide.WaveguideToMicrostrip.Variant;
import org.finlay.components.lens.RotmanLens;
import org.finlay.components.line.Bend;
import org.finlay.components.line.CoplanarProfile;
import org.finlay.components.line.EPlaneProfile;
import org.finlay.components.line.FinlineProfile;
import org.finlay.components.line.HPlaneProfile;
import org.finlay.components.line.Line;
import org.finlay.components.line.MicrostripProfile;
import org.finlay.components.line.PairProfile;
import org.finlay.components.line.Profile;
import org.finlay.components.line.StriplineProfile;
import org.finlay.components.line.Taper;
import org.finlay.components.line.Tee;
import org.finlay.layout.component.ComponentType;

/**
 * Makes the built-in components. plugin.xml names each after a colon, as in "Library:finline-tee".
 */
public final class Library implements IExecutableExtensionFactory, IExecutableExtension {
  private static final Map<String, Supplier<ComponentType>> TYPES = types();

  private String name;

  @Override
  public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
    name = String.valueOf(data);
  }

  @Override
  public Object create() {
    return TYPES.get(name).get();
  }

  private static Map<String, Supplier<ComponentType>> types() {
    Map<String, Supplier<ComponentType>> types = new HashMap<>();
    Map.<String, Supplier<Profile>>of(
            "finline",
            FinlineProfile::new,
            "microstrip",
            MicrostripProfile::new,
            "coplanar",
            CoplanarProfile::new,
            "stripline",
            StriplineProfile::new,
            "pair",
            PairProfile::new,
            "siw-h-plane",
            HPlaneProfile::new,
            "siw-e-plane",
            EPlaneProfile::new)
        .forEach(
            (line, profile) -> {
              types.put(line, () -> new Line(profile.get()));
              types.put(line + "-bend", () -> new Bend(profile.get()));
              types.put(line + "-tee", () -> new Tee(profile.get()));
              types.put(line + "-taper", () -> new Taper(profile.get()));
            });
    for (GuideFinline.Fins fins : GuideFinline.Fins.values()) {
      types.put("finline-" + fins.name().toLowerCase(Locale.ROOT), () -> new GuideFinline(fins));
    }
    for (Lane lane : Lane.values()) {
      String line = lane.name().toLowerCase(Locale.ROOT);
      types.put(line + "-butler", () -> new ButlerMatrix(lane));
      types.put(line + "-ladder", () -> new Ladder(lane));
      types.put(line + "-meander", () -> new Meander(lane));
      types.put(line + "-jog", () -> new Jog(lane));
    }
    types.put("finline-hybrid", FinlineLadder::hybrid);
    types.put("finline-crossover", FinlineLadder::crossover);
    types.put("finline-phase-shifter", PhaseShifter::new);
    types.put("microstrip-branch-line", () -> new BranchLine(1));
    types.put("microstrip-crossover", () -> new BranchLine(2));
    types.put("microstrip-stub", Stub::new);
    types.put("microstrip-patch", Patch::new);
    types.put("microstrip-patch-column", PatchColumn::new);
    types.put("microstrip-corporate-feed", CorporateFeed::new);
    types.put("microstrip-rotman-lens", RotmanLens::new);
    types.put("waveguide-to-finline", WaveguideToFinline::new);
    types.put("waveguide-to-microstrip", () -> new WaveguideToMicrostrip(Variant.WIDEBAND));
    types.put(
        "waveguide-to-microstrip-conventional",
        () -> new WaveguideToMicrostrip(Variant.CONVENTIONAL));
    types.put("waveguide-to-microstrip-choke", () -> new WaveguideToMicrostrip(Variant.CHOKE));
    types.put("waveguide-to-microstrip-probe", BackShortProbe::new);
    types.put("waveguide-to-pair-same-side", SameSidePair::new);
    types.put("waveguide-to-pair-opposite-side", () -> new OppositeSidePair(false));
    types.put("waveguide-to-pair-opposite-side-curved", () -> new OppositeSidePair(true));
    return types;
  }
}
