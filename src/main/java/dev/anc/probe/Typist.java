package dev.anc.probe;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Answers a program's questions. It goes by the state of the program and not by the clock, so a
 * busy machine changes when it types, and not what.
 */
final class Typist {
  /** What came of one look at the program. */
  enum Step {
    /** The program is not waiting for a key. */
    NONE,
    WATCHING,
    TYPED,
    /** It waits, and there is nothing more to type. */
    DONE
  }

  static final int MAX_ANSWERS = 25;

  /** For how many looks a program that is blocked on the terminal must stand still. */
  private static final int STEADY = 3;

  /** The same for one that reads single keys and has timers, and so is never seen blocked. */
  private static final int STEADY_WITH_TIMERS = 15;

  private static final String ENTER = "\r";
  private static final String ERASE = "\u007f";

  private final Keyboard keyboard;
  private final List<String> typed = new ArrayList<>();
  private final Map<String, Integer> timesAsked = new HashMap<>();
  private final Deque<String> pending = new ArrayDeque<>();
  private Screen.@Nullable View lastView;
  private @Nullable Prompt lastPrompt;
  private String lastSubject = "";
  private List<List<String>> answers = List.of();
  private String lastText = "";
  private int idle;
  private int blocked;

  Typist(Keyboard keyboard) {
    this.keyboard = keyboard;
  }

  /** One entry for each answer: its text, or the names of its keys. */
  List<String> typed() {
    return List.copyOf(typed);
  }

  /** Called at each look. {@code reads} is whether a process is blocked on the terminal. */
  Step look(boolean working, boolean reads) {
    Screen.View view = keyboard.view();
    Keyboard.Mode mode = keyboard.mode();
    boolean mayWait = reads || mode == Keyboard.Mode.KEYS;
    boolean still = lastView != null && view.lines().equals(lastView.lines());
    lastView = view;
    if (!mayWait || !still || !keyboard.isDrained()) {
      idle = 0;
      blocked = 0;
      return mayWait ? Step.WATCHING : Step.NONE;
    }
    idle += working ? 0 : 1;
    blocked = reads ? blocked + 1 : 0;
    if (blocked < STEADY && idle < STEADY_WITH_TIMERS) {
      return Step.WATCHING;
    }
    idle = 0;
    blocked = 0;
    Optional<Prompt> prompt = Prompt.on(view, mode == Keyboard.Mode.KEYS);
    return prompt.isPresent() && type(prompt.get(), mode) ? Step.TYPED : Step.DONE;
  }

  private boolean type(Prompt prompt, Keyboard.Mode mode) {
    String subject = mode == Keyboard.Mode.KEYS ? subject(prompt) : prompt.text();
    boolean inPlace =
        lastPrompt != null && lastPrompt.row() == prompt.row() && subject.equals(lastSubject);
    // Some questions take a single key, and the Enter behind it would answer the next one.
    if (inPlace && !pending.isEmpty()) {
      keyboard.press(pending.remove());
      return true;
    }
    pending.clear();
    boolean onlyEchoed =
        mode != Keyboard.Mode.KEYS
            && lastPrompt != null
            && (prompt.row() == lastPrompt.row() || prompt.text().equals(lastText));
    // In place, the refused answer would look like a default.
    answers = inPlace && !lastText.isEmpty() ? answers : Answers.to(prompt, mode);
    int turn = timesAsked.merge(subject, 1, Integer::sum) - 1;
    if (onlyEchoed || turn >= answers.size() || typed.size() >= MAX_ANSWERS) {
      return false;
    }
    List<String> keys = answers.get(turn);
    if (mode == Keyboard.Mode.KEYS) {
      // Keys that come together may be taken for pasted text. A refused answer stays in its field.
      if (inPlace && !lastText.isEmpty()) {
        pending.add(ERASE.repeat(lastText.length()));
      }
      pending.addAll(keys);
      pending.add(ENTER);
      keyboard.press(pending.remove());
    } else {
      keyboard.press(String.join("", keys) + ENTER);
    }
    lastPrompt = prompt;
    lastSubject = subject;
    lastText = keys.size() == 1 && name(keys.get(0)).equals(keys.get(0)) ? keys.get(0) : "";
    typed.add(
        lastText.isEmpty()
            ? Stream.concat(keys.stream(), Stream.of(ENTER))
                .map(Typist::name)
                .collect(Collectors.joining(" "))
            : lastText);
    return true;
  }

  /** Without what was typed behind it, or the stars that stand for that. */
  private String subject(Prompt prompt) {
    String subject = prompt.subject().replace("*", "").strip();
    return !lastText.isEmpty() && subject.endsWith(" " + lastText)
        ? subject.substring(0, subject.length() - lastText.length()).strip()
        : subject;
  }

  private static String name(String key) {
    return switch (key) {
      case ENTER -> "Enter";
      case Answers.DOWN -> "Down";
      case Answers.SPACE -> "Space";
      default -> key;
    };
  }
}
