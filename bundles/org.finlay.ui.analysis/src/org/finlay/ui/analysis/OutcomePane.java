package org.finlay.ui.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.finlay.analysis.EntryException;
import org.finlay.analysis.Source;
import org.finlay.edit.property.Captions;
import org.finlay.touchstone.Touchstone;
import org.finlay.ui.Ide;
import org.finlay.ui.Latest;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.widget.Icons;
import org.finlay.ui.widget.PictureCanvas;
import org.finlay.ui.widget.Widgets;

/**
 * A picture beside its figures. Both are worked out in the background, and a fault takes their
 * place.
 */
final class OutcomePane {
  private static final List<String> PICTURES = List.of(".png", ".svg", ".csv");

  /** Work that may ask another process. */
  interface Work {
    Outcome run() throws IOException;
  }

  private final PictureCanvas canvas;
  private final Text readout;
  private final Latest<Outcome> working = new Latest<>(this::show);
  private Outcome shown = Outcome.saying("");

  OutcomePane(Composite parent) {
    SashForm sash = Widgets.filling(new SashForm(parent, SWT.HORIZONTAL));
    canvas = new PictureCanvas(sash, SWT.NONE);
    readout = new Text(sash, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    readout.setBackground(Icons.PAPER);
    readout.setForeground(Icons.INK);
    readout.setFont(JFaceResources.getTextFont());
    sash.setWeights(66, 34);
  }

  /** Runs an action now and after each change to some aspects of a design, while the pane lives. */
  void follow(OpenDesign design, Runnable action, OpenDesign.Aspect... aspects) {
    design.follow(canvas, action, aspects);
  }

  void request(Work work) {
    if (canvas.picture().isEmpty()) {
      canvas.say("Working out the picture…");
    }
    working.request(
        () -> {
          try {
            return work.run();
          } catch (EntryException e) {
            return Outcome.saying(Captions.capitalised(e.getMessage()));
          } catch (CancellationException e) {
            return Outcome.saying("");
          } catch (IOException | RuntimeException e) {
            return Outcome.saying(Ide.explain(e));
          }
        });
  }

  void say(String words) {
    request(() -> Outcome.saying(words));
  }

  Optional<Source> network() {
    return shown.made();
  }

  /**
   * Asks for a file. Its ending chooses between the picture, its numbers, and the network as S, Z
   * or Y.
   */
  void save(Path suggestion) {
    Outcome outcome = shown;
    Map<String, Touchstone.Kind> kinds = new LinkedHashMap<>();
    outcome
        .made()
        .map(Source::network)
        .ifPresent(
            network ->
                Stream.of(Touchstone.Kind.values())
                    .forEach(kind -> kinds.put(kind.ending(network), kind)));
    outcome
        .picture()
        .flatMap(
            any ->
                Ide.chooseOutput(
                    "Save",
                    suggestion,
                    Stream.concat(kinds.keySet().stream(), PICTURES.stream())
                        .toArray(String[]::new)))
        .ifPresent(
            file -> {
              Touchstone.Kind kind =
                  kinds.get(
                      file.toString().replaceFirst("(?s).*(?=\\.)", "").toLowerCase(Locale.ROOT));
              PictureCanvas.write(
                  file,
                  () ->
                      kind == null
                          ? outcome.picture().orElseThrow().bytes(file)
                          : outcome.made().orElseThrow().touchstone(kind));
            });
  }

  private void show(Outcome outcome) {
    if (!canvas.isDisposed()) {
      shown = outcome;
      outcome.picture().ifPresentOrElse(canvas::show, () -> canvas.say(outcome.otherwise()));
      readout.setText(String.join("\n", outcome.lines()));
    }
  }
}
