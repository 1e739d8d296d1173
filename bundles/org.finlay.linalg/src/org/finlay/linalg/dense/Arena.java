package org.finlay.linalg.dense;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Hands out panels from a few large blocks, and takes them back. Fresh memory from the system costs
 * a page fault for every 4 kB, which is as dear as the arithmetic on it.
 */
public final class Arena implements AutoCloseable {
  private static final long LARGEST_BLOCK_BYTES = 32 << 20;

  /** Panels start at multiples of so many entries: a cache line in single precision. */
  private static final int ALIGNMENT = 8;

  /** Free entries. The upper half of a place is its block's number, and the lower an index. */
  private record Hole(long place, int entries) {}

  private final Kernels kernels;
  private final int blockEntries;
  private final List<Store> blocks = new ArrayList<>();
  private final NavigableMap<Long, Hole> byPlace = new TreeMap<>();
  private final NavigableSet<Hole> bySize =
      new TreeSet<>(Comparator.comparingInt(Hole::entries).thenComparingLong(Hole::place));

  /** The expected entries only size the blocks: more may be taken. */
  public Arena(Kernels kernels, long expectedEntries) {
    this.kernels = kernels;
    blockEntries = (int) Math.min(expectedEntries, LARGEST_BLOCK_BYTES / kernels.bytesPerEntry());
  }

  public Kernels kernels() {
    return kernels;
  }

  /** A panel of zeros. */
  public Panel zeros(int rows, int columns) {
    Panel panel = take(rows, columns);
    panel.store().clear(panel.offset(), rows * columns);
    return panel;
  }

  /** A panel that holds whatever its memory held. */
  public synchronized Panel take(int rows, int columns) {
    int entries = entries(rows, columns);
    Hole hole = bySize.ceiling(new Hole(0, entries));
    if (hole == null) {
      hole = new Hole((long) blocks.size() << 32, Math.max(entries, blockEntries));
      blocks.add(kernels.store(hole.entries()));
    } else {
      remove(hole);
    }
    if (hole.entries() > entries) {
      add(new Hole(hole.place() + entries, hole.entries() - entries));
    }
    return new Panel(
        blocks.get((int) (hole.place() >> 32)),
        (int) hole.place(),
        rows,
        columns,
        Math.max(1, rows));
  }

  /** Takes back a whole panel that this arena gave. */
  public synchronized void release(Panel panel) {
    long from = (long) blocks.lastIndexOf(panel.store()) << 32 | panel.offset();
    long to = from + entries(panel.rows(), panel.columns());
    Hole after = byPlace.get(to);
    if (after != null) {
      remove(after);
      to += after.entries();
    }
    Map.Entry<Long, Hole> before = byPlace.lowerEntry(from);
    if (before != null && before.getKey() + before.getValue().entries() == from) {
      from = before.getKey();
      remove(before.getValue());
    }
    add(new Hole(from, (int) (to - from)));
  }

  @Override
  public synchronized void close() {
    blocks.forEach(Store::free);
    blocks.clear();
    byPlace.clear();
    bySize.clear();
  }

  private static int entries(int rows, int columns) {
    return (Math.multiplyExact(rows, columns) / ALIGNMENT + 1) * ALIGNMENT;
  }

  private void add(Hole hole) {
    byPlace.put(hole.place(), hole);
    bySize.add(hole);
  }

  private void remove(Hole hole) {
    byPlace.remove(hole.place());
    bySize.remove(hole);
  }
}
