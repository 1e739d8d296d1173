package org.finlay.ui.tests;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.finlay.model.file.DesignFile;
import org.finlay.plot.Picture;
import org.finlay.ui.Ide;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.canvas.LayoutPage;
import org.finlay.ui.widget.PictureCanvas;

/** Finds things in the running IDE. It only looks: all input goes through {@link Hands}. */
final class Screen {
  private static final long PATIENCE_SECONDS = 120;

  private Screen() {}

  static <T> T read(Supplier<T> look) {
    return tryToRead(look, 30_000)
        .orElseThrow(() -> new AssertionError("The UI thread does not answer."));
  }

  /** Nothing if the UI thread is held up, as it is by the system's dialogs. */
  static <T> Optional<T> tryToRead(Supplier<T> look, int milliseconds) {
    if (Display.getCurrent() != null) {
      return Optional.of(look.get());
    }
    return CompletableFuture.supplyAsync(
            () -> Optional.of(look.get()), PlatformUI.getWorkbench().getDisplay()::asyncExec)
        .completeOnTimeout(Optional.empty(), milliseconds, TimeUnit.MILLISECONDS)
        .join();
  }

  static void await(String what, BooleanSupplier condition) {
    await(what, 15, condition);
  }

  /** For what may take a solve. */
  static void awaitLong(String what, BooleanSupplier condition) {
    await(what, PATIENCE_SECONDS, condition);
  }

  static OpenDesign design() {
    return read(() -> Ide.activeDesign().orElseThrow());
  }

  /** The active design as it would be saved. */
  static String text() {
    return read(() -> DesignFile.text(design().model()));
  }

  static void awaitText(String part) {
    await(
        part + " in the design",
        () -> Ide.activeDesign().isPresent() && text().contains(part) && design().isDrafted());
  }

  static LayoutPage layout() {
    return read(() -> (LayoutPage) Ide.activeEditor().orElseThrow().activePage());
  }

  /** The controls that show, those of the newest window first. */
  static <T extends Control> Stream<T> all(Class<T> type) {
    List<Shell> shells = new ArrayList<>(List.of(Display.getCurrent().getShells()));
    shells.sort(Comparator.comparing(shell -> shell.getParent() == null));
    return shells.stream().flatMap(Screen::tree).filter(type::isInstance).map(type::cast);
  }

  static <T extends Control> T find(Class<T> type, String what, int index, Predicate<T> test) {
    await(what, () -> all(type).filter(test).count() > index);
    return read(() -> all(type).filter(test).skip(index).findFirst().orElseThrow());
  }

  static Point button(String text) {
    return middle(
        find(
            Button.class,
            "the button " + text,
            0,
            button -> button.getText().replace("&", "").startsWith(text)));
  }

  /** One of the fields of some property, counted through the editor and the views. */
  static Text field(String label, int index) {
    return find(Text.class, "the field " + label, index, text -> label.equals(text.getData()));
  }

  static Point tab(String text) {
    Predicate<CTabItem> named = item -> item.getText().replace("*", "").startsWith(text);
    CTabFolder folder =
        find(
            CTabFolder.class,
            "the tab " + text,
            0,
            own -> Stream.of(own.getItems()).anyMatch(named));
    return read(
        () -> {
          Rectangle bounds =
              Stream.of(folder.getItems()).filter(named).findFirst().orElseThrow().getBounds();
          return folder.toDisplay(bounds.x + 25, bounds.y + bounds.height / 2);
        });
  }

  /** A place some pixels into the row of a table that has some text. */
  static Point row(String text, int x) {
    Predicate<TableItem> named =
        item -> item.getText(Math.max(0, item.getParent().getColumnCount() - 1)).startsWith(text);
    Table table =
        find(Table.class, "the row " + text, 0, own -> Stream.of(own.getItems()).anyMatch(named));
    return read(
        () ->
            table.toDisplay(
                x,
                Stream.of(table.getItems()).filter(named).findFirst().orElseThrow().getBounds(0).y
                    + 8));
  }

  /** It is scrolled into sight first. */
  static Point tool(String name) {
    return read(
        () -> {
          Collection<?> parts = layout().palette().getEditPartRegistry().values();
          GraphicalEditPart tool =
              parts.stream()
                  .filter(GraphicalEditPart.class::isInstance)
                  .map(GraphicalEditPart.class::cast)
                  .filter(
                      part ->
                          part.getModel() instanceof ToolEntry entry
                              && entry.getLabel().equals(name))
                  .findFirst()
                  .orElseThrow();
          layout().palette().reveal(tool);
          IFigure figure = tool.getFigure();
          org.eclipse.draw2d.geometry.Point middle = figure.getBounds().getCenter();
          figure.translateToAbsolute(middle);
          return layout().palette().getControl().toDisplay(middle.x, middle.y);
        });
  }

  /** A place on the board, in millimetres. */
  static Point board(double x, double y) {
    return read(
        () ->
            layout()
                .canvas()
                .control()
                .toDisplay(
                    (int) Math.round(layout().canvas().camera().x(x)),
                    (int) Math.round(layout().canvas().camera().y(y))));
  }

  /** It is scrolled into sight first. */
  static Point middle(Control control) {
    return read(
        () -> {
          for (Composite around = control.getParent();
              around != null;
              around = around.getParent()) {
            if (around instanceof ScrolledComposite scroller) {
              scroller.showControl(control);
            }
          }
          return control.toDisplay(control.getSize().x / 2, control.getSize().y / 2);
        });
  }

  /** Whether some label or text shows these words. */
  static boolean says(String words) {
    return read(
        () ->
            Stream.of(
                    all(Label.class).map(Label::getText),
                    all(CLabel.class).map(CLabel::getText),
                    all(Text.class).map(Text::getText))
                .flatMap(texts -> texts)
                .anyMatch(text -> text != null && text.contains(words)));
  }

  static void awaitWords(String words) {
    await("the words " + words, 40, () -> says(words));
  }

  /** The picture of some kind, once it is on the screen. */
  static PictureCanvas picture(Class<? extends Picture> kind) {
    Predicate<PictureCanvas> drawn =
        canvas -> canvas.isDrawn() && canvas.picture().filter(kind::isInstance).isPresent();
    awaitLong("a " + kind.getSimpleName(), () -> all(PictureCanvas.class).anyMatch(drawn));
    return find(PictureCanvas.class, "a picture", 0, drawn);
  }

  /** Saves the whole screen in the folder of pictures. */
  static void photograph(String name) {
    Hands.pause(500);
    ImageLoader loader = new ImageLoader();
    loader.data =
        new ImageData[] {
          read(
              () -> {
                Display display = Display.getCurrent();
                Image image =
                    new Image(display, display.getBounds().width, display.getBounds().height);
                GC gc = new GC(display);
                gc.copyArea(image, 0, 0);
                gc.dispose();
                ImageData data = image.getImageData();
                image.dispose();
                return data;
              })
        };
    File folder = new File(System.getProperty("finlay.pictures"));
    folder.mkdirs();
    loader.save(new File(folder, name + ".png").getPath(), SWT.IMAGE_PNG);
  }

  private static void await(String what, long seconds, BooleanSupplier condition) {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
    while (!read(condition::getAsBoolean)) {
      if (System.nanoTime() > end) {
        photograph("failed-" + what.replaceAll("\\W+", "-"));
        fail(
            "Waited in vain for "
                + what
                + read(() -> Ide.activeDesign().map(design -> "\n" + text()).orElse("")));
      }
      Hands.pause(30);
    }
  }

  private static Stream<Control> tree(Control control) {
    return !control.isVisible()
        ? Stream.empty()
        : Stream.concat(
            Stream.of(control),
            control instanceof Composite parent
                ? Stream.of(parent.getChildren()).flatMap(Screen::tree)
                : Stream.empty());
  }
}
