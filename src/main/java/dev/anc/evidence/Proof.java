package dev.anc.evidence;

import dev.anc.text.Internal;

/** What the comparison with other runs has shown of a call that exited 0. */
@Internal
public enum Proof {
  CHANGED_FILES,
  CHANGED_SERVER,
  /** It printed what came from its stdin, from the state or from its server. */
  SHOWED_DATA,
  /** It answers otherwise when what it names is absent or damaged, or when its server fails. */
  ANSWER_DIFFERS,
  /** It was given nothing to work on, and printed something that other commands do not. */
  OWN_ANSWER,
  NONE,
  /** It waits for data when stdin stays open, so it had none to work on. */
  LACKED_INPUT,
  /** It shows something, as a menu does, and then waits when stdin stays open. */
  WAITS,
  /** It asks a question and waits when stdin stays open. */
  ASKS,
  /** Its one message is that of most commands, none of which does anything. */
  SHARED_COMPLAINT,
  /** It kept quiet about a missing file, although that file matters to it. */
  HID_MISSING_FILE;

  public boolean isOfWork() {
    return compareTo(NONE) < 0;
  }

  public boolean isOfFailure() {
    return compareTo(ASKS) >= 0;
  }
}
