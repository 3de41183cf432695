package dev.anc.check;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.JsonRuns;

/** A check of a tool that has JSON output. For others it is not applicable. */
public abstract class JsonCheck extends BehavioralCheck {
  /** What an unverified row says where no failure could be provoked in JSON mode. */
  protected static final String NO_FAILURE =
      "no failure could be provoked in JSON mode; declare an `error` scenario in .anc.toml for a command that has JSON output";

  /** The kind of fault, for each check that sees an error that is not JSON. */
  protected static final String ERROR_FORMAT = "error-format";

  protected JsonCheck(Rule.Builder rule) {
    super(rule);
  }

  @Override
  protected final Outcome judge(Behavior tool) {
    CommandTree commands = tool.commands();
    return tool.json().exists()
        ? judge(tool, commands, tool.json())
        : Outcome.notApplicable("no JSON output was seen or offered");
  }

  protected abstract Outcome judge(Behavior tool, CommandTree commands, JsonRuns json);
}
