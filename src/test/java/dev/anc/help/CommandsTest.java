package dev.anc.help;

import static dev.anc.help.Pages.commands;
import static dev.anc.help.Pages.page;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Available Commands:\n  add   Add one\n  list  Show all",
        "CORE COMMANDS\n  add:   Add one\n\nMORE COMMANDS\n  list:  Show all",
        "Basic Commands (Beginner):\n  add   Add one\n  list  Show all",
        "The commands are:\n\n\tadd   add one\n\tlist  show all",
        "These are the usual commands for daily work:\n\nmake things (see also: tool help make)\n   add   Add one\n\nlook at things\n   list  Show all",
        "Most used commands:\n  add - add one\n  list - show all",
        "<Commands>\n  add : Add one\n  list : Show all",
        "Commands:\n  tool add <item>  Add one\n  tool list        Show all",
        "Commands\n--------\nadd ITEM:\n  Adds one\nlist:\n  Shows all",
        "Commands:\n  add [<flags>] <item>\n    Add one.\n\n  list\n    Show all.",
        "All commands:\n\n    add,\n    list",
        "Commands: add, list",
        "Usage: tool <command>\n\nCommands:\n\nSHELF\n  A shelf holds notes\n\n  add    Add one\n\nNOTES\n  Look at them\n\n  list     Show all",
        "Commands:\nadd <item>\n    Add one.\n\n    Example:\n\n      tool add x\n\nlist [<flags>]\n    Show all.",
        "Commands:\n  Writing:\n    add   Add one\n  Reading:\n    list  Show all",
        "usage: tool [-h] {add,list} ...",
        "usage: tool [-h] CMD ...\n\npositional arguments:\n  CMD\n    add   Add one\n    list  Show all",
        "usage: tool command ...\n\nCommands:\n  command  See `tool command -h`\n    add    Add one\n    list   Show all",
        "Usage: tool add <x>\n   or: tool list",
        "Usage:\n  tool (add|list) [<x>]\n  tool --version",
        "Usage: tool <command>\n\nKeep things:\n  add   Add one\n\nReport:\n  list  Show all",
        "USAGE\n  $ tool [COMMAND]\n\nTOPICS\n  add  Add things\n\nCOMMANDS\n  list  Show all",
        "╭─ Commands ─────╮\n│ add   Add one  │\n│ list  Show all │\n╰────────────────╯"
      })
  void readsCommands(String text) {
    assertThat(commands(text)).containsExactly("add", "list");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Usage: tool [options] FILE\n\nGenerators:\n  ninja  Ninja files\n  make   Makefiles",
        "Usage: tool COMMAND\n\nOutput formats:\n  json  Data\n  text  Prose",
        "Usage: tool [options]\n\nThings:\n  one  First\n  two  Second",
        "Usage: tool [options]\n\nInteractive commands:\n  quit  Leave",
        "COMMON COMMANDS\n\n  tool\n  Builds the project.\n\n  tool a.ts b.ts\n  Builds two files.\n\n  tool -b\n  Builds all.",
        "usage: tool source target\n       tool source ... directory",
        "usage: tool [-h] {json,text}\n\npositional arguments:\n  {json,text}  the kind",
        "Usage: tool DURATION COMMAND [ARG]...\n\nOptions:\n  --mode M  One of:\n              soft  Ask first\n              hard  Do not",
        "Usage: tool destination [command]"
      })
  void findsNoCommandsInAToolThatHasNone(String text) {
    assertThat(commands(text)).isEmpty();
  }

  @Test
  void wrappedSummariesTopicsAndAliasesAreNoCommands() {
    HelpPage page =
        page(
            """
            Usage: tool <command>

            Commands:
              build, b  Build everything in the
                        workspace
              trim      Cut it  [aliases: cut]
              fuse(f)   Join it
              ...       See the rest

            Aliases:
              mk  build

            Additional help topics:
              tool paths  How paths work
            """);
    assertThat(page.commands())
        .extracting(HelpCommand::name)
        .containsExactly("build", "trim", "fuse");
    assertThat(page.commands())
        .flatExtracting(HelpCommand::aliases)
        .containsExactly("b", "cut", "f");
    assertThat(page.commands().get(0).summary()).isEqualTo("Build everything in the workspace");
    assertThat(page.examples()).isEmpty();
  }

  @Test
  void aSingleRowIsEnough() {
    assertThat(commands("Usage: tool COMMAND\n\nCommands:\n  add  Add one\n"))
        .containsExactly("add");
    assertThat(commands("Usage: tool [FILE]\n\nFor AI agents:\n  agents  Start here\n"))
        .containsExactly("agents");
  }

  @Test
  void aNameMayFillItsColumn() {
    assertThat(commands("Commands:\n  add      add one\n  validate check all\n"))
        .containsExactly("add", "validate");
  }

  @Test
  void theOptionsOfAListedCommandAreNotThoseOfThePage() {
    HelpPage page =
        page(
            """
            Usage: tool [options] [command] [command options]
              Options:
                --loud
                  Say more
              Commands:
                add      Add one
                  Usage: add [options] items
                    Options:
                      --top
                        Put it first

                list      Show all
                  Usage: list
            """);
    assertThat(page.commands())
        .extracting(HelpCommand::summary)
        .containsExactly("Add one", "Show all");
    assertThat(page.options()).extracting(HelpOption::name).containsExactly("--loud");
  }

  @Test
  void rowsThatRepeatThePathGiveTheNextWord() {
    assertThat(
            commands(
                "usage: tool peer [-v]\n   or: tool peer add <name>\n   or: tool peer [-v] show <name>\n",
                "peer"))
        .containsExactly("add", "show");
    assertThat(commands("COMMANDS\n  peer add   Add one\n  peer drop  Drop one\n", "peer"))
        .containsExactly("add", "drop");
    assertThat(commands("Usage: peer <command>\n\nCommands:\n  add  Add one\n", "peer"))
        .containsExactly("add");
  }

  @Test
  void aRepeatOfTheTopPageListsNoCommandsOfItsOwn() {
    assertThat(commands("Usage: tool COMMAND\n\nCommands:\n  add  Add one\n  list  Show\n", "add"))
        .isEmpty();
  }

  @Test
  void aPlugInMaySpeakOfItselfAsASubcommand() {
    HelpPage page =
        HelpParser.parse(
            "host big <command>\n\nCommands:\n\nhost big pull:\n  Fetch it.\n",
            "host-big",
            List.of());
    assertThat(page.commands()).extracting(HelpCommand::name).containsExactly("pull");
    assertThat(page.operands()).isEmpty();
  }

  @Test
  void aCommandHasTheOperandsOfItsLeastDemandingForm() {
    HelpPage page =
        page(
            "Usage:\ntool get <x>   get one\ntool get       get all\ntool run <x> [y]   run it\n\nCommands:\n  get, run\n");
    assertThat(page.commands())
        .extracting(command -> Pages.spelled(command.operands()))
        .containsExactly("", "x y?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          tool [OPTION]... PATTERN [FILE]... => PATTERN FILE?
          tool [-h] [-o OUT] [--at [N]] path [path ...] => path
          tool <options> <source files> => source files
          tool --name NAME [--] <a> [<b>] => a b?
          tool {<number> | <url>} [flags] => number url?
          tool [global options] [arguments...] => arguments?
          tool IMAGE [COMMAND] => IMAGE COMMAND?
          tool (POD | KIND/POD) => POD KIND/POD?
          java -jar tool.jar [options] <in> => in
          """)
  void readsOperands(String usage, String expected) {
    assertThat(Pages.spelled(page("Usage: " + usage).operands())).isEqualTo(expected);
  }

  @Test
  void anOperandIsRequiredOnlyIfEveryWorkingPatternNeedsOne() {
    assertThat(
            Pages.spelled(
                page("Usage: tool SRC DEST\n  or tool HOST:SRC\n  or tool --help").operands()))
        .isEqualTo("SRC DEST? HOST:SRC?");
    assertThat(Pages.spelled(page("Usage: tool WORD\n  or tool --files").operands()))
        .isEqualTo("WORD?");
  }

  @Test
  void thePathAndTheSlotAreNoOperands() {
    assertThat(page("Usage: tool peer list [flags]", "peer", "ls").operands()).isEmpty();
    assertThat(page("Usage: tool <command> [<args>]\n\nCommands:\n  add  Add\n").operands())
        .isEmpty();
  }

  @Test
  void anOperandGetsItsRowsDescriptionAndChoices() {
    HelpPage page =
        page(
            "Usage: tool init <SHELL>\n\nArguments:\n  <SHELL>  Which [possible values: bash, zsh]\n",
            "init");
    assertThat(page.operands())
        .containsExactly(
            new HelpOperand(
                "SHELL", true, "Which [possible values: bash, zsh]", List.of("bash", "zsh")));
  }

  @Test
  void anAliasMayHaveANamespace() {
    HelpCommand command =
        page("Commands:\n  job:list|job:all  Show the jobs\n  job:add  Add one").commands().get(0);
    assertThat(command.aliases()).containsExactly("job:all");
    assertThat(command.operands()).isEmpty();
  }

  @Test
  void aPatternAndTheSummaryBesideItMayBothWrap() {
    HelpPage page =
        page(
            """
            Usage:
              tool list         show every item,
                                newest first
              tool add <item>   add one item
                                to the end of the list
                       [--top]
            """);

    assertThat(page.usage()).containsExactly("tool list", "tool add <item> [--top]");
    assertThat(page.commands())
        .extracting(HelpCommand::summary)
        .containsExactly("show every item, newest first", "add one item to the end of the list");
    assertThat(page.commands().get(0).operands()).isEmpty();
    assertThat(page.description()).isEmpty();
  }

  @Test
  void aTreeOfCommandsMayStartWithThePagesOwn() {
    String tree =
        "Commands:\n  pot\n    query* [<flags>] [<names>...]\n    glaze [<flags>]\n      show*\n    add [<flags>]\n";
    assertThat(commands("usage: tool pot <command> [<args> ...]\n\n" + tree, "pot"))
        .containsExactly("query", "glaze", "add");
  }

  @Test
  void itsOwnRowWithASummaryIsNoSuchTree() {
    assertThat(
            commands(
                "Commands:\n  pot\n    Throw a pot on the wheel.\n  list\n    List them.\n", "pot"))
        .isEmpty();
  }
}
