package dev.anc.check.p3;

import dev.anc.check.Judging;
import dev.anc.check.Sample;
import org.junit.jupiter.api.Test;

class SubcommandsHaveHelpTest extends Judging {
  private static final String ID = "p3-subcommand-help";

  private Sample init() {
    return withCommands("init  Create a project", "help  Show help");
  }

  @Test
  void passesEitherWayOfAsking() {
    init().page("init", "Usage: tool init").judge(ID).passes();
    init().on("help init", "echo 'Usage: tool init'").judge(ID).passes();
  }

  @Test
  void missesHelpThatDoesTheWork() {
    init()
        .on("init*", "echo x > project.ini; echo 'Usage: tool init'")
        .judge(ID)
        .misses("created project.ini")
        .reproShows("project.ini");
  }

  @Test
  void aSettingsFileThatEveryCallMakesIsNotWork() {
    init().on("init*|''", "touch ~/.toolrc").judge(ID).misses("prints no help");
  }

  @Test
  void missesNoHelp() {
    init().judge(ID).misses("prints no help");
  }

  @Test
  void aLogThatEveryRunWritesIsNotWork() {
    init()
        .on("init --help", "mkdir -p ~/.cache; date > ~/.cache/run; echo 'Usage: tool init'")
        .judge(ID)
        .passes();
  }

  @Test
  void aPageOfProseIsHelp() {
    init().page("init", "tool init\n\nMakes a project here.").judge(ID).passes();
    init().page("init", "Done.\nNothing to do.").judge(ID).misses();
  }

  @Test
  void commandsBehindAnOperandCannotBeAsked() {
    tool("Usage: tool [FILE] <COMMAND>\n\nCommands:\n  run  Run it")
        .judge(ID)
        .isUnverified("operand");
  }

  @Test
  void missesHelpThatNeedsAServer() {
    init()
        .on("init --help", Sample.fetch("") + " && echo 'Usage: tool init'")
        .exploring()
        .judge(ID)
        .misses("prints no help");
  }
}
