package org.finlay.ui.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.finlay.results.Slice;
import org.finlay.ui.Ide;

/** The cuts through one design's fields that were looked at last, and their files. */
final class KeptCuts {
  /** Each takes up to 6 MB. */
  private static final int MOST = 8;

  /** A cut keeps its file while others come and go, so that it is written only once. */
  private record Filed(int file, LastCut cut) {}

  private final List<Filed> newestFirst = new ArrayList<>();

  /** Only the job that writes touches this. */
  private final Map<Path, LastCut> written = new HashMap<>();

  /** It blocks. Cuts of another solve than the newest one's are left out. */
  static KeptCuts read(Path folder) {
    KeptCuts kept = new KeptCuts();
    IntStream.range(0, MOST)
        .boxed()
        .sorted(Comparator.comparingLong(file -> -path(folder, file).toFile().lastModified()))
        .forEach(
            file ->
                LastCut.read(path(folder, file))
                    .filter(cut -> kept.fingerprint().stream().allMatch(cut.fingerprint()::equals))
                    .ifPresent(cut -> kept.newestFirst.add(new Filed(file, cut))));
    return kept;
  }

  /** Of the design that was solved; empty if there is no cut. */
  Optional<String> fingerprint() {
    return newestFirst.stream().findFirst().map(filed -> filed.cut().fingerprint());
  }

  /** The newest first. */
  List<Slice> slices() {
    return newestFirst.stream().map(filed -> filed.cut().slice()).toList();
  }

  /** It takes the place of one with its title, of all of another design, or else of the oldest. */
  void add(LastCut cut) {
    newestFirst.removeIf(
        filed ->
            !filed.cut().fingerprint().equals(cut.fingerprint())
                || filed.cut().slice().title().equals(cut.slice().title()));
    if (newestFirst.size() == MOST) {
      newestFirst.remove(MOST - 1);
    }
    newestFirst.add(
        0,
        new Filed(
            IntStream.range(0, MOST)
                .filter(file -> newestFirst.stream().noneMatch(filed -> filed.file() == file))
                .findFirst()
                .orElseThrow(),
            cut));
  }

  /** The work of bringing a folder up to the present cuts, which gives its fault if it has one. */
  Supplier<Optional<String>> writing(Path folder) {
    List<Filed> now = List.copyOf(newestFirst);
    return () -> {
      try {
        for (int i = now.size() - 1; i >= 0; i--) {
          Path file = path(folder, now.get(i).file());
          if (written.get(file) != now.get(i).cut()) {
            now.get(i).cut().write(file);
            written.put(file, now.get(i).cut());
          }
        }
        return Optional.empty();
      } catch (IOException e) {
        return Optional.of(Ide.explain(e));
      }
    };
  }

  private static Path path(Path folder, int file) {
    return folder.resolve(file == 0 ? "field.bin" : "field-" + (file + 1) + ".bin");
  }
}
