package org.finlay.formats.gerber;

import com.google.gson.GsonBuilder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.finlay.formats.FabricationNotes;
import org.finlay.formats.Order;
import org.finlay.formats.Specification;
import org.finlay.formats.Surface;
import org.finlay.formats.Words;
import org.finlay.layout.artwork.Body;
import org.finlay.layout.artwork.CopperLayer;
import org.finlay.layout.artwork.DielectricLayer;
import org.finlay.layout.artwork.DielectricMaterial;
import org.finlay.layout.artwork.StackLayer;
import org.finlay.layout.artwork.StackUp;

/**
 * The Gerber job file: the board's size, its stack and its files. It has no date, so that it is the
 * same each time.
 */
final class JobFileWriter {
  private final Order order;
  private final List<Map<String, Object>> files = new ArrayList<>();

  JobFileWriter(Order order) {
    this.order = order;
  }

  void list(String path, String function, String polarity, String format) {
    files.add(
        object(
            "Path",
            path,
            "FileFunction",
            function,
            "FilePolarity",
            polarity,
            "FileFormat",
            format));
  }

  String text() {
    StackUp stack = order.artwork().stack();
    List<Map<String, Object>> layers =
        new ArrayList<>(stack.layers().stream().map(JobFileWriter::layer).toList());
    for (Surface surface : Surface.both(order)) {
      if (surface.isMasked()) {
        layers.add(surface.isTop() ? 0 : layers.size(), mask(surface));
      }
    }
    Specification.Tolerances limits = order.specification().tolerances();
    Map<String, Object> job =
        object(
            "Header",
            object(
                "GenerationSoftware",
                object(
                    "Vendor",
                    "Finlay",
                    "Application",
                    "Finlay",
                    "Version",
                    order.specification().version())),
            "GeneralSpecs",
            object(
                "ProjectId",
                object(
                    "Name",
                    order.name(),
                    "GUID",
                    GerberWriter.guid(order.name()).toString(),
                    "Revision",
                    "1"),
                "Size",
                object(
                    "X",
                    number(order.extent().getWidth()),
                    "Y",
                    number(order.extent().getHeight())),
                "LayerNumber",
                order.copper().size(),
                "BoardThickness",
                number(stack.thickness()),
                "ImpedanceControlled",
                true,
                "Finish",
                order.surfaceFinish().orElse("None"),
                "EdgePlating",
                order.artwork().additions().bodies().stream()
                    .anyMatch(body -> body.kind() == Body.Kind.EDGE),
                "Notes",
                String.join(" ", FabricationNotes.of(order))),
            "FilesAttributes",
            files,
            "MaterialStackup",
            layers,
            "Tolerances",
            object(
                "ImpedancePercent",
                number(100 * limits.impedance()),
                "ThicknessPercent",
                number(100 * limits.thickness()),
                "LineWidth",
                number(limits.etch()),
                "HoleDiameter",
                number(limits.hole())),
            "ControlledImpedances",
            order.specification().impedances().stream().map(JobFileWriter::impedance).toList());
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(job) + "\n";
  }

  private Map<String, Object> mask(Surface surface) {
    Map<String, Object> object = object("Type", "SolderMask");
    order
        .artwork()
        .additions()
        .mask(surface.isTop())
        .filter(mask -> mask.thickness() > 0)
        .ifPresent(
            mask ->
                object.putAll(
                    object(
                        "Thickness",
                        number(mask.thickness()),
                        "Material",
                        mask.material().name(),
                        "DielectricConstant",
                        number(mask.material().permittivity()),
                        "LossTangent",
                        number(mask.material().lossTangent()))));
    return object;
  }

  private static Map<String, Object> impedance(Specification.Impedance line) {
    Map<String, Object> object =
        object(
            "Layer", "L" + (line.copper() + 1), "Kind", line.kind(), "Width", number(line.width()));
    line.gap().ifPresent(gap -> object.put("Gap", number(gap)));
    object.put("Ohms", number(line.ohms()));
    return object;
  }

  private static Map<String, Object> layer(StackLayer layer) {
    Map<String, Object> object =
        object(
            "Type",
            layer instanceof CopperLayer ? "Copper" : "Dielectric",
            "Name",
            layer.name(),
            "Thickness",
            number(layer.thickness()));
    if (layer instanceof DielectricLayer dielectric) {
      DielectricMaterial material = dielectric.material();
      object.putAll(
          object(
              "Material",
              material.name(),
              "DielectricConstant",
              number(material.permittivity()),
              "LossTangent",
              number(material.lossTangent())));
    }
    return object;
  }

  private static BigDecimal number(double value) {
    return new BigDecimal(Words.decimal(value));
  }

  /** Keys and values in turn, which keep their order. */
  private static Map<String, Object> object(Object... entries) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < entries.length; i += 2) {
      object.put((String) entries[i], entries[i + 1]);
    }
    return object;
  }
}
