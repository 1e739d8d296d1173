package org.finlay.ui.process;

import java.util.OptionalDouble;

/** What passes between the IDE and its child. */
sealed interface Message {
  record Request(Errand<?> errand) implements Message {}

  record Cancel() implements Message {}

  record Report(String phase, double done, OptionalDouble secondsLeft) implements Message {}

  record Answer(Object value) implements Message {}

  record Failure(Throwable cause) implements Message {}
}
