package org.finlay.layout;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.Problem;

/** Takes the faults and the warnings of one flattening. */
final class Findings {
  private final Consumer<DesignException> faults;

  /** The copies of an array share one warning. */
  private final Map<List<Object>, Problem> warnings = new LinkedHashMap<>();

  /** Whoever takes the faults may throw them, to end the flattening at the first. */
  Findings(Consumer<DesignException> faults) {
    this.faults = faults;
  }

  void fault(DesignException fault) {
    faults.accept(fault);
  }

  void warn(Place place, String message) {
    warnings.putIfAbsent(Arrays.asList(place.origin(), message), new Problem(place, message));
  }

  List<Problem> warnings() {
    return List.copyOf(warnings.values());
  }

  /** Whether a step ends well. If not, its fault is handed over. */
  boolean attempt(Place place, Runnable step) {
    try {
      step.run();
      return true;
    } catch (IllegalArgumentException e) {
      fault(new DesignException(place, e.getMessage()));
    } catch (DesignException e) {
      fault(e);
    }
    return false;
  }
}
