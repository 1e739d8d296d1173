package org.finlay.formats.gerber;

import com.google.gson.GsonBuilder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.finlay.formats.Order;
import org.finlay.formats.Surface;
import org.finlay.formats.Words;
import org.finlay.layout.artwork.CopperLayer;
import org.finlay.layout.artwork.DielectricLayer;
import org.finlay.layout.artwork.DielectricMaterial;
import org.finlay.layout.artwork.StackLayer;
import org.finlay.layout.artwork.StackUp;

/**
 * The GerberWriter job file: the board's size, its stack and its files. It has no date, so that it
 * is the same each time.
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
        layers.add(surface.isTop() ? 0 : layers.size(), object("Type", "SolderMask"));
      }
    }
    Map<String, Object> job =
        object(
            "Header",
            object("GenerationSoftware", object("Vendor", "Finlay", "Application", "Finlay")),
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
                "LayerNumber", order.copper().size(),
                "BoardThickness", number(stack.thickness()),
                "ImpedanceControlled", true),
            "FilesAttributes",
            files,
            "MaterialStackup",
            layers);
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(job) + "\n";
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
