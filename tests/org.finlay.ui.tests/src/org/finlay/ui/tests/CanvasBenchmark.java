package org.finlay.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IWorkbenchPage;
import org.finlay.edit.Arranging;
import org.finlay.model.design.Item;
import org.finlay.ui.Ide;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.canvas.LayoutCanvas;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

/**
 * Times the canvas on boards of 10 000 vias, for tests/benchmarks/run. It is not one of the tests.
 */
class CanvasBenchmark extends Session {
  private static final int ROUNDS = 30;

  private final List<String> rows = new ArrayList<>();

  @Test
  void measure() throws IOException {
    measure("one array", "<viaArray columns='100' rows='100' pitch='0.9' diameter='0.4'/>");
    measure(
        "separate items",
        IntStream.range(0, 10_000)
            .mapToObj(
                i ->
                    "<via x='"
                        + (i % 100 - 49.5) * 0.9
                        + "' y='"
                        + (i / 100 - 49.5) * 0.9
                        + "' diameter='0.4'/>")
            .collect(Collectors.joining()));
    Files.write(Path.of(System.getProperty("finlay.work"), "canvas.tsv"), rows);
  }

  private void measure(String kind, String vias) throws IOException {
    open(
        kind,
        example("finline")
            .replace("value=\"6\"", "value=\"100\"")
            .replace("g + 2*d + 2*phi + 2", "100")
            .replace("<component", vias + "<component"));
    assertTrue(Screen.read(() -> Screen.design().artwork().orElseThrow().holes().size()) > 10_000);
    LayoutCanvas canvas = Screen.layout().canvas();
    resize(IWorkbenchPage.STATE_MAXIMIZED);
    Hands.pause(1000);
    Point size = Screen.read(canvas.control()::getSize);
    assertTrue(size.x > 1000 && size.y > 600, "the canvas fills the window");
    // Each round is one notch of the wheel to pan, and one to zoom.
    double slowest = 0;
    for (int level = 0; level < 8; level++) {
      slowest =
          Math.max(
              slowest,
              median(
                  round ->
                      act(
                          () -> {
                            canvas.camera().pan(round % 6 < 3 ? 60 : -60, 0);
                            canvas
                                .camera()
                                .zoom(round % 2 == 0 ? 1.25 : 0.8, size.x / 2, size.y / 2);
                            paint(canvas);
                          })));
      act(() -> canvas.camera().zoom(1.6, size.x / 2, size.y / 2));
    }
    rows.add(
        "Pan and zoom at the slowest of 8 zooms, 10 000 vias as "
            + kind
            + " (ms)\t"
            + slowest
            + "\t30");
    act(() -> canvas.camera().zoom(Math.pow(1.6, -8), size.x / 2, size.y / 2));
    OpenDesign design = Screen.design();
    rows.add(
        "From an edit to its picture, 10 000 vias as "
            + kind
            + " (ms)\t"
            + median(
                round -> {
                  act(
                      () ->
                          design.edit(
                              "Move",
                              () ->
                                  new Arranging(design.model())
                                      .move(design.model().getItems().subList(0, 1), 0.01, 0)));
                  awaitPicture(design, canvas);
                })
            + "\t100");
    resize(IWorkbenchPage.STATE_RESTORED);
    measureDrag(kind, vias);
  }

  /**
   * The bend of the connected feed, which pulls the coupler and four lines along, beside the vias.
   */
  private void measureDrag(String kind, String vias) throws IOException {
    open(
        "feed, " + kind,
        example("connected-feed")
            .replaceFirst("<outline[^>]*>", "<outline width='120' height='120'/>" + vias)
            .replaceAll("<wavePort[^>]*>", "")
            .replace("name=\"coupler\"", "name=\"coupler\" y=\"52\""));
    LayoutCanvas canvas = Screen.layout().canvas();
    resize(IWorkbenchPage.STATE_MAXIMIZED);
    Hands.pause(1000);
    OpenDesign design = Screen.design();
    Item bend =
        Screen.read(
            () ->
                design.model().getItems().stream()
                    .filter(item -> "bend".equals(item.getName()))
                    .findFirst()
                    .orElseThrow());
    Supplier<Coordinate> place =
        () ->
            Screen.read(
                () ->
                    design
                        .draft()
                        .marks()
                        .of(bend)
                        .get(0)
                        .shape()
                        .getInteriorPoint()
                        .getCoordinate());
    Coordinate start = place.get();
    Point grip =
        Screen.read(
            () -> new Point((int) canvas.camera().x(start.x), (int) canvas.camera().y(start.y)));
    act(() -> design.select(List.of(bend)));
    mouse(canvas, SWT.MouseDown, grip.x, grip.y);
    rows.add(
        "A step of dragging a connected part, 10 000 vias as "
            + kind
            + " (ms)\t"
            + median(
                round -> {
                  mouse(canvas, SWT.MouseMove, grip.x + 10 * (round + 1), grip.y);
                  while (Screen.read(() -> canvas.ghost().isEmpty())) {
                    Hands.pause(1);
                  }
                  act(() -> paint(canvas));
                })
            + "\t50");
    long dropped = System.nanoTime();
    mouse(canvas, SWT.MouseUp, grip.x + 10 * ROUNDS, grip.y);
    awaitPicture(design, canvas);
    rows.add(
        "From its drop to its picture, 10 000 vias as "
            + kind
            + " (ms)\t"
            + (System.nanoTime() - dropped) / 1e6);
    assertTrue(place.get().x > start.x + 10, "the bend has moved");
    resize(IWorkbenchPage.STATE_RESTORED);
  }

  /** Of the left button, and without the X server, whose own tool takes longer than the step. */
  private static void mouse(LayoutCanvas canvas, int type, int x, int y) {
    Event event = new Event();
    event.x = x;
    event.y = y;
    event.button = type == SWT.MouseMove ? 0 : 1;
    event.stateMask = type == SWT.MouseDown ? 0 : SWT.BUTTON1;
    act(() -> canvas.control().notifyListeners(type, event));
  }

  private static void awaitPicture(OpenDesign design, LayoutCanvas canvas) {
    while (!Screen.read(design::isDrafted)) {
      Hands.pause(1);
    }
    act(() -> paint(canvas));
  }

  private static void resize(int state) {
    act(() -> Ide.page().setPartState(Ide.page().getActivePartReference(), state));
  }

  /** Runs the event loop until the canvas has been painted and the X server has done its part. */
  private static void paint(LayoutCanvas canvas) {
    AtomicBoolean painted = new AtomicBoolean();
    Listener listener = event -> painted.set(true);
    canvas.control().addListener(SWT.Paint, listener);
    canvas.control().redraw();
    while (!painted.get()) {
      if (!Display.getCurrent().readAndDispatch() && !painted.get()) {
        Display.getCurrent().sleep();
      }
    }
    canvas.control().removeListener(SWT.Paint, listener);
    Display.getCurrent().getCursorLocation();
  }

  private static double median(IntConsumer step) {
    return IntStream.range(0, ROUNDS)
        .mapToDouble(
            round -> {
              long start = System.nanoTime();
              step.accept(round);
              return (System.nanoTime() - start) / 1e6;
            })
        .sorted()
        .skip(ROUNDS / 2)
        .findFirst()
        .orElseThrow();
  }
}
