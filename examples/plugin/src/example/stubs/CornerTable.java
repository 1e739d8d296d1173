package example.stubs;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.finlay.layout.component.Position;
import org.finlay.layout.extension.BoardView;
import org.finlay.layout.extension.Exporter;
import org.finlay.layout.extension.Region;

/**
 * Lists the corners of the copper as CSV, for a measuring microscope. Layers count from the top.
 */
public final class CornerTable implements Exporter {
  @Override
  public Map<String, byte[]> files(String name, BoardView board, Consumer<String> warnings) {
    StringBuilder table = new StringBuilder("layer,region,ring,x (mm),y (mm)\n");
    for (int layer = 0; layer < board.layers().size(); layer++) {
      List<Region> regions = board.copper(board.layers().get(layer));
      for (int i = 0; i < regions.size(); i++) {
        String start = (layer + 1) + "," + (i + 1) + ",";
        append(table, start + 0, regions.get(i).boundary());
        for (int ring = 0; ring < regions.get(i).openings().size(); ring++) {
          append(table, start + (ring + 1), regions.get(i).openings().get(ring));
        }
      }
    }
    if (!board.holes().isEmpty()) {
      warnings.accept("a table of corners leaves the holes out.");
    }
    return Map.of(name + "-corners.csv", table.toString().getBytes(StandardCharsets.UTF_8));
  }

  private static void append(StringBuilder table, String start, List<Position> ring) {
    ring.forEach(corner -> table.append(start + "," + corner.x() + "," + corner.y() + "\n"));
  }
}
