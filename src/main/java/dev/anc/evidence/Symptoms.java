package dev.anc.evidence;

import dev.anc.diagnose.Messages;
import dev.anc.diagnose.Sign;
import java.util.Optional;

/** Parts of a run's {@link Diagnosis}, quoted for evidence. */
public final class Symptoms {
  private Symptoms() {}

  /** The telling line of a stack trace or panic, or the fact of a crash. */
  public static Optional<String> crash(Run run) {
    return run.diagnosis()
        .stackTrace()
        .map(Quote::of)
        .or(
            () ->
                run.diagnosis().fatalSignal().stream()
                    .mapToObj(signal -> "death by signal " + signal)
                    .findFirst());
  }

  /** The question that the run put to a person. */
  public static Optional<String> question(Run run) {
    return run.diagnosis().question().map(answer -> Quote.of(answer.question()));
  }

  /**
   * The telling line of an error, in quotation marks: the one that names anc's made-up word, or the
   * error behind a usage, or else the first.
   */
  public static String complaint(String text) {
    return Quote.of(Messages.complaint(text));
  }

  public static boolean soundsLikeError(String text) {
    return Messages.soundsLikeError(text);
  }

  public static boolean showsProgress(Run run) {
    return run.diagnosis().shows(Sign.PROGRESS);
  }

  /** Whether it switched to the alternate screen, as full-screen programs do. */
  public static boolean takesTheScreen(Run run) {
    return run.diagnosis().shows(Sign.FULL_SCREEN);
  }

  /** Whether it waits at a prompt of its own, as a shell does. */
  public static boolean offersAPrompt(Run run) {
    return run.diagnosis().shows(Sign.SHELL_PROMPT);
  }

  /** Whether its message is about config, credentials or the network. */
  public static boolean wantsSetUp(Run run) {
    return run.diagnosis().wantsSetUp();
  }
}
