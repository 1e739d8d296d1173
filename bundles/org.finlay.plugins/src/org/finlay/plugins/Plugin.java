package org.finlay.plugins;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.finlay.layout.ExtensionPoint;

/**
 * One jar in the user's folder of plug-ins.
 *
 * @param id the bundle's symbolic name, or the file's name if the jar cannot be read
 * @param version empty if the jar cannot be read, as are the name and the contributions
 * @param fault why it is not loaded
 */
public record Plugin(
    String id,
    String version,
    String name,
    List<Contribution> contributions,
    Path file,
    Optional<String> fault) {
  /** The ids of what it adds to one point. */
  public List<String> ids(ExtensionPoint point) {
    return contributions.stream()
        .filter(one -> one.point() == point)
        .map(Contribution::id)
        .toList();
  }

  /** A phrase for each kind of thing that it adds, as in "rules: acme.corner". */
  public List<String> describe() {
    return Stream.of(ExtensionPoint.values())
        .filter(point -> !ids(point).isEmpty())
        .map(point -> point.word() + ": " + String.join(", ", ids(point)))
        .toList();
  }

  /** What the user should know, if it is not loaded. */
  public Optional<String> warning() {
    return fault.map(cause -> "the plug-in " + id + " is not loaded. " + cause);
  }
}
