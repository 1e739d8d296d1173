package org.finlay.circuit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.cache.SolveCache;
import org.finlay.cache.Solving;
import org.finlay.cache.Trial;
import org.finlay.layout.Flattening;
import org.finlay.layout.Leaf;
import org.finlay.layout.artwork.Artwork;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.Problem;
import org.finlay.model.Traversal;
import org.finlay.model.design.Boundary;
import org.finlay.model.design.Coating;
import org.finlay.model.design.Component;
import org.finlay.model.design.Compound;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.DimensionLine;
import org.finlay.model.design.Item;
import org.finlay.model.design.Port;
import org.finlay.model.design.Setup;
import org.finlay.model.design.Shape;
import org.finlay.model.design.UnplatedHole;
import org.finlay.model.expression.Scope;
import org.finlay.model.file.DesignFile;
import org.finlay.model.file.UserFolder;
import org.finlay.network.Network;
import org.finlay.network.Sample;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;

/**
 * A design as components that meet at their pins. Each distinct one is solved alone, once, and
 * their networks are joined. That leaves out all coupling between them but for one mode at each
 * pin.
 */
public final class BlockModel {
  /**
   * What a solve by blocks gives.
   *
   * @param distinct how many of the blocks differ
   * @param solved how many of those were not in the cache
   */
  public record Solution(
      Network network, int blocks, int distinct, int solved, List<Problem> warnings) {
    /** The counts in words. */
    public String describe() {
      return blocks
          + (blocks == 1 ? " block, " : " blocks, ")
          + distinct
          + " distinct, "
          + (distinct - solved)
          + " of them from the cache";
    }
  }

  /** A block on the board. */
  private record Placed(Coupon block, List<End> ends, Place source) {}

  private final Artwork artwork;

  private final List<Placed> placed = new ArrayList<>();
  private final Circuit circuit;

  /** Throws a {@link DesignException} if the design is not made of such blocks. */
  public BlockModel(Design design) {
    artwork = Flattening.of(design);
    Scope scope = new Scope(design);
    Circuit.requirePorts(artwork.ports());
    for (Setup setup : design.getSetups()) {
      if (Stream.of(setup.getLeft(), setup.getRight(), setup.getFront(), setup.getBack())
          .anyMatch(wall -> wall != Boundary.OPEN)) {
        throw new DesignException(
            setup, "its walls belong to no block. Open them, or solve the design whole.");
      }
    }
    Map<String, Coupon> blocks = new HashMap<>();
    for (Item item : Traversal.all(design, Item.class)) {
      if (item instanceof Component component) {
        for (Leaf leaf : Leaf.of(component, scope, artwork)) {
          Coupon block = blocks.computeIfAbsent(key(leaf.component()), key -> block(design, leaf));
          placed.add(
              new Placed(
                  block,
                  block.ends().stream().map(end -> end.moved(leaf.motion())).toList(),
                  leaf.source()));
        }
      } else if (!(item instanceof Compound
          || item instanceof Shape shape && shape.getLayer() instanceof Coating
          || item instanceof DimensionLine
          || item instanceof UnplatedHole)) {
        throw new DesignException(
            item,
            "only components are blocks. Move it into a design that is placed as one, or solve the whole.");
      }
    }
    circuit =
        new Circuit(
            placed.stream().map(one -> new Circuit.Block<>(one.source, one.ends)).toList(),
            artwork.ports());
  }

  /** The folder in which the command line and the IDE keep solved blocks. */
  public static Path usualCache() {
    return UserFolder.path().resolve("blocks");
  }

  public Solution solve(Options options, Solving cache, Progress progress) throws IOException {
    Optional<Double> ohms = Optional.ofNullable(options.renormalise());
    Options own = options.modal();
    List<Coupon> distinct = placed.stream().map(Placed::block).distinct().toList();
    int count = distinct.size();
    cache.expect(
        distinct.stream().map(block -> new Trial(block.design(), own)).toList(),
        progress.part("Block", 0, count));
    Map<Coupon, SolveCache.Result> results = new HashMap<>();
    Set<Problem> warnings = new LinkedHashSet<>(artwork.warnings());
    for (Placed one : placed) {
      if (!results.containsKey(one.block)) {
        try {
          results.put(
              one.block,
              cache.solve(
                  new Trial(one.block.design(), own),
                  progress.part("Block", results.size(), count)));
        } catch (DesignException e) {
          throw e.problem().place().origin() instanceof Port
              ? new DesignException(one.source, "alone, its " + e.getMessage())
              : e;
        }
        results
            .get(one.block)
            .warnings()
            .forEach(warning -> warnings.add(new Problem(one.source, "alone: " + warning)));
      }
    }
    List<Sample> samples =
        IntStream.range(0, results.get(placed.get(0).block).network().samples().size())
            .parallel()
            .mapToObj(
                point -> {
                  if (progress.isCancelled()) {
                    throw new CancellationException();
                  }
                  return circuit.solve(
                      placed.stream()
                          .map(
                              one ->
                                  upright(
                                      results.get(one.block).network().samples().get(point),
                                      one.ends))
                          .toList(),
                      ohms);
                })
            .toList();
    return new Solution(
        new Network(samples),
        placed.size(),
        results.size(),
        (int) results.values().stream().filter(SolveCache.Result::wasSolved).count(),
        List.copyOf(warnings));
  }

  private static Coupon block(Design design, Leaf leaf) {
    Coupon block = new Coupon(design, leaf.component());
    if (block.ends().isEmpty() || !block.takesPorts()) {
      throw new DesignException(
          leaf.source(),
          (block.ends().isEmpty()
                  ? "it has no pin"
                  : "its pins are not square to each other on the sides of a rectangle round it")
              + ", so it cannot be solved alone. Place it in a design whose ports are, or solve the whole.");
    }
    return block;
  }

  /**
   * The same for components that are written the same. The cache finds the others that draw the
   * same.
   */
  private static String key(Component component) {
    Design holder = DesignFactory.eINSTANCE.createDesign();
    holder.getItems().add(EcoreUtil.copy(component));
    return DesignFile.text(holder);
  }

  /** A block's waves with the signs that ports would give them where it stands. */
  private static Sample upright(Sample sample, List<End> ends) {
    SmallMatrix signs = new SmallMatrix(ends.size(), ends.size());
    for (int i = 0; i < ends.size(); i++) {
      signs.set(i, i, Complex.real(ends.get(i).sign()));
    }
    return new Sample(
        sample.hertz(), signs.times(sample.s()).times(signs), sample.impedances(), sample.gammas());
  }
}
