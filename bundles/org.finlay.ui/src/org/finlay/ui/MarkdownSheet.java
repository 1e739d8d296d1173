package org.finlay.ui;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.finlay.ui.widget.Icons;
import org.finlay.ui.widget.Widgets;

/**
 * Lays out the Markdown that the manual is written in: headings, paragraphs, lists, tables, code
 * and pictures. It needs no browser, which a Linux desktop may lack.
 */
final class MarkdownSheet {
  private static final Pattern PICTURE = Pattern.compile("!\\[(.*)]\\((.*)\\)");
  private static final String ITEM = "(-|\\d+\\.) .*";
  private static final int WIDEST_PICTURE = 780;

  /** A column whose cells have no more letters keeps its width. */
  private static final int SHORT_CELL = 24;

  private final Composite sheet;
  private final Path folder;
  private final Consumer<String> follow;
  private final Map<String, Control> headings = new HashMap<>();

  /** Pictures are sought from a folder, and a link that is clicked is handed over. */
  MarkdownSheet(Composite sheet, Path folder, Consumer<String> follow) {
    this.sheet = sheet;
    this.folder = folder;
    this.follow = follow;
  }

  void fill(String markdown) {
    Deque<String> lines = new ArrayDeque<>(markdown.lines().toList());
    while (!lines.isEmpty()) {
      String line = lines.pop();
      Matcher picture = PICTURE.matcher(line);
      if (line.startsWith("```")) {
        code(take(lines, next -> !next.startsWith("```")));
        lines.poll();
      } else if (line.startsWith("    ")) {
        lines.push(line);
        code(take(lines, next -> next.startsWith("    ")));
      } else if (line.startsWith("|")) {
        lines.push(line);
        table(take(lines, next -> next.startsWith("|")));
      } else if (line.startsWith("#")) {
        addHeading(line);
      } else if (picture.matches()) {
        picture(picture.group(2), picture.group(1));
      } else if (!line.isBlank() && !line.startsWith("<!--")) {
        String rest = String.join(" ", take(lines, next -> !next.isBlank() && !next.matches(ITEM)));
        GridDataFactory.fillDefaults()
            .grab(true, false)
            .hint(200, SWT.DEFAULT)
            .indent(line.matches(ITEM) ? 14 : 0, 2)
            .applyTo(
                words(sheet, (line.replaceFirst("^- ", "• ") + " " + rest).replaceAll(" +", " ")));
      }
    }
  }

  /** By its name in a link. */
  Optional<Control> heading(String anchor) {
    return Optional.ofNullable(headings.get(anchor));
  }

  private static List<String> take(Deque<String> lines, Predicate<String> belongs) {
    List<String> taken = new ArrayList<>();
    while (!lines.isEmpty() && belongs.test(lines.peek())) {
      taken.add(lines.pop());
    }
    return taken;
  }

  private void addHeading(String line) {
    String title = line.replaceFirst("#+ *", "").replace("`", "");
    Label heading = Widgets.heading(sheet, title);
    int larger = line.startsWith("###") ? 1 : line.startsWith("##") ? 3 : 6;
    heading.setFont(
        new LocalResourceManager(JFaceResources.getResources(), heading)
            .create(FontDescriptor.createFrom(heading.getFont()).increaseHeight(larger)));
    headings.put(
        title.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'), heading);
  }

  private void code(List<String> lines) {
    Text code = new Text(sheet, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP);
    code.setText(String.join("\n", lines).stripIndent());
    code.setFont(JFaceResources.getTextFont());
    code.setForeground(Icons.INK);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(200, SWT.DEFAULT)
        .indent(14, 2)
        .applyTo(code);
  }

  private void table(List<String> lines) {
    List<String[]> rows =
        lines.stream()
            .filter(line -> !line.matches("[-|: ]+"))
            .map(line -> line.substring(1).split("(?<!\\\\)\\|", -1))
            .toList();
    int columns = rows.stream().mapToInt(row -> row.length - 1).min().orElse(0);
    Composite table = new Composite(sheet, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(columns)
        .spacing(14, 5)
        .margins(0, 4)
        .applyTo(table);
    GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(table);
    int[] letters =
        IntStream.range(0, columns)
            .map(
                column ->
                    rows.stream()
                        .mapToInt(row -> row[column].replaceAll("]\\(.*?\\)|[`*]", "").length())
                        .max()
                        .orElse(0))
            .toArray();
    for (String[] row : rows) {
      for (int column = 0; column < columns; column++) {
        StyledWords cell = words(table, row[column].replace("\\|", "|"));
        if (row == rows.get(0)) {
          cell.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        }
        boolean wraps = letters[column] > SHORT_CELL;
        GridDataFactory.fillDefaults()
            .grab(wraps, false)
            .hint(wraps ? Math.min(200, letters[column]) : SWT.DEFAULT, SWT.DEFAULT)
            .applyTo(cell);
      }
    }
  }

  private void picture(String file, String caption) {
    try {
      ImageData pixels = new ImageData(folder.resolve(file).toString());
      int width = Math.min(WIDEST_PICTURE, pixels.width);
      int height = pixels.height * width / pixels.width;
      Image image = new Image(sheet.getDisplay(), pixels);
      Canvas canvas = new Canvas(sheet, SWT.NO_FOCUS);
      GridDataFactory.swtDefaults().hint(width, height).applyTo(canvas);
      canvas.addListener(
          SWT.Paint,
          event -> {
            event.gc.setInterpolation(SWT.HIGH);
            event.gc.drawImage(image, 0, 0, pixels.width, pixels.height, 0, 0, width, height);
          });
      canvas.addListener(SWT.Dispose, event -> image.dispose());
    } catch (SWTException e) {
      Widgets.paragraph(sheet, "A picture is missing: " + caption);
    }
  }

  private StyledWords words(Composite parent, String markdown) {
    return new StyledWords(parent, markdown.strip(), follow);
  }
}
