package dev.anc.help;

import static dev.anc.help.Pages.page;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExamplesTest {
  private static final String USAGE = "Usage: tool [OPTIONS] FILE\n\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Examples:\n  tool -n 3 a.txt",
        "EXAMPLES\n  Show three rows\n  $ tool -n 3 a.txt",
        "Examples:\n  tool -n 3 a.txt   # Show three rows",
        "Examples:\n  tool -n 3 a.txt // Show three rows",
        "Examples:\n  tool -n 3 a.txt   Show three rows",
        "Examples:\n  Three rows:  tool -n 3 a.txt",
        "Examples:\n  tool -n 3 \\\n    a.txt",
        "Example: tool -n 3 a.txt",
        "Give a number of rows, e.g. `tool -n 3 a.txt`.",
        "Give a number of rows, e.g.\n  tool -n 3 a.txt",
        "To begin\n\n$ tool -n 3 a.txt",
        "COMMON COMMANDS\n\n  tool -n 3 a.txt\n  Shows three rows."
      })
  void findsAConcreteInvocation(String text) {
    assertThat(page(USAGE + text).examples()).containsExactly("tool -n 3 a.txt");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Try 'tool --help' for more.",
        "Run 'tool help add' to learn more.",
        "For details:\n  tool add --help",
        "Examples:\n  tool help add",
        "Examples:\n  tool [OPTIONS] FILE",
        "Also:\n  tool merge <a> <b>",
        "Also:\n  tool -o OUTPUT INPUT",
        "Notes:\n  tool reads the file and prints it.",
        "Options:\n  -a  Like the flag of\n      tool list",
        "Examples:\n  $ other-tool --init",
        "Commands:\n  tool list   Show all",
        "Aliases:\n  tool ls, tool list",
        "VERSION:\n   tool 1.2.3"
      })
  void patternsPointersAndProseAreNoExamples(String text) {
    assertThat(page(USAGE + text).examples()).isEmpty();
  }

  @Test
  void aUsageLineWithAPromptIsNoExample() {
    HelpPage page = page("USAGE\n  $ tool list\n");
    assertThat(page.usage()).containsExactly("tool list");
    assertThat(page.examples()).isEmpty();
  }

  @Test
  void keepsAWholePipelineAndLeavesItsOutputOut() {
    assertThat(page(USAGE + "Example:\n\n\t$ echo hi | tool -u\n\tHI\n").examples())
        .containsExactly("echo hi | tool -u");
  }

  @Test
  void helpMayUseAnotherNameThanTheExecutable() {
    HelpPage page =
        HelpParser.parse("Usage: seek [PATTERN]\n\nExamples:\n  seek main\n", "findit", List.of());
    assertThat(page.examples()).containsExactly("seek main");
  }
}
