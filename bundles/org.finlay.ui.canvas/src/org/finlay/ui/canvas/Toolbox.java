package org.finlay.ui.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.gef.Tool;
import org.eclipse.gef.palette.PaletteContainer;
import org.eclipse.gef.palette.PaletteEntry;
import org.eclipse.gef.palette.PaletteGroup;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.palette.PaletteSeparator;
import org.eclipse.gef.palette.PaletteStack;
import org.eclipse.gef.palette.ToolEntry;
import org.finlay.edit.Attaching;
import org.finlay.edit.Drawing;
import org.finlay.edit.Mounting;
import org.finlay.layout.Blueprint;
import org.finlay.layout.ComponentRegistry;
import org.finlay.layout.PlacedFiles;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.design.Element;
import org.finlay.ui.Ide;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.widget.Icons;
import org.locationtech.jts.geom.Coordinate;

/** The palette: the built-in tools, and one for each installed component. */
final class Toolbox {
  private final LayoutCanvas canvas;
  private final OpenDesign design;
  private final PaletteRoot root = new PaletteRoot();
  private PaletteContainer group;

  private Toolbox(LayoutCanvas canvas) {
    this.canvas = canvas;
    design = canvas.design();
  }

  static PaletteRoot of(LayoutCanvas canvas) {
    return new Toolbox(canvas).fill();
  }

  private PaletteRoot fill() {
    group("Tools");
    root.setDefaultEntry(
        entry(
            "Select",
            "select",
            "Select, move and reshape. A double click adds or removes a corner.",
            () -> new SelectTool(canvas)));
    entry(
        "Measure",
        "measure",
        "The distance between two points",
        () -> new DrawTool(canvas, Gesture.SPAN, true, points -> {}));
    group("Components");
    PaletteContainer components = group;
    design.follow(
        canvas.control(), () -> components.setChildren(components()), OpenDesign.Aspect.PLUGINS);
    shapes();
    group("Vias");
    stacked(
        () -> {
          drawing("Via", Gesture.POINT, "A plated hole", Drawing::via);
          drawing(
              "Bare hole",
              "unplated-hole",
              Gesture.POINT,
              "An unplated hole",
              Drawing::unplatedHole);
        });

    stacked(
        () -> {
          drawing("Via array", Gesture.BOX, "Rows and columns of holes", Drawing::viaArray);
          drawing(
              "Stitching",
              Gesture.AREA,
              "Vias wherever they join ground, clear of other nets",
              Drawing::stitching);
        });
    drawing("Via fence", Gesture.LINE, "A row of holes along a line", Drawing::viaFence);
    group("Feeds and notes");
    stacked(this::ports);
    drawing(
        "Waveguide",
        Gesture.POINT,
        "A waveguide in the cover that is nearer to the active layer",
        Drawing::waveguide);
    stacked(
        () -> {
          drawing(
              "R, L, C",
              "lumped-element",
              Gesture.BOX,
              "Drag across a gap in the copper",
              Drawing::lumpedElement);
          drawing(
              "Lumped port",
              "port",
              Gesture.BOX,
              "Drag across a gap in the copper",
              Drawing::lumpedPort);
        });
    stacked(this::fittings);
    drawing("Dimension", Gesture.SPAN, "A distance that stays on the drawing", Drawing::dimension);
    return root;
  }

  private void ports() {
    drawing(
        "Port",
        Gesture.POINT,
        "Click near the end of a line on the board's edge, or in a waveguide",
        (drawing, points) -> drawing.port(design.artwork().orElseThrow(), points.get(0)));
    mounting(
        "Coaxial port",
        "port",
        Gesture.POINT,
        "An upright line on the side that is nearer to the active layer",
        Mounting::coaxPort);
    mounting(
        "Edge launch",
        "port",
        Gesture.POINT,
        "Click where a line reaches the board's edge",
        (mounting, points) -> mounting.edgeLaunch(design.artwork().orElseThrow(), points.get(0)));
    mounting(
        "Probe",
        "port",
        Gesture.SPAN,
        "Click its signal tip, and then one of its ground tips",
        Mounting::probePort);
  }

  private void fittings() {
    mounting(
        "Part",
        "part",
        Gesture.POINT,
        "A chip or a Touchstone part on its pads, whose value needs no new solve",
        Mounting::part);
    mounting("Shield can", "shield", Gesture.BOX, "Drag over its inside", Mounting::shield);
    mounting("Bond wire", "bond-wire", Gesture.SPAN, "A wire between two pads", Mounting::bondWire);
    mounting("Bump", "bump", Gesture.POINT, "Solder from this copper to the next", Mounting::bump);
  }

  private void shapes() {
    group("Shapes");
    drawing(
        "Rectangle",
        Gesture.BOX,
        "Copper on a signal layer, or an opening in a plane",
        Drawing::rectangle);
    drawing(
        "Circle",
        Gesture.CIRCLE,
        "Copper on a signal layer, or an opening in a plane",
        Drawing::circle);
    stacked(
        () -> {
          drawing(
              "Polygon",
              Gesture.RING,
              "Copper on a signal layer, or an opening in a plane",
              Drawing::polygon);
          drawing("Pour", Gesture.AREA, "Ground that keeps clear of other copper", Drawing::pour);
          drawing(
              "Board outline", "fit", Gesture.RING, "The board's own corners", Drawing::outline);
        });
    drawing("Path", Gesture.LINE, "A strip of copper", Drawing::path);
    drawing("Slot", Gesture.LINE, "A gap in copper", Drawing::slot);
    stacked(
        () -> {
          drawing(
              "Text", Gesture.POINT, "Lettering on the legend, or else in copper", Drawing::text);
          drawing(
              "Cut-out",
              "cutout",
              Gesture.BOX,
              "An opening through the whole board",
              Drawing::cutout);
          mounting(
              "Cavity",
              "cutout",
              Gesture.BOX,
              "Milled from the nearer side, to this layer if it is an inner one",
              Mounting::cavity);
          drawing(
              "Routed slot",
              "slot",
              Gesture.LINE,
              "A slot through the whole board",
              Drawing::routedSlot);
          drawing(
              "Pin",
              Gesture.SPAN,
              "A place to connect to, and then the way in which a line leaves it",
              Drawing::pin);
        });
  }

  /**
   * A stack for each family, topped by its plainest member. Other people's components stand alone.
   */
  private List<PaletteEntry> components() {
    List<PaletteEntry> entries = new ArrayList<>(List.of(new PaletteSeparator()));
    Map<String, PaletteStack> families = new TreeMap<>();
    ComponentRegistry.names()
        .forEach(
            (id, name) -> {
              Blueprint blueprint = blueprint(id);
              Gesture gesture = blueprint.followsPath() ? Gesture.LINE : Gesture.POINT;
              ToolEntry entry =
                  tool(
                      name,
                      blueprint.followsPath() ? "line" : "component",
                      gesture.hint(),
                      () ->
                          new DrawTool(
                                  canvas,
                                  gesture,
                                  false,
                                  maker(
                                      name,
                                      (drawing, points) ->
                                          new Attaching(drawing).attached(id, points)))
                              .guidedBy(new ComponentGuide(design, id)));
              if (blueprint.family().isEmpty()) {
                entries.add(entry);
              } else {
                families
                    .computeIfAbsent(
                        blueprint.family(), family -> new PaletteStack(family, family, null))
                    .add(entry);
              }
            });
    entries.addAll(1, families.values());
    entries.add(
        tool(
            "Another design",
            "open",
            "Click where it goes, and choose its file. Its variables become parameters.",
            () ->
                new DrawTool(
                    canvas,
                    Gesture.POINT,
                    false,
                    points ->
                        Ide.chooseInputs("Place a Design", "*.finlay")
                            .forEach(
                                file ->
                                    maker(
                                            "Design",
                                            (drawing, at) ->
                                                drawing.component(
                                                    PlacedFiles.name(file, design.model()), at))
                                        .accept(points)))));
    return entries;
  }

  /** A component whose plug-in is broken says so when it is used. */
  private static Blueprint blueprint(String id) {
    try {
      return Blueprint.of(id, Place.DESIGN);
    } catch (DesignException e) {
      return new Blueprint(List.of(), List.of(), false, "");
    }
  }

  private void drawing(
      String name,
      Gesture gesture,
      String help,
      BiFunction<Drawing, List<Coordinate>, Element> make) {
    drawing(name, name.toLowerCase(Locale.ROOT).replace(' ', '-'), gesture, help, make);
  }

  private void drawing(
      String name,
      String icon,
      Gesture gesture,
      String help,
      BiFunction<Drawing, List<Coordinate>, Element> make) {
    entry(
        name,
        icon,
        help,
        () -> new DrawTool(canvas, gesture, gesture == Gesture.POINT, maker(name, make)));
  }

  private void mounting(
      String name,
      String icon,
      Gesture gesture,
      String help,
      BiFunction<Mounting, List<Coordinate>, Element> make) {
    drawing(
        name, icon, gesture, help, (drawing, points) -> make.apply(new Mounting(drawing), points));
  }

  private Consumer<List<Coordinate>> maker(
      String name, BiFunction<Drawing, List<Coordinate>, Element> make) {
    return points ->
        design.add(
            "Draw: " + name,
            () -> {
              int layer = design.layers().active();
              if (design.draft().artwork().isEmpty()) {
                throw new DesignException(
                    Place.DESIGN, "the stack or the outline has a fault. Mend that first.");
              }
              if (design.layers().isLocked(layer)) {
                throw new DesignException(
                    Place.DESIGN, "the layer " + design.layers().name(layer) + " is locked.");
              }
              return List.of(make.apply(new Drawing(design.model(), layer), points));
            });
  }

  /** Some tools in one place, with a menu to pick from. */
  private void stacked(Runnable tools) {
    PaletteContainer outer = group;
    group = new PaletteStack("", "", null);
    tools.run();
    outer.add(group);
    group = outer;
  }

  private void group(String name) {
    group = new PaletteGroup(name);
    if (!root.getChildren().isEmpty()) {
      group.add(new PaletteSeparator());
    }
    root.add(group);
  }

  private ToolEntry entry(String name, String icon, String help, Supplier<Tool> tool) {
    ToolEntry entry = tool(name, icon, help, tool);
    group.add(entry);
    return entry;
  }

  private static ToolEntry tool(String name, String icon, String help, Supplier<Tool> tool) {
    return new ToolEntry(name, help, Icons.descriptor(icon), Icons.descriptor(icon)) {
      @Override
      public Tool createTool() {
        return tool.get();
      }
    };
  }
}
