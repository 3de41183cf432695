package dev.anc.check;

import dev.anc.evidence.Run;
import dev.anc.text.Internal;
import java.util.Iterator;
import java.util.stream.Stream;

/** What one experiment on one call showed: a {@link Fault}, that the property held, or nothing. */
@Internal
public sealed interface Judgement
    permits Fault, Judgement.Held, Judgement.Excused, Judgement.Nothing {
  Judgement NOTHING = new Nothing();
  Judgement EXCUSED = new Excused();

  /** The property held in this run. */
  record Held(Run run) implements Judgement {}

  /** The call had to be stopped, which is no fault since it may be meant to take that long. */
  record Excused() implements Judgement {}

  /** The call could not show it either way. */
  record Nothing() implements Judgement {}

  static Judgement held(Run run) {
    return new Held(run);
  }

  /** The first fault among these, or else the first run in which the property held. */
  static Judgement worst(Stream<Judgement> judgements) {
    Judgement worst = NOTHING;
    for (Iterator<Judgement> rest = judgements.iterator();
        !(worst instanceof Fault) && rest.hasNext(); ) {
      Judgement next = rest.next();
      worst =
          next instanceof Fault || (next instanceof Held && !(worst instanceof Held))
              ? next
              : worst;
    }
    return worst;
  }

  static Judgement heldIf(boolean shown, Run run) {
    return shown ? held(run) : NOTHING;
  }
}
