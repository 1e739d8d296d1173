package org.finlay.ui.canvas;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Pose;
import org.finlay.model.design.Element;
import org.finlay.model.design.Group;
import org.finlay.model.design.Item;
import org.finlay.ui.OpenDesign;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * The group whose own items the pointer picks and moves. A group is entered while an item of it is
 * selected, so there is no mode to be left in.
 */
record EnteredGroup(OpenDesign design, Group group) {
  static Optional<EnteredGroup> of(OpenDesign design) {
    List<Element> selection = design.selection();
    return !selection.isEmpty()
            && selection.get(0).eContainer() instanceof Group group
            && selection.stream().allMatch(one -> one instanceof Item && one.eContainer() == group)
        ? Optional.of(new EnteredGroup(design, group))
        : Optional.empty();
  }

  List<Element> under(Coordinate at, double reach) {
    return design.draft().marks().inside(group, at, reach, design.layers().pickable());
  }

  /** A shift on the board, along the axes of the group or, in an array, of its first copy. */
  Coordinate along(Coordinate shift) {
    double[] motion =
        design.artwork().stream()
            .flatMap(artwork -> artwork.poses().stream())
            .filter(pose -> design.draft().original().apply(pose.item()) == group)
            .map(Pose::motion)
            .findFirst()
            .orElseGet(AffineTransformation::new)
            .getMatrixEntries();
    // A motion only turns and mirrors, so its transpose undoes it.
    return new Coordinate(
        motion[0] * shift.x + motion[3] * shift.y, motion[1] * shift.x + motion[4] * shift.y);
  }

  /** Veils the rest of the board. */
  void paint(Brush brush) {
    Envelope frame = design.draft().marks().extent(List.of(group));
    if (!frame.isNull()) {
      frame.expandBy(10 / brush.camera().scale());
      Geometry room = Areas.FACTORY.toGeometry(frame);
      brush
          .with(Brush.BACKGROUND, 140, 1)
          .fill(Areas.difference(Areas.FACTORY.toGeometry(brush.camera().window(0)), room));
      brush.with(Brush.QUIET, 255, 1).stroke(room);
      brush.label(
          "In " + Objects.requireNonNullElse(group.getName(), "a group") + ". Esc leaves it.",
          new Coordinate(frame.centre().x, frame.getMaxY()),
          0,
          -12);
    }
  }
}
