package dev.anc.explore;

import dev.anc.evidence.Call;
import java.util.stream.Stream;

/** One way to change a call that did not work. It reads the call's diagnosis, and no wording. */
@FunctionalInterface
interface Repair {
  /** The calls that are worth a try, the likeliest first; none if it has no bearing on this one. */
  Stream<Draft> of(Draft draft, Call call);
}
