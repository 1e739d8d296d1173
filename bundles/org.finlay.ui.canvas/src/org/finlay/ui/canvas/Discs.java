package org.finlay.ui.canvas;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Display;
import org.finlay.edit.draft.Mark;
import org.finlay.layout.artwork.Areas;
import org.finlay.ui.Latest;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Paints discs of one colour: a few as paths, and many as a {@link DiscStamp}. Making one takes
 * longer than a frame. So while the camera moves, the last one is shifted and stretched, and the
 * next is made in the background.
 */
final class Discs {
  private static final int MOST_AS_PATHS = 150;

  /** A stamp reaches this many pixels out of sight. */
  private static final int MARGIN = 64;

  /** Cairo takes a much slower filter to shrink an image further. */
  private static final double LEAST_STRETCH = 0.76;

  private static final double MOST_STRETCH = 2;

  /** A stretched stamp is replaced once the camera has stood this long. */
  private static final int REST_MILLISECONDS = 80;

  private final Color colour;
  private final LayoutCanvas canvas;
  private final Latest<Runnable> stamping = new Latest<>(Runnable::run);
  private final Runnable renew = this::renew;

  /** The x, y and radius of each on the board. */
  private double[] discs = new double[0];

  private DiscStamp stamp;

  Discs(Color colour, LayoutCanvas canvas) {
    this.colour = colour;
    this.canvas = canvas;
  }

  /** The marks are holes. */
  void paint(Brush brush, List<Mark> holes) {
    adopt(holes);
    Camera camera = brush.camera();
    Envelope window = camera.window(0);
    int[] seen = within(window);
    brush.with(colour, 255, 1);
    if (seen.length <= MOST_AS_PATHS) {
      for (int i : seen) {
        double radius = Math.max(DiscStamp.LEAST_RADIUS, camera.scale() * discs[i + 2]);
        brush.fill(
            Areas.disc(
                discs[i],
                discs[i + 1],
                2 * radius / camera.scale(),
                4 * (int) Math.min(200, 3 + Math.sqrt(radius))));
      }
      return;
    }
    double stretch = stamp == null ? 0 : camera.scale() / stamp.scale();
    if (stretch < LEAST_STRETCH || stretch > MOST_STRETCH) {
      replace(plan().get());
    } else if (!stamp.area().covers(extent(seen).intersection(window))) {
      renew();
    } else if (!stamp.isSharp(camera)) {
      Display.getCurrent().timerExec(REST_MILLISECONDS, renew);
    }
    stamp.paint(brush);
  }

  void dispose() {
    discs = new double[0];
    replace(null);
  }

  private void adopt(List<Mark> holes) {
    double[] now = new double[3 * holes.size()];
    for (int i = 0; i < holes.size(); i++) {
      Coordinate at = holes.get(i).shape().getCoordinate();
      now[3 * i] = at.x;
      now[3 * i + 1] = at.y;
      now[3 * i + 2] = holes.get(i).radius();
    }
    if (!Arrays.equals(now, discs)) {
      discs = now;
      replace(null);
    }
  }

  /** Where those start that reach into an area. */
  private int[] within(Envelope area) {
    return IntStream.range(0, discs.length / 3)
        .map(disc -> 3 * disc)
        .filter(
            i ->
                discs[i] + discs[i + 2] > area.getMinX()
                    && discs[i] - discs[i + 2] < area.getMaxX()
                    && discs[i + 1] + discs[i + 2] > area.getMinY()
                    && discs[i + 1] - discs[i + 2] < area.getMaxY())
        .toArray();
  }

  private Envelope extent(int[] some) {
    Envelope extent = new Envelope();
    for (int i : some) {
      extent.expandToInclude(discs[i] - discs[i + 2], discs[i + 1] - discs[i + 2]);
      extent.expandToInclude(discs[i] + discs[i + 2], discs[i + 1] + discs[i + 2]);
    }
    return extent;
  }

  /** The work of stamping what is in sight now, which any thread may do. */
  private Supplier<DiscStamp> plan() {
    Camera camera = canvas.camera();
    Envelope window = camera.window(MARGIN);
    Envelope area = extent(within(window)).intersection(window);
    // Two more pixels hold the soft edges.
    Coordinate corner =
        camera.onBoard(
            Math.floor(camera.x(area.getMinX())) - 2, Math.floor(camera.y(area.getMaxY())) - 2);
    double scale = camera.scale();
    Point size =
        new Point((int) (scale * area.getWidth()) + 6, (int) (scale * area.getHeight()) + 6);
    Display display = Display.getCurrent();
    RGB rgb = colour.getRGB();
    double[] all = discs;
    return () -> DiscStamp.of(display, rgb, all, corner, scale, size);
  }

  /** One that is under way paints the canvas when it ends, which asks again if it must. */
  private void renew() {
    if (stamp == null || !stamping.isIdle()) {
      return;
    }
    DiscStamp old = stamp;
    Supplier<DiscStamp> work = plan();
    stamping.request(
        () -> {
          DiscStamp fresh = work.get();
          return () -> {
            if (stamp == old) {
              replace(fresh);
            } else {
              fresh.image().dispose();
            }
            if (stamp != null) {
              canvas.repaint();
            }
          };
        });
  }

  private void replace(DiscStamp fresh) {
    if (stamp != null) {
      stamp.image().dispose();
    }
    stamp = fresh;
  }
}
