package dev.anc.check.p6;

import dev.anc.check.Judging;
import org.junit.jupiter.api.Test;

class OperationsAreSubcommandsTest extends Judging {
  private static final String ID = "p6-subcommand-operations";

  @Test
  void passesSubcommands() {
    withCommands("add  Add one", "list  List items").judge(ID).passes();
  }

  @Test
  void missesOperationsAsOptions() {
    withOptions("--add ITEM  Add one", "--list  List items").judge(ID).misses("--add", "--list");
  }

  @Test
  void modifiersAreNoOperations() {
    withOptions(
            "--delete  Also delete extra files",
            "--update  Skip newer files",
            "--list-only  Only list")
        .judge(ID)
        .isNotApplicable();
  }
}
