package org.finlay.ui.process;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.finlay.solver.Progress;

/** What the IDE sends its child process to do. */
public interface Errand<T> extends Serializable {
  T run(Shelf shelf, Progress progress) throws IOException;

  /** The values that stay in the child from one errand to the next. */
  final class Shelf {
    private final List<Object> values = new ArrayList<>();

    /** Gives the value's index. */
    public int put(Object value) {
      values.add(value);
      return values.size() - 1;
    }

    @SuppressWarnings("unchecked")
    public <S> S get(int index) {
      return (S) values.get(index);
    }
  }
}
