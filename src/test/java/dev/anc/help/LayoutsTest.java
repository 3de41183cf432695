package dev.anc.help;

import static dev.anc.help.Pages.page;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * One program, a list of items with {@code --format} and {@code --quiet}, as each framework prints
 * it.
 */
class LayoutsTest {
  private static final String PICOCLI =
      """
      Usage: tool [-hq] [-f=<format>]
                  [COMMAND]
      Keeps items.
        -f, --format=<format>   Valid values: json, text
                                  Default: text
        -h, --help              Show help.
        -q, --quiet             Say less.
      Commands:
        add       Add an item to the end of the
                    list
        list, ls  Show the items
      """;
  private static final String CLAP =
      """
      Keeps items.

      Usage: tool [OPTIONS] <COMMAND>

      Commands:
        add
                Add an item
        list
                Show the items

      Options:
        -f, --format <FORMAT>
                The kind of output

                [default: text]
                [possible values: json, text]

            --quiet
                Say less
      """;
  private static final String URFAVE =
      """
      NAME:
         tool - Keeps items.

      USAGE:
         tool [global options] command [command options] [arguments...]

      COMMANDS:
         add, a  Add an item
         Reading:
           list  Show the items

      GLOBAL OPTIONS:
         --format value, -f value  Output kind: json or text (default: "text") [$TOOL_FORMAT]
         --quiet                   Say less (default: false)
      """;
  private static final String KINGPIN =
      """
      usage: tool [<flags>] <command> [<args> ...]

      Keeps items.

      Flags:
        -f, --format="text"  One of json, text.
            --[no-]quiet     Say less.

      Commands:
      add [<flags>] <item>
          Add an item.

      list all
          Show the items.

      list open
          Show the open items.
      """;
  private static final String ARGPARSE =
      """
      usage: tool [-f {json,text}] [-q]
                  {add,list} ...

      Keeps items.

      positional arguments:
        {add,list}            what to do, which has no
                              default
          add                 Add an item
          list (ls)           Show the items

      optional arguments:
        -f {json,text}, --format {json,text}
                              The kind (default: text)
        -q, --quiet           Say less
      """;
  private static final String DOCOPT =
      """
      Keeps items.

      Usage:
        tool add <item>... [--quiet]
        tool list [--format=<kind>]
        tool (-h | --help)

      Options:
        --format=<kind>  Either json or text [default: text].
        --quiet          Say less.
      """;
  private static final String COMMANDER =
      """

        Usage: tool [options] [command]

        Keeps items.

        Options:

          -f, --format <kind>  the kind (choices: "json", "text", default: "text")
          -q, --quiet          say less

        Commands:

          add [options] <item>  add an item
          list|ls               show the items
      """;
  private static final String OCLIF =
      """
      Keeps items.

      VERSION
        tool/1.0.0 linux-x64

      USAGE
        $ tool [COMMAND]

      FLAGS
        -f, --format=<option>  [default: text] The kind
                               <options: json|text>
        -q, --quiet            Say less

      COMMANDS
        add   Add an item
        list  Show the items
      """;

  @ParameterizedTest
  @ValueSource(strings = {PICOCLI, CLAP, URFAVE, KINGPIN, ARGPARSE, DOCOPT, COMMANDER, OCLIF})
  void everyLayoutGivesTheSameModel(String text) {
    HelpPage page = page(text);
    HelpOption format = page.option("--format").orElseThrow();
    assertThat(page.description()).isEqualTo("Keeps items.");
    assertThat(page.commands()).extracting(HelpCommand::name).containsExactly("add", "list");
    assertThat(format.choices()).containsExactly("json", "text");
    assertThat(format.defaultValue()).contains("text");
    assertThat(page.option("--quiet").orElseThrow().takesValue()).isFalse();
    assertThat(page.options()).noneMatch(HelpOption::required);
    assertThat(page.operands()).isEmpty();
    assertThat(page.examples()).isEmpty();
  }
}
