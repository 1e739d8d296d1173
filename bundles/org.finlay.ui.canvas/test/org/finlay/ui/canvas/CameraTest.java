package org.finlay.ui.canvas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The transform from millimetres to pixels. */
class CameraTest {
  private final Camera camera = new Camera(() -> {});

  @Test
  void zoomingKeepsThePointUnderThePointer() {
    camera.resize(800, 600);
    Coordinate under = camera.onBoard(123, 456);
    camera.zoom(7, 123, 456);
    assertEquals(0, under.distance(camera.onBoard(123, 456)), 1e-12);
    assertEquals(camera.y(under.y) - camera.scale(), camera.y(under.y + 1), 1e-9, "y points up");
  }

  @Test
  void aFittedBoardStaysInSightUntilTheUserMoves() {
    Envelope board = new Envelope(100, 180, -5, 5);
    camera.fit(() -> board);
    camera.resize(400, 900);
    assertTrue(
        camera.window(0).contains(board) && camera.window(0).getWidth() < 2 * board.getWidth());
    camera.pan(1, 0);
    double scale = camera.scale();
    camera.resize(200, 900);
    assertEquals(scale, camera.scale());
  }
}
