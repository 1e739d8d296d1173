package org.finlay.edit;

import static org.finlay.edit.Sample.named;
import static org.finlay.edit.Sample.points;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finlay.edit.draft.Draft;
import org.finlay.edit.property.Properties;
import org.finlay.edit.property.Property;
import org.finlay.layout.Flattening;
import org.finlay.model.DesignException;
import org.finlay.model.design.Combination;
import org.finlay.model.design.Component;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignPackage;
import org.finlay.model.design.Element;
import org.finlay.model.design.Group;
import org.finlay.model.design.Layer;
import org.finlay.model.design.Named;
import org.finlay.model.design.YieldAnalysis;
import org.finlay.model.expression.Dimension;
import org.finlay.model.expression.Quantity;
import org.finlay.model.file.DesignFile;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

/** Every edit goes through one do, undo, redo check. */
class UndoTest {
  private static final Coordinate CENTRE = new Coordinate(1, 2);

  private static Map<String, Consumer<Design>> drawings() {
    Map<String, Consumer<Design>> edits = new LinkedHashMap<>();
    List<Coordinate> two = points(10, 10, 13, 12);
    List<Coordinate> three = points(10, 10, 13, 12, 10, 15);
    edits.put("rectangle", design -> new Drawing(design, 0).rectangle(two));
    edits.put("circle", design -> new Drawing(design, 0).circle(two));
    edits.put("polygon", design -> new Drawing(design, 0).polygon(three));
    edits.put("path", design -> new Drawing(design, 0).path(three));
    edits.put("slot", design -> new Drawing(design, 1).slot(three));
    edits.put("via", design -> new Drawing(design, 0).via(two));
    edits.put("text", design -> new Drawing(design, 0).text(two));
    edits.put("cutout", design -> new Drawing(design, 0).cutout(two));
    edits.put("routedSlot", design -> new Drawing(design, 0).routedSlot(three));
    edits.put("pin", design -> new Drawing(design, 0).pin(two));
    edits.put("viaArray", design -> new Drawing(design, 0).viaArray(two));
    edits.put("viaFence", design -> new Drawing(design, 0).viaFence(three));
    edits.put("lumpedElement", design -> new Drawing(design, 0).lumpedElement(two));
    edits.put("lumpedPort", design -> new Drawing(design, 0).lumpedPort(two));
    edits.put("unplatedHole", design -> new Drawing(design, 0).unplatedHole(two));
    edits.put("dimension", design -> new Drawing(design, 0).dimension(two));
    edits.put("waveguide", design -> new Drawing(design, 0).waveguide(two));
    edits.put(
        "component",
        design -> new Drawing(design, 2).component("finlay.waveguide-to-microstrip", two));
    edits.put(
        "port",
        design -> {
          new Drawing(design, 1).slot(points(15, 3, 20, 3));
          new Drawing(design, 1).port(Flattening.of(design), new Coordinate(18, 2));
        });
    return edits;
  }

  private static Map<String, Consumer<Design>> mountings() {
    Map<String, Consumer<Design>> edits = new LinkedHashMap<>();
    List<Coordinate> two = points(10, 10, 13, 12);
    Function<Design, Mounting> top = design -> new Mounting(new Drawing(design, 0));
    edits.put("part", design -> top.apply(design).part(two));
    edits.put("shield", design -> top.apply(design).shield(two));
    edits.put("bondWire", design -> top.apply(design).bondWire(two));
    edits.put("bump", design -> top.apply(design).bump(two));
    edits.put("cavity", design -> top.apply(design).cavity(two));
    edits.put("cavity to a layer", design -> new Mounting(new Drawing(design, 1)).cavity(two));
    edits.put("coaxPort", design -> top.apply(design).coaxPort(two));
    edits.put(
        "edgeLaunch",
        design -> top.apply(design).edgeLaunch(Flattening.of(design), new Coordinate(3, 19)));
    edits.put("probePort", design -> top.apply(design).probePort(two));
    edits.put("pour", design -> new Drawing(design, 0).pour(two));
    edits.put(
        "stitching", design -> new Drawing(design, 0).stitching(points(10, 10, 15, 10, 15, 15)));
    edits.put(
        "outline",
        design ->
            new Drawing(design, 0).outline(points(-20, -20, 20, -20, 20, 15, 15, 20, -20, 20)));
    edits.put(
        "intersect",
        design -> Combining.intersect(design, List.of(named(design, "pad"), named(design, "dot"))));
    edits.put(
        "freeze",
        design ->
            Combining.freeze(
                design,
                (Combination)
                    Combining.subtract(design, List.of(named(design, "pad"), named(design, "dot")))
                        .get(0)));
    edits.put("offset", design -> Combining.offset(design, named(design, "wedge"), 0.1));
    edits.put(
        "toLayer", design -> new Arranging(design).toLayer(List.of(named(design, "wedge")), "Mid"));
    edits.put(
        "distribute",
        design ->
            new Arranging(design)
                .distribute(
                    List.of(named(design, "strip"), named(design, "pin"), named(design, "grid")),
                    item -> Sample.draft(design).marks().extent(List.of(item))));
    edits.put(
        "explode",
        design ->
            Exploding.explode(
                design,
                (Component) new Drawing(design, 0).component("finlay.microstrip-stub", two)));
    Function<Design, Element> routed =
        design -> {
          new Drawing(design, 0).pin(points(-15, -15, -14, -15));
          new Drawing(design, 0).pin(points(-5, -13, -6, -13));
          return new Attaching(new Drawing(design, 0))
              .attached("finlay.microstrip", points(-15, -15, -5, -13));
        };
    edits.put("attached", routed::apply);
    edits.put("route", design -> Router.route(design, (Component) routed.apply(design)));
    edits.put("matchLengths", design -> Router.matchLengths(design, List.of(routed.apply(design))));
    edits.put(
        "settle",
        design -> {
          new Drawing(design, 0).pin(points(15, -15, 15, -14));
          Attaching.settle(
              design,
              new Drawing(design, 0).component("finlay.microstrip", points(15, -15, 17, -15)),
              new Coordinate(15, -15));
        });
    return edits;
  }

  private static Map<String, Consumer<Design>> lists() {
    Map<String, Consumer<Design>> edits = new LinkedHashMap<>();
    List<Coordinate> two = points(10, 10, 13, 12);
    Function<Design, Mounting> top = design -> new Mounting(new Drawing(design, 0));
    edits.put("addPlating", StackEdits::addPlating);
    edits.put("notches", design -> set(design, top.apply(design).shield(two), "Notches", "4"));
    edits.put("pads", design -> set(design, top.apply(design).part(two), "Pads", "2"));
    edits.put(
        "states",
        design ->
            set(
                design,
                top.apply(design).part(two),
                "States",
                "2",
                "State",
                "2",
                "State 2 resistance",
                "5"));
    edits.put(
        "no more states",
        design -> set(design, top.apply(design).part(two), "States", "2", "States", "0"));
    edits.put("rows", design -> set(design, Declarations.addDielectric(design), "Rows", "3"));
    edits.put(
        "back-drills", design -> set(design, StackEdits.addPadstack(design), "Back-drills", "1"));
    return edits;
  }

  /** Each label is followed by its text. */
  private static void set(Design design, Element element, String... entries) {
    for (int i = 0; i < entries.length; i += 2) {
      String label = entries[i];
      new Properties(design)
          .of(element).stream()
              .filter(property -> property.label().equals(label))
              .findFirst()
              .orElseThrow()
              .set(entries[i + 1]);
    }
  }

  private static Map<String, Consumer<Design>> structures() {
    Map<String, Consumer<Design>> edits = new LinkedHashMap<>();
    Function<Design, List<Element>> some =
        design -> List.of(named(design, "strip"), named(design, "pin"));
    edits.put("group", design -> Grouping.group(design, some.apply(design)));
    edits.put("array", design -> Grouping.array(design, some.apply(design), 2));
    edits.put("circularArray", design -> Grouping.circularArray(design, some.apply(design)));
    edits.put(
        "linkedCopy",
        design -> Grouping.linkedCopy(design, Grouping.group(design, some.apply(design)), 2));
    edits.put(
        "ungroup",
        design -> {
          Group group = Grouping.group(design, some.apply(design));
          group.setX("m");
          Grouping.ungroup(design, group);
        });
    Consumer<Design> connect =
        design ->
            Connecting.connect(
                design,
                List.of(new Drawing(design, 1).pin(points(-5, 10, -4, 10)), named(design, "fin")));
    edits.put("connect", connect);
    edits.put(
        "disconnect", connect.andThen(design -> Connecting.disconnect(design, design.getItems())));
    return edits;
  }

  private static Map<String, Consumer<Design>> studies() {
    Map<String, Consumer<Design>> edits = new LinkedHashMap<>();
    edits.put("addSweep", StudyEdits::addSweep);
    edits.put("addOptimisation", StudyEdits::addOptimisation);
    edits.put("addYield", StudyEdits::addYield);
    edits.put(
        "freeEdges",
        design ->
            StudyEdits.freeEdges(
                design,
                design.getItems().stream()
                    .filter(StudyEdits::canBeFreed)
                    .findFirst()
                    .orElseThrow()));
    edits.put(
        "addVariation", design -> StudyEdits.addVariation(design, StudyEdits.addSweep(design)));
    edits.put("addGoal", design -> StudyEdits.addGoal(design, StudyEdits.addYield(design)));
    edits.put(
        "addTolerance",
        design -> StudyEdits.addTolerance((YieldAnalysis) StudyEdits.addYield(design)));
    edits.put(
        "assign",
        design -> StudyEdits.assign(design, Map.of("w", new Quantity(0.8, Dimension.LENGTH))));
    return edits;
  }

  private static Map<String, Consumer<Design>> edits() {
    Map<String, Consumer<Design>> edits = drawings();
    edits.putAll(structures());
    edits.putAll(mountings());
    edits.putAll(lists());
    edits.putAll(studies());
    edits.put("move", design -> new Arranging(design).move(design.getItems(), 1, 2));
    edits.put("moveInGroup", design -> new Arranging(design).moveInGroup(design.getItems(), 2, 1));
    edits.put("rotate", design -> new Arranging(design).rotate(design.getItems(), CENTRE));
    edits.put("mirror", design -> new Arranging(design).mirror(design.getItems(), true, CENTRE));
    edits.put(
        "align",
        design ->
            new Arranging(design)
                .align(
                    design.getItems(),
                    Arranging.Alignment.LEFT,
                    item -> Sample.draft(design).marks().extent(List.of(item))));
    edits.put(
        "handles",
        design ->
            new Reshaping(design, named(design, "pad"))
                .handles().stream()
                    .skip(2)
                    .findFirst()
                    .orElseThrow()
                    .drag()
                    .accept(new Coordinate(5, 5)));
    edits.put(
        "toggleCorner",
        design ->
            new Reshaping(design, named(design, "wedge"))
                .toggleCorner(new Coordinate(3.5, 3.5), 0.1, 1e-6));
    edits.put(
        "unite",
        design -> Combining.unite(design, List.of(named(design, "pad"), named(design, "wedge"))));
    edits.put(
        "subtract",
        design -> Combining.subtract(design, List.of(named(design, "pad"), named(design, "dot"))));
    edits.put(
        "paste", design -> Clipping.paste(design, Clipping.copy(design, design.getItems()), "Top"));
    edits.put(
        "remove",
        design ->
            References.remove(design, List.of(named(design, "dot"), design.getPorts().get(0))));
    edits.put("rename", design -> References.rename(design, (Named) named(design, "m"), "margin"));
    edits.put("addCopper", design -> StackEdits.addCopper(design, 1));
    edits.put("addSubstrate", design -> StackEdits.addSubstrate(design, 0));
    edits.put("addBond", design -> StackEdits.addBond(design, 2));
    edits.put("move layer", design -> StackEdits.move(design, (Layer) named(design, "Upper"), 2));
    edits.put("mirror stack", StackEdits::mirror);
    edits.put("addSpan", StackEdits::addSpan);
    edits.put("addPadstack", StackEdits::addPadstack);
    edits.put("addCoating", design -> StackEdits.addCoating(design, DesignPackage.Literals.MASK));
    edits.put("setName", design -> References.setName(design, named(design, "dot"), "spot"));
    edits.put("addVariable", Declarations::addVariable);
    edits.put("addDielectric", Declarations::addDielectric);
    edits.put("addConductor", Declarations::addConductor);
    edits.put("addSetup", Declarations::addSetup);
    edits.put("makeFirst", design -> Declarations.makeFirst(design, design.getSetups().get(1)));
    edits.put(
        "numberEarlier",
        design ->
            Declarations.numberEarlier(
                design, design.getPorts().get(design.getPorts().size() - 1)));
    edits.put(
        "property",
        design -> new Properties(design).of(named(design, "Top"), "thickness").set("1.4 mil"));
    edits.put(
        "parameter", design -> new Properties(design).of(named(design, "fin")).get(2).set("w/2"));
    return edits;
  }

  @TestFactory
  Stream<DynamicTest> eachEditIsOneStepThatUndoesAndRedoes() {
    return edits().entrySet().stream()
        .map(
            edit ->
                DynamicTest.dynamicTest(
                    edit.getKey(),
                    () -> {
                      Design design = Sample.design();
                      History history = new History(design, () -> {});
                      String before = DesignFile.text(design);
                      history.apply(edit.getKey(), () -> edit.getValue().accept(design));
                      String after = DesignFile.text(design);
                      assertNotEquals(before, after);
                      assertNull(design.eContainer());
                      assertEquals(
                          List.of(),
                          Sample.draft(design).findings().stream()
                              .filter(Draft.Finding::isError)
                              .toList());
                      assertEquals(after, DesignFile.text(Sample.parse(after)));
                      for (int round = 0; round < 2; round++) {
                        history.undo();
                        assertEquals(before, DesignFile.text(design));
                        assertFalse(history.isDirty());
                        history.redo();
                        assertEquals(after, DesignFile.text(design));
                        assertTrue(history.isDirty());
                      }
                    }));
  }

  @Test
  void noEditIsLeftOutOfThatCheck() {
    Set<String> unchecked =
        Stream.of(
                Drawing.class,
                Attaching.class,
                Router.class,
                Exploding.class,
                Mounting.class,
                Arranging.class,
                Reshaping.class,
                Combining.class,
                Grouping.class,
                Connecting.class,
                Clipping.class,
                References.class,
                StackEdits.class,
                Declarations.class)
            .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
            .filter(
                method ->
                    java.lang.reflect.Modifier.isPublic(method.getModifiers())
                        && !edits().containsKey(method.getName()))
            .map(java.lang.reflect.Method::getName)
            .collect(Collectors.toSet());
    assertEquals(Set.of("spine", "appliesTo", "copy", "targets"), unchecked, "these only read");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void aRandomRunOfEditsUndoesThroughEachOfItsStates(int seed) {
    Design design = Sample.design();
    History history = new History(design, () -> {});
    List<Consumer<Design>> edits = new ArrayList<>(edits().values());
    Collections.shuffle(edits, new Random(seed));
    List<String> states = new ArrayList<>(List.of(DesignFile.text(design)));
    for (Consumer<Design> edit : edits) {
      try {
        history.apply("edit", () -> edit.accept(design));
      } catch (DesignException | NoSuchElementException refused) {
        assertEquals(states.get(states.size() - 1), DesignFile.text(design));
      }
      if (!DesignFile.text(design).equals(states.get(states.size() - 1))) {
        states.add(DesignFile.text(design));
      }
    }
    assertTrue(states.size() > 25);
    for (int i = states.size() - 2; i >= 0; i--) {
      history.undo();
      assertEquals(states.get(i), DesignFile.text(design));
    }
    for (String state : states.subList(1, states.size())) {
      history.redo();
      assertEquals(state, DesignFile.text(design));
    }
  }

  @Test
  void typingIsOneStepAndAWrongEntryBringsTheOldValueBack() {
    Design design = Sample.design();
    History history = new History(design, () -> {});
    Property width = new Properties(design).of(named(design, "strip"), "width");
    Object typing = new Object();
    history.amend(typing, "Width", () -> width.set("1"));
    history.amend(typing, "Width", () -> width.set("1.5"));
    assertEquals("1.5", width.text());
    for (String wrong : List.of("1.5 q", "-1", "3 GHz", "nothing", "")) {
      assertThrows(
          DesignException.class, () -> history.amend(typing, "Width", () -> width.set(wrong)));
      assertEquals("w", width.text());
      assertFalse(history.isDirty());
    }
  }
}
