package org.finlay.ui.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.finlay.edit.draft.Draft;
import org.finlay.edit.property.Captions;
import org.finlay.model.design.Element;
import org.finlay.ui.DesignView;
import org.finlay.ui.Ide;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.widget.Icons;
import org.finlay.ui.widget.RowViewer;
import org.locationtech.jts.geom.Coordinate;

/** Lists the design's faults, warnings and broken rules. Picking one goes to its place. */
public final class ProblemsView extends DesignView {
  private static final int MOST = 200;

  /** A finding, or without one the words that there is none. */
  private record Row(Optional<Draft.Finding> finding) {
    String text() {
      return finding
          .map(own -> Captions.capitalised(own.problem().toString()))
          .orElse("No problems.");
    }

    boolean concerns(List<Element> elements) {
      return finding
          .map(Draft.Finding::element)
          .filter(
              own ->
                  elements.contains(own)
                      || own.eContainer() != null && elements.contains(own.eContainer()))
          .isPresent();
    }
  }

  public ProblemsView() {
    super("A design's faults and warnings show here.");
  }

  @Override
  protected void fill(Composite area, OpenDesign design) {
    RowViewer<Row> viewer = new RowViewer<>(area, Row.class, SWT.NONE);
    viewer.label(
        Row::text,
        row ->
            row.finding.map(own -> Icons.image(own.isError() ? "error" : "warning")).orElse(null));
    Table table = viewer.getTable();
    // GTK selects the first row when the view gets the focus, which is no reason to go anywhere.
    table.addListener(SWT.MouseUp, event -> go(viewer, design));
    table.addListener(
        SWT.KeyUp,
        event -> {
          if (event.keyCode == SWT.ARROW_UP
              || event.keyCode == SWT.ARROW_DOWN
              || event.keyCode == SWT.CR) {
            go(viewer, design);
          }
        });
    design.follow(
        table,
        () -> list(viewer, design),
        OpenDesign.Aspect.DRAFT,
        OpenDesign.Aspect.VIOLATIONS,
        OpenDesign.Aspect.SELECTION);
  }

  private static void go(RowViewer<Row> viewer, OpenDesign design) {
    Optional<Draft.Finding> picked = viewer.picked().flatMap(Row::finding);
    if (picked.isEmpty()) {
      viewer.pick(Optional.empty());
      return;
    }
    design.pointAt(picked.get().spot().map(Coordinate::copy));
    picked
        .map(Draft.Finding::element)
        .filter(design::holds)
        .ifPresent(element -> Ide.activeEditor().ifPresent(editor -> editor.reveal(element)));
  }

  /** The picked row stays if its element is selected; otherwise the first of such an element is. */
  private void list(RowViewer<Row> viewer, OpenDesign design) {
    List<Draft.Finding> findings =
        Stream.concat(design.draft().findings().stream(), design.violations().stream()).toList();
    setPartName(findings.isEmpty() ? "Problems" : "Problems (" + findings.size() + ")");
    List<Row> rows = findings.stream().limit(MOST).map(Optional::of).map(Row::new).toList();
    viewer.show(rows.isEmpty() ? List.of(new Row(Optional.empty())) : rows);
    viewer.pick(
        Stream.concat(viewer.picked().stream(), rows.stream())
            .filter(row -> row.concerns(design.selection()))
            .findFirst());
  }
}
