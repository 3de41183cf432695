package dev.anc.help;

import static dev.anc.help.Pages.option;
import static dev.anc.help.Pages.page;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HelpParserTest {
  @Test
  void removesEscapesOverstrikesTabsAndCarriageReturns() {
    HelpPage page = page("\ufeff\u001b[1mUsage:\u001b[0m\tt\bto\boo\bol\bl _\bF\r\n");
    assertThat(page.text()).isEqualTo("Usage:  tool F\n");
    assertThat(page.usage()).containsExactly("tool F");
  }

  @Test
  void readsAManPage() {
    HelpPage page =
        page(
            """
            TOOL-ADD(1)             Tool Manual             TOOL-ADD(1)

            NAME
                   tool-add - add an item

            SYNOPSIS
                   tool add [-f] <item>

            OPTIONS
                   -f     Replace  an item of the same
                          name.

                   \u2212\u2212note=<text>
                          Attach a note.

            EXIT STATUS
                   0      Added.

                   3      Already there.

            Tool 1.0                  2020                  TOOL-ADD(1)
            """,
            "add");
    assertThat(page.description()).isEqualTo("add an item");
    assertThat(page.options())
        .extracting(HelpOption::description)
        .containsExactly("Replace an item of the same name.", "Attach a note.");
    assertThat(Pages.spelled(page.operands())).isEqualTo("item");
    assertThat(page.exitCodes()).isEqualTo(Map.of(0, "Added", 3, "Already there"));
  }

  @Test
  void readsJsonHelp() {
    String json =
        """
        {"description": "Keeps items", "usage": "tool <command>",
         "options": [{"name": "format", "short": "f", "description": "Kind", "enum": ["json", "text"], "default": "text", "env": "TOOL_FORMAT"}],
         "commands": [{"name": "add", "description": "Add one", "usage": "tool add <item>", "flags": {"--top": "First"}}],
         "examples": ["tool add milk"], "exit_codes": {"2": "bad usage"}}
        """;
    HelpPage page = page(json);
    assertThat(page.isHelp()).isTrue();
    assertThat(page.description()).isEqualTo("Keeps items");
    assertThat(page.commands()).extracting(HelpCommand::summary).containsExactly("Add one");
    HelpOption format = page.option("-f").orElseThrow();
    assertThat(format.choices()).containsExactly("json", "text");
    assertThat(format.defaultValue()).contains("text");
    assertThat(page.variables()).extracting(HelpVariable::name).containsExactly("TOOL_FORMAT");
    assertThat(page.examples()).containsExactly("tool add milk");
    assertThat(page.exitCodes()).isEqualTo(Map.of(2, "bad usage"));
    HelpPage add = page(json, "add");
    assertThat(add.options()).extracting(HelpOption::name).containsExactly("--top");
    assertThat(Pages.spelled(add.operands())).isEqualTo("item");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Usage: tool FILE",
        "Usage: tool",
        "tool [options] <file>",
        "Usage of /bin/tool:\n  -n int\n    \trows",
        "-a  All of them\n-b  Both of them",
        "tool: illegal option -- -\nusage: tool [-ab] file",
        "{\"commands\": [{\"name\": \"add\", \"description\": \"Add one\"}]}"
      })
  void isHelp(String text) {
    assertThat(page(text).isHelp()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "tool: unknown option --x\nTry 'tool --help' for more.",
        "error: unexpected argument\n\nUsage: tool [OPTIONS]\n\nFor more, try '--help'.",
        "usage: tool [-h] a\ntool: error: a is needed",
        "Created project.ini",
        "Usage: 45%",
        "tool [12:00:01] started",
        "milk   2\nbread  1",
        "- milk\n- bread",
        "-rw-r--r--  1 me  a.txt\n-rwxr-xr-x  1 me  b.sh",
        "-12  degrees\n-15  degrees",
        "{\"items\": [], \"usage\": 3, \"options\": {\"fast\": true, \"depth\": 2}}",
        "{\"error\": \"bad flag\", \"usage\": \"tool FILE\"}"
      })
  void isNotHelp(String text) {
    assertThat(page(text).isHelp()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Counts words.\n\nUsage: tool FILE",
        "tool 1.2.0\nA Person <a@example.org>\nCounts words.\n\nUSAGE:\n    tool FILE",
        "Usage: tool FILE\nCounts\nwords.\n  -a  All",
        "Usage: tool FILE\n\n  Counts words.\n\nOptions:\n  -a  All",
        "NAME:\n   tool - Counts words.\n\nUSAGE:\n   tool FILE"
      })
  void findsTheDescription(String text) {
    assertThat(page(text).description()).isEqualTo("Counts words.");
  }

  @Test
  void aShortDescriptionIsNoHeading() {
    assertThat(page("List commands\n\nUsage: tool").description()).isEqualTo("List commands");
  }

  @Test
  void aNoteBelowTheOptionsIsNoDescription() {
    assertThat(page("Usage: tool FILE\n  -a  All\n\nThis list is short.").description()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[env: API_KEY=]",
        "[env: API_KEY=abc]",
        "[$API_KEY]",
        "(env API_KEY)",
        "(default: $API_KEY)",
        "[env var: API_KEY]",
        "or set the API_KEY environment variable"
      })
  void tiesAVariableToItsOption(String note) {
    assertThat(option("  --key <KEY_TEXT>  The KEY_TEXT to send. " + note).variables())
        .containsExactly("API_KEY");
  }

  @Test
  void readsVariablesFromSectionsAndProse() {
    HelpPage page =
        page(
            """
            Usage: tool INPUT_FILE

            Reads INPUT_FILE as JSON into $DOC.root. Try --key=$MY_KEY. The environment variable PAGER names a pager.

            Options:
              --slot=VAR  Set the environment variable VAR

            Environment:
              HOME                Where settings live
              A_TOKEN, B_TOKEN    What to sign in
                                  with
            """);
    assertThat(page.variables())
        .extracting(HelpVariable::name)
        .containsExactly("HOME", "A_TOKEN", "B_TOKEN", "PAGER");
    assertThat(page.variables().get(1).description()).isEqualTo("What to sign in with");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Exit codes:\n  0  fine\n  2  misused",
        "EXIT STATUS\n  0: fine\n  2: misused",
        "Exit codes: 0 fine, 2 misused",
        "Exit codes: 0=fine; 2=misused.",
        "Exit status is 0 if fine, 2 if misused.",
        "Exit status is 0 if fine;\nif misused, the exit status is 2.",
        "It exits with 0 when fine and 2 when misused."
      })
  void readsExitCodes(String text) {
    Map<Integer, String> codes = page("Usage: tool\n\n" + text).exitCodes();
    assertThat(codes).containsOnlyKeys(0, 2);
    assertThat(codes.get(0)).endsWith("fine");
    assertThat(codes.get(2)).endsWith("misused");
  }

  @Test
  void aCodeThatOneOptionBringsAboutIsNotTheTools() {
    assertThat(page("Options:\n  --strict  Exit with code 1 on a warning\n").exitCodes()).isEmpty();
  }

  @Test
  void cutsThePageAtItsHeadings() {
    assertThat(page("Intro\n\nOptions:\n  -a  All\nLEARN MORE\n  Ask.").sections())
        .containsExactly(
            new HelpSection("", List.of("Intro", "")),
            new HelpSection("Options", List.of("  -a  All")),
            new HelpSection("LEARN MORE", List.of("  Ask.")));
  }
}
