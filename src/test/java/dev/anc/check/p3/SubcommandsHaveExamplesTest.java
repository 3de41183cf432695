package dev.anc.check.p3;

import dev.anc.check.Judging;
import dev.anc.check.Sample;
import org.junit.jupiter.api.Test;

class SubcommandsHaveExamplesTest extends Judging {
  private static final String ID = "p3-subcommand-examples";

  private Sample adding(String page) {
    return withCommands("add  Add one", "sync  Bring up to date")
        .page("sync", "Usage: tool sync")
        .page("add", page);
  }

  @Test
  void asksOnlyOfCommandsWithArguments() {
    adding("Usage: tool add <ITEM>\n\nExamples:\n  tool add milk").judge(ID).passes("`add`");
  }

  @Test
  void missesAUsageLineAlone() {
    adding("Usage: tool add <ITEM>").judge(ID).misses("1 of 1 command");
  }

  @Test
  void needsSubcommands() {
    tool().judge(ID).isNotApplicable();
  }

  private Sample sharing(String example) {
    String footer = "\n\nExamples:\n  " + example;
    return tool(commands("tool", "add  Add one", "sync  Bring up to date").strip() + footer)
        .page("sync", "Usage: tool sync" + footer)
        .page("add", "Usage: tool add <ITEM>" + footer);
  }

  @Test
  void missesAnInheritedExampleOfAnotherCommand() {
    sharing("tool sync").judge(ID).misses("`add`");
  }

  @Test
  void passesAnInheritedExampleOfItself() {
    sharing("tool add milk").judge(ID).passes("`add`");
  }
}
