package dev.anc.check.p6;

import dev.anc.check.Confidence;
import dev.anc.check.Judging;
import dev.anc.check.Sample;
import org.junit.jupiter.api.Test;

class PrintsCompletionsTest extends Judging {
  private static final String ID = "p6-completions-behavioral";

  private Sample completing() {
    return withCommands("completion  Generate a shell completion script");
  }

  @Test
  void passesAScript() {
    completing()
        .on("completion bash", "echo 'complete -F _tool tool'")
        .sandboxed()
        .judge(ID)
        .passes()
        .with(Confidence.HIGH);
  }

  @Test
  void takesHelpAtItsWordWithoutTheSandbox() {
    completing().judge(ID).passes().with(Confidence.MEDIUM);
  }

  @Test
  void missesAStub() {
    completing().on("completion*", "echo 'not yet'").sandboxed().judge(ID).misses("not yet");
  }

  @Test
  void completingATaskIsSomethingElse() {
    withCommands("complete  Mark a task as done").judge(ID).misses();
  }

  @Test
  void findsAWayThatHelpLeavesOut() {
    withOptions("--help  Show this message and exit.")
        .on("''", "echo \"${_TOOL_COMPLETE:+complete -F _t tool}\"")
        .judge(ID)
        .passes("_TOOL_COMPLETE");
  }

  @Test
  void missesAFailureOfTheCallThatHelpSpellsOut() {
    String refusal = "echo 'built without that feature' >&2; exit 1";
    withOptions("--completions {bash,fish}  Print the script")
        .on("--completions*", refusal)
        .sandboxed()
        .judge(ID)
        .misses("without that feature");
    withOptions("--completions SHELL  Print the script")
        .on("--completions*", refusal)
        .sandboxed()
        .judge(ID)
        .passes("no script was seen");
  }
}
