package dev.anc.check;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Exploration;
import dev.anc.text.Internal;

/** A check that needs every command to be called. In the quick audit it is unverified. */
@Internal
public abstract class ExploringCheck extends BehavioralCheck {
  protected ExploringCheck(Rule.Builder rule) {
    super(rule);
  }

  @Override
  protected final Outcome judge(Behavior tool) {
    if (!tool.explores()) {
      return Outcome.unverified(
          tool.sandboxed()
              ? "this needs exploring, which is turned off"
              : "this needs exploring; " + Behavior.NEEDS_SANDBOX);
    }
    tool.topPage();
    return judge(tool, tool.explored());
  }

  protected abstract Outcome judge(Behavior tool, Exploration explored);

  /** For a sequence whose control held in no command. */
  protected static Outcome noControl(
      Exploration explored, boolean hasSubjects, String subject, String lacking) {
    return hasSubjects
        ? Outcome.unverified(lacking + "; declare scenarios in .anc.toml that show it")
        : noSubject(explored, subject);
  }

  /** For a tool in which no command gave the experiment anything to work on. */
  protected static Outcome noSubject(Exploration explored, String what) {
    return !explored.commands().isEmpty()
            && explored.completing().count() == explored.commands().size()
        ? Outcome.notApplicable("no " + what + " was seen")
        : Outcome.unverified(
            "no "
                + what
                + " was seen in the commands that could be made to work; declare a scenario in .anc.toml");
  }
}
