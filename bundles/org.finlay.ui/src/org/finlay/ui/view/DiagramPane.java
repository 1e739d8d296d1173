package org.finlay.ui.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.finlay.edit.Anatomy;
import org.finlay.edit.Attributes;
import org.finlay.edit.Specimen;
import org.finlay.edit.draft.Snapshot;
import org.finlay.layout.Blueprint;
import org.finlay.model.DesignException;
import org.finlay.model.design.Component;
import org.finlay.model.design.Design;
import org.finlay.model.design.Element;
import org.finlay.plot.PartDiagram;
import org.finlay.ui.Ide;
import org.finlay.ui.Latest;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.widget.PictureCanvas;
import org.finlay.ui.widget.Widgets;

/** The diagram of the selected component, and the figures that its closed forms give. */
final class DiagramPane {
  private static final int HEIGHT = 130;

  private final OpenDesign design;
  private final PictureCanvas canvas;
  private final Label figures;
  private final Latest<Optional<Anatomy>> drawing = new Latest<>(this::accept);

  /** The texts that the diagram depends on. Moving the component changes none. */
  private List<String> shown = List.of();

  /** The diagram goes under the sheet's heading, and the figures at its end. */
  DiagramPane(Composite sheet, OpenDesign design) {
    this.design = design;
    canvas = new PictureCanvas(sheet, SWT.NO_FOCUS);
    GridDataFactory.fillDefaults().hint(100, HEIGHT).applyTo(canvas);
    canvas.moveBelow(sheet.getChildren()[0]);
    figures = Widgets.paragraph(sheet, "");
    Stream.of(canvas, figures).forEach(control -> Widgets.include(control, false));
  }

  void show(List<Element> selection) {
    Optional<Component> one =
        selection.stream()
            .filter(
                element ->
                    selection.size() == 1
                        && element instanceof Component component
                        && !Blueprint.isDesign(component))
            .map(Component.class::cast)
            .findFirst();
    List<String> texts =
        one.stream()
            .flatMap(
                component ->
                    Stream.of(
                            Stream.of(component.getType()),
                            Stream.concat(
                                    component.getArguments().stream(),
                                    design.model().getVariables().stream())
                                .map(
                                    named ->
                                        Attributes.get(named, "name")
                                            + "="
                                            + Attributes.get(named, "value")),
                            design.artwork().stream().map(artwork -> artwork.stack().toString()))
                        .flatMap(all -> all))
            .toList();
    if (texts.equals(shown)) {
      return;
    }
    if (texts.isEmpty() != shown.isEmpty()) {
      Stream.of(canvas, figures).forEach(control -> Widgets.include(control, one.isPresent()));
      accept(Optional.empty());
    }
    shown = texts;
    one.ifPresent(
        component ->
            drawing.prepare(
                () -> {
                  Design copy = new Snapshot(design.model()).design();
                  Component own = EcoreUtil.copy(component);
                  return () -> {
                    try {
                      return Optional.of(Anatomy.of(copy, own));
                    } catch (DesignException e) {
                      return Optional.empty(); // The Problems view says why.
                    }
                  };
                }));
  }

  private void accept(Optional<Anatomy> found) {
    if (!canvas.isDisposed()) {
      found.ifPresentOrElse(
          anatomy -> canvas.show(new PartDiagram(anatomy.specimen().artwork(), anatomy.moved())),
          () -> canvas.say(""));
      figures.setText(Ide.plain(found.map(Anatomy::specimen).map(Specimen::inWords).orElse("")));
      Widgets.reflow(figures);
    }
  }
}
