package org.finlay.ui.importing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.finlay.edit.property.Captions;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.DesignException;
import org.finlay.model.design.Shape;
import org.finlay.readers.ReadOptions;
import org.finlay.readers.extraction.BoardNets;
import org.finlay.readers.extraction.Extraction;
import org.finlay.ui.Designs;
import org.finlay.ui.Ide;
import org.finlay.ui.Latest;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.widget.Widgets;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Lets the user pick nets from a list or on the board, shows what would be cut out, and opens that
 * as a design.
 */
final class ExtractDialog extends Dialog {
  /** A click may miss a line by this share of the board's size. */
  private static final double REACH = 0.005;

  /** The picked nets' copper, and the design that they give or why they give none. */
  private record Outcome(List<Geometry> copper, Optional<Extraction.Extracted> cut, String words) {}

  private final Artwork artwork;
  private final String name;
  private final Set<String> picked = new LinkedHashSet<>();
  private final Latest<Outcome> outcomes = new Latest<>(this::show);
  private BoardNets board;
  private Table nets;
  private Text filter;
  private Text margin;
  private BoardPreview preview;
  private Text messages;
  private Optional<Extraction.Extracted> cut = Optional.empty();

  ExtractDialog(OpenDesign design) {
    super(Ide.shell());
    artwork = design.artwork().orElseThrow();
    name = design.file().name();
    design.selection().stream()
        .filter(Shape.class::isInstance)
        .map(shape -> ((Shape) shape).getNet())
        .filter(Objects::nonNull)
        .forEach(picked::add);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Extract Nets");
    Composite area = (Composite) super.createDialogArea(parent);
    SashForm sash = new SashForm(area, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(1000, 600).applyTo(sash);
    Composite left = new Composite(sash, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(left);
    filter = field(left, "Find", "part of a name", this::list);
    nets = new Table(left, SWT.CHECK | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).span(2, 1).hint(100, 100).applyTo(nets);
    nets.addListener(
        SWT.Selection,
        event -> {
          if (event.detail == SWT.CHECK) {
            toggle(((TableItem) event.item).getText());
          }
        });
    margin = field(left, "Margin", "2 mm", this::request);
    Composite right = new Composite(sash, SWT.NONE);
    GridLayoutFactory.fillDefaults().extendedMargins(8, 0, 0, 0).applyTo(right);
    preview = Widgets.filling(new BoardPreview(right, box -> {}, this::pick));
    preview.show(artwork);
    messages = new Text(right, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
    GridDataFactory.fillDefaults().hint(100, 130).applyTo(messages);
    sash.setWeights(25, 75);
    list();
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "Open as a Design", true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    request();
  }

  @Override
  protected void okPressed() {
    super.okPressed();
    Designs.create(cut.orElseThrow().design(), name + "-nets");
  }

  private static Text field(Composite parent, String label, String hint, Runnable changed) {
    Widgets.label(parent, label);
    Text field = new Text(parent, SWT.BORDER);
    field.setData(label);
    field.setMessage(hint);
    field.addListener(SWT.Modify, event -> changed.run());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
    return field;
  }

  private void list() {
    nets.removeAll();
    for (String net : artwork.nets()) {
      if (picked.contains(net)
          || net.toLowerCase(Locale.ROOT)
              .contains(filter.getText().strip().toLowerCase(Locale.ROOT))) {
        TableItem item = new TableItem(nets, SWT.NONE);
        item.setText(net);
        item.setChecked(picked.contains(net));
      }
    }
  }

  private void pick(Coordinate place) {
    Ide.inBackground(
        "Extract Nets",
        () -> board().signalAt(place, REACH * artwork.outline().getEnvelopeInternal().maxExtent()),
        net -> {
          if (net.isPresent() && !nets.isDisposed()) {
            toggle(net.get());
            list();
          }
        });
  }

  private void toggle(String net) {
    if (!picked.remove(net)) {
      picked.add(net);
    }
    request();
  }

  private void request() {
    getButton(IDialogConstants.OK_ID).setEnabled(false);
    messages.setText("Working…");
    List<String> wanted = List.copyOf(picked);
    String reach = margin.getText();
    outcomes.request(() -> attempt(wanted, reach));
  }

  private Outcome attempt(List<String> wanted, String reach) {
    List<Geometry> copper = new ArrayList<>(board().copper(Set.copyOf(wanted)));
    if (wanted.isEmpty()) {
      return new Outcome(copper, Optional.empty(), "Click a line on the board, or tick its net.");
    }
    try {
      Extraction.Extracted found =
          Extraction.of(
              board(),
              wanted,
              reach.isBlank() ? Extraction.USUAL_MARGIN : ReadOptions.length("the margin", reach));
      Geometry outline = found.artwork().outline();
      copper.add(
          outline
              .getBoundary()
              .buffer(REACH / 4 * artwork.outline().getEnvelopeInternal().maxExtent(), 1));
      return new Outcome(
          copper,
          Optional.of(found),
          Stream.of(
                  IntStream.range(0, found.ports().size())
                      .mapToObj(port -> "Port " + (port + 1) + ": " + found.ports().get(port)),
                  found.notes().stream(),
                  found.warnings().stream().map(Captions::capitalised))
              .flatMap(lines -> lines)
              .collect(Collectors.joining("\n")));
    } catch (DesignException | IllegalArgumentException e) {
      return new Outcome(copper, Optional.empty(), Captions.capitalised(e.getMessage()));
    }
  }

  private void show(Outcome outcome) {
    if (!messages.isDisposed() && outcomes.isIdle()) {
      cut = outcome.cut();
      preview.mark(outcome.copper());
      messages.setText(outcome.words());
      getButton(IDialogConstants.OK_ID).setEnabled(cut.isPresent());
    }
  }

  /** Tracing a large board's nets takes a while, so no one asks for this on the UI thread. */
  private synchronized BoardNets board() {
    if (board == null) {
      board = new BoardNets(artwork);
    }
    return board;
  }
}
