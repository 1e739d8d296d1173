package org.finlay.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.finlay.edit.draft.Snapshot;
import org.finlay.layout.Flattening;
import org.finlay.layout.FlatteningCache;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.SolveDigest;
import org.finlay.model.DesignException;
import org.finlay.model.design.Design;
import org.finlay.model.file.DesignFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds of every design, tried on random nested ones. */
class RandomDesignTest {
  private static final int EDITS = 15;

  static IntStream seeds() {
    return IntStream.rangeClosed(1, 5);
  }

  /** All that a flattening gives, with the items that each part is laid to. */
  private static List<Object> outcome(Design design, FlatteningCache cache) {
    List<String> faults = new ArrayList<>();
    Artwork artwork = Flattening.of(design, fault -> faults.add(fault.getMessage()), cache);
    return List.of(
        SolveDigest.of(
            artwork,
            artwork.pieces(),
            artwork.prints(),
            artwork.cuts(),
            artwork.pins(),
            artwork.nets()),
        artwork.pieces().stream().map(piece -> piece.source().label()).toList(),
        artwork.holes().stream().map(hole -> hole.source().label() + hole.net()).toList(),
        artwork.warnings().toString(),
        faults);
  }

  /** Makes some edits, and looks at the design after each one that is not refused. */
  private static void edit(RandomDesign random, Design design, History history, Runnable look) {
    for (int done = 0; done < EDITS; ) {
      String before = DesignFile.text(design);
      try {
        history.apply("edit", () -> random.edit(design));
      } catch (DesignException refused) {
        assertEquals(before, DesignFile.text(design));
      }
      if (!before.equals(DesignFile.text(design))) {
        done++;
        look.run();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void savingThenLoadingGivesTheSameTextAndArtwork(int seed) {
    RandomDesign random = new RandomDesign(seed);
    Design design = random.design();
    edit(
        random,
        design,
        new History(design, () -> {}),
        () ->
            assertEquals(
                DesignFile.text(design), DesignFile.text(Sample.parse(DesignFile.text(design)))));
    assertEquals(
        outcome(design, new FlatteningCache()),
        outcome(Sample.parse(DesignFile.text(design)), new FlatteningCache()));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void undoingGoesBackThroughEachState(int seed) {
    RandomDesign random = new RandomDesign(100 + seed);
    Design design = random.design();
    History history = new History(design, () -> {});
    List<Object> first = outcome(design, new FlatteningCache());
    Deque<String> states = new ArrayDeque<>(List.of(DesignFile.text(design)));
    edit(random, design, history, () -> states.push(DesignFile.text(design)));
    String last = states.peek();
    while (history.undoLabel().isPresent()) {
      history.undo();
      if (!states.peek().equals(DesignFile.text(design))) {
        states.pop();
      }
      assertEquals(states.peek(), DesignFile.text(design));
    }
    assertEquals(1, states.size());
    assertEquals(first, outcome(design, new FlatteningCache()));
    while (history.redoLabel().isPresent()) {
      history.redo();
    }
    assertEquals(last, DesignFile.text(design));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void incrementalFlatteningIsWholeFlattening(int seed) {
    RandomDesign random = new RandomDesign(200 + seed);
    Design design = random.design();
    FlatteningCache cache = new FlatteningCache();
    outcome(design, cache);
    IntSummaryStatistics drawn = new IntSummaryStatistics();
    edit(
        random,
        design,
        new History(design, () -> {}),
        () -> {
          assertEquals(
              outcome(design, new FlatteningCache()),
              outcome(new Snapshot(design).design(), cache));
          drawn.accept(cache.itemsDrawn());
        });
    assertTrue(drawn.getMin() <= 1, "the cache was used");
  }
}
