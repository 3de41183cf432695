package dev.anc.explore;

import dev.anc.evidence.Command;
import java.util.stream.Stream;

/** One place that values come from. */
@FunctionalInterface
interface ValueSource {
  /** The values that it has for this place in a call of this command, the best first. */
  Stream<Value> of(Slot slot, Command command);
}
