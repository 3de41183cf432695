package dev.anc.help;

import static dev.anc.help.Pages.commands;
import static dev.anc.help.Pages.page;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OwnLayoutsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Tool 1.0\n\nWRITING\n  tool add <item>   add one\n\nREADING\n  tool list   show all",
        "tool add      add one\ntool list     show all",
        "A tool.\n\n * tool add - add one\n * tool list - show all",
        "A tool.\n\n› tool add   add one\n› tool list   show all",
        "A tool.\n\n1. `tool add`: add one\n2. `tool list`: show all",
        "┌──────────────────────┐\n│ tool add  │ add one  │\n│ tool list │ show all │\n└──────────────────────┘",
        "+-----------+----------+\n| tool add  | add one  |\n| tool list | show all |\n+-----------+----------+",
        "What it does:\n  tool add\n      Adds one.\n  tool list\n      Shows all.",
        "Try these:\n  $ tool add # add one\n  $ tool list # show all",
        "Command line tool:\n  tool add   add one\n  tool list  show all",
        "Usage: tool <command>\n\nadd: Add one\nlist: Show all",
        "Usage: tool [options]\n\nadd - Add one\n    to: the end\nlist - Show all",
        "Usage: tool [ARGS]\n\nActions:\n  • add — Add one\n  • list — Show all",
        "Usage: tool [OPTIONS]\n\nOPTIONS: -h, --version, COMMANDS{add, list}\n\nExamples: tool add -h",
        "Usage: tool [OPTIONS]\n\nThe commands are: add and list.",
        "Usage: tool <command>\n\nwhere <command> is one of: add,\n  list",
        "A tool.\nsupported subcommands = [add | list]"
      })
  void findsCommandsAndLeavesThemToBeConfirmed(String text) {
    assertThat(commands(text)).containsExactly("add", "list");
    assertThat(page(text).commands())
        .allSatisfy(command -> assertThat(command.section()).doesNotContainIgnoringCase("command"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Examples:\n  tool add   add one\n  tool list  show all",
        "Usage: tool WORD\n\nTry:\n  tool hello   prints hello\n  tool test    prints test",
        "Try:\n  tool a.txt   reads a file\n  tool b.txt   reads another",
        "Try:\n  tool file    reads a file\n  tool url     reads a page",
        "tool is a tool\ntool can list things\ntool will add them",
        "tool: error: no such file\ntool: try again",
        "A tool.\n\n  tool add   add one",
        "status: all is well\nversion: 1.2\nconfig: not found",
        "status: ok\nbuild: stable\nsync: off\nupdate: none",
        "Usage: tool [options] FILE\n\nOn a conflict:\n  add - keep both\n  remove - drop one",
        "Usage: tool [options]\n\nChoices for --mode:\n  add - keep both\n  remove - drop one",
        "Usage: tool [options]\n\nred - Warm\nblue - Cold\ntest - Grey",
        "Usage: tool [options]\n\nIt needs these commands: diff, patch",
        "Usage: tool [options]\n\nInteractive commands are: add, list",
        "Usage: tool [options]\n\nThe commands are: read from a file, then run",
        "Usage: tool [options]\n\nOptions:\n  --allow X  Commands: add, list"
      })
  void nearMissesAreNoCommands(String text) {
    assertThat(commands(text)).isEmpty();
  }

  @Test
  void plainRowsWithNoUsageNeedMoreVerbs() {
    assertThat(commands("add: Add one\nlist: Show all\nremove: Drop one\ntidy: Sort them"))
        .containsExactly("add", "list", "remove", "tidy");
  }

  @Test
  void aTableUnderItsHeadingIsTheWholeList() {
    assertThat(commands("Commands:\n  add  Add\n\nBefore:\n  tool new   was add\n  tool set   too"))
        .containsExactly("add");
  }

  @Test
  void aRowMayHaveOperandsOnBothSidesAndSeveralNames() {
    HelpPage page =
        page(
            """
            GENERAL
              tool <path> <site>           send a folder
              tool list|ls                 show all sites,
                                           newest first
            SITES
              tool <site> start|stop       switch it
              tool <site> invite <emails>  ask people in
            """);
    assertThat(page.commands())
        .extracting(
            each ->
                String.join(
                    "/",
                    Pages.spelled(each.leading()),
                    each.name() + each.aliases(),
                    Pages.spelled(each.operands()),
                    each.summary()))
        .containsExactly(
            "/list[ls]//show all sites, newest first",
            "site/start[]//switch it",
            "site/stop[]//switch it",
            "site/invite[]/emails/ask people in");
    assertThat(page.examples()).isEmpty();
  }

  @Test
  void aSubcommandsPageHasOnlyTheRowsOnItsPath() {
    String text =
        "KEEPING\n  tool <db> peer add   add one\n  tool <db> peer list  show\n  tool sync  send";
    assertThat(commands(text, "peer")).containsExactly("add", "list");
    assertThat(commands(text, "sync")).isEmpty();
  }
}
