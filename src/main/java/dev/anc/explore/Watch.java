package dev.anc.explore;

import dev.anc.diagnose.Need;
import dev.anc.evidence.Call;
import dev.anc.evidence.Progress;
import dev.anc.evidence.Sameness;
import java.util.HashSet;
import java.util.Set;

/** Makes a call that failed once more, and watches which files and programs it looks for. */
final class Watch {
  private static final int MAX_TRACED = 3;

  private final Caller caller;
  private final int maxTraced;

  private final Set<String> answers = new HashSet<>();

  private Watch(Caller caller, int maxTraced) {
    this.caller = caller;
    this.maxTraced = maxTraced;
  }

  /** For the calls of one command. */
  static Watch of(Caller caller) {
    return new Watch(caller, MAX_TRACED);
  }

  /** One that traces nothing, for a try that is too short to gain by it. */
  static Watch blind(Caller caller) {
    return new Watch(caller, 0);
  }

  /** The same call with what was seen, if that may tell more than its message does. */
  Call closer(Draft draft, Call call) {
    if (!isUnexplained(call)
        || (draft.missesWhatItNames(call) && !answers.isEmpty())
        || answers.size() == maxTraced
        || !answers.add(Sameness.answer(call.run()))) {
      return call;
    }
    return caller
        .traced(draft)
        .filter(traced -> Sameness.isSameAnswer(traced, call.run()))
        .map(traced -> new Call(call.command(), traced, call.aim(), call.proof()))
        .orElse(call);
  }

  private static boolean isUnexplained(Call call) {
    return call.progress() == Progress.FAILED
        && call.diagnosis().question().isEmpty()
        && call.diagnosis().needs().stream()
            .limit(1)
            .allMatch(
                need ->
                    need instanceof Need.Config
                        || need instanceof Need.MissingFile
                        || need instanceof Need.MissingOption
                        || need instanceof Need.Credential
                        || need instanceof Need.SetUp
                        || need instanceof Need.Existing);
  }
}
