import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.finlay.edit.Anatomy;
import org.finlay.layout.ComponentRegistry;
import org.finlay.layout.component.ComponentType;
import org.finlay.model.Place;
import org.finlay.plot.PartDiagram;
import org.finlay.plot.Picture;

/** Writes gallery.md and its pictures into a folder, from the components that the product has. */
public final class Gallery {
  private static final int COLUMNS = 3;
  private static final int WIDTH = 260;
  private static final int HEIGHT = 200;
  private static final int CAPTION = 22;

  private static final String HEAD =
      """
      # A gallery of the components

      <!-- releng/pictures writes this page. -->

      Each [component](components.md) is shown from above with its default sizes, and to its own scale. Copper that it draws is
      orange, copper that it clears is grey, and vias are dark. Its pins are numbered, and each coloured name points at an edge
      that this parameter moves. A size that follows from a frequency or an impedance is not marked.
      `finlay components ID` lists all parameters; an ID is `finlay.` and the name above the diagram.
      """;

  private Gallery() {}

  public static void main(String[] arguments) throws IOException {
    Path docs = Path.of(arguments[0]);
    try (var old = Files.newDirectoryStream(docs.resolve("pictures"), "gallery-*.png")) {
      for (Path file : old) {
        Files.delete(file);
      }
    }
    StringBuilder page = new StringBuilder(HEAD);
    for (Map.Entry<String, List<String>> family : families().entrySet()) {
      List<String> ids = family.getValue();
      String file =
          "pictures/gallery-"
              + family.getKey().toLowerCase(Locale.ROOT).replaceAll("\\W+", "-")
              + ".png";
      int rows = (ids.size() + COLUMNS - 1) / COLUMNS;
      ImageIO.write(
          sheet(ids).image(Math.min(COLUMNS, ids.size()) * WIDTH, rows * HEIGHT, 1),
          "png",
          docs.resolve(file).toFile());
      page.append(
          "\n## %s\n\n![%s](%s)\n"
              .formatted(
                  family.getKey(),
                  ids.stream()
                      .map(ComponentRegistry.names()::get)
                      .collect(Collectors.joining(", ")),
                  file));
    }
    Files.writeString(docs.resolve("gallery.md"), page);
  }

  /** The ids of Finlay's own components, by the palette's families. */
  private static Map<String, List<String>> families() {
    Map<String, List<String>> families = new TreeMap<>();
    for (String id : ComponentRegistry.names().keySet()) {
      if (id.startsWith(ComponentRegistry.OURS)) {
        ComponentType type = ComponentRegistry.create(id, Place.DESIGN);
        families
            .computeIfAbsent(
                type.family().isEmpty() ? "Others" : type.family(), any -> new ArrayList<>())
            .add(id);
      }
    }
    return families;
  }

  private static Picture sheet(List<String> ids) {
    return (graphics, width, height) -> {
      for (int i = 0; i < ids.size(); i++) {
        Graphics2D tile =
            (Graphics2D) graphics.create(i % COLUMNS * WIDTH, i / COLUMNS * HEIGHT, WIDTH, HEIGHT);
        paintTile(ids.get(i), tile);
        tile.dispose();
      }
    };
  }

  private static void paintTile(String id, Graphics2D tile) {
    Anatomy anatomy =
        Anatomy.sample(id)
            .orElseThrow(() -> new IllegalStateException(id + " fits none of the templates."));
    String caption = id.substring(ComponentRegistry.OURS.length());
    tile.setColor(new Color(0xE4E8EC));
    tile.fillRect(2, 2, WIDTH - 4, CAPTION - 2);
    tile.drawRect(2, 2, WIDTH - 5, HEIGHT - 5);
    tile.setColor(Color.BLACK);
    tile.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
    tile.drawString(caption, (WIDTH - tile.getFontMetrics().stringWidth(caption)) / 2, 16);
    tile.translate(8, CAPTION + 2);
    new PartDiagram(anatomy.specimen().artwork(), anatomy.moved())
        .paint(tile, WIDTH - 16, HEIGHT - CAPTION - 6);
  }
}
