package org.finlay.ui.canvas;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.gef.palette.PaletteContainer;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.IContentProposalListener;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.finlay.ui.Ide;
import org.finlay.ui.widget.Widgets;

/** Picks a tool of the palette by its key, or by some words of its name. */
final class ToolFinder {
  private static final Map<Character, String> KEYS =
      new TreeMap<>(
          Map.of(
              'r',
              "Rectangle",
              'c',
              "Circle",
              'g',
              "Polygon",
              'l',
              "Path",
              's',
              "Slot",
              'v',
              "Via",
              't',
              "Text",
              'p',
              "Port",
              'm',
              "Measure",
              'd',
              "Dimension"));

  private final PaletteViewer palette;

  /** The keys work on the canvas while nothing is being drawn. */
  ToolFinder(Composite parent, PaletteViewer palette, LayoutCanvas canvas) {
    this.palette = palette;
    Text field = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH);
    field.setData("Find a tool");
    field.setMessage("Find a tool (/)");
    field.setToolTipText(
        KEYS.entrySet().stream()
            .map(key -> Character.toUpperCase(key.getKey()) + "   " + key.getValue())
            .collect(Collectors.joining("\n", "On the canvas, one key picks a tool:\n", "")));
    GridDataFactory.fillDefaults().applyTo(field);
    ContentProposalAdapter offers =
        new ContentProposalAdapter(
            field,
            new TextContentAdapter(),
            (words, position) ->
                matching(words)
                    .map(tool -> new ContentProposal(tool.getLabel()))
                    .toArray(IContentProposal[]::new),
            null,
            null);
    offers.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_IGNORE);
    Consumer<String> pick =
        words ->
            matching(words)
                .findFirst()
                .ifPresent(
                    tool -> {
                      field.setText("");
                      palette.setActiveTool(tool);
                    });
    offers.addContentProposalListener(
        (IContentProposalListener) proposal -> Ide.later(() -> pick.accept(proposal.getContent())));
    field.addListener(SWT.DefaultSelection, event -> pick.accept(field.getText()));
    Runnable browse = () -> new PartGallery(pick).open();
    GridDataFactory.fillDefaults()
        .applyTo(Widgets.button(parent, "Browse Parts (B)", "component", browse));
    canvas
        .control()
        .addListener(
            SWT.KeyDown,
            event -> {
              if (event.character == '/'
                  && canvas.tool().filter(SelectTool.class::isInstance).isPresent()) {
                field.setFocus();
              } else if (event.stateMask == 0
                  && event.character == 'b'
                  && canvas.tool().filter(SelectTool.class::isInstance).isPresent()) {
                Ide.later(browse);
              } else if (event.stateMask == 0
                  && KEYS.containsKey(event.character)
                  && canvas.tool().filter(SelectTool.class::isInstance).isPresent()) {
                // The tool would take this very key for the start of a typed point.
                Ide.later(() -> pick.accept(KEYS.get(event.character)));
              }
            });
  }

  /** Whether a name has all of some words. */
  static boolean matches(String name, String words) {
    return Stream.of(words.strip().toLowerCase(Locale.ROOT).split("\\s+"))
        .allMatch(name.toLowerCase(Locale.ROOT)::contains);
  }

  /** The shortest name first. */
  private Stream<ToolEntry> matching(String words) {
    return tools(palette.getPaletteRoot())
        .filter(tool -> !words.isBlank() && matches(tool.getLabel(), words))
        .sorted(Comparator.comparingInt(tool -> tool.getLabel().length()));
  }

  private static Stream<ToolEntry> tools(Object entry) {
    if (entry instanceof PaletteContainer container) {
      List<?> children = container.getChildren();
      return children.stream().flatMap(ToolFinder::tools);
    }
    return entry instanceof ToolEntry tool ? Stream.of(tool) : Stream.empty();
  }
}
