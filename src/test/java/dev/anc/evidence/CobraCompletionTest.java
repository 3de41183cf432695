package dev.anc.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.check.Judging;
import dev.anc.check.Sample;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class CobraCompletionTest extends Judging {
  private static final String HELP =
      """
      Usage:
        tool [command]

      Available Commands:
        get         Show a pot

      Flags:
        -h, --help   help for tool

      Use "tool [command] --help" for more information about a command.""";

  private final List<String> ran = new CopyOnWriteArrayList<>();

  /** Its help leaves out a command, an option and the values of an operand. */
  private Sample cobra(String help, String lastLine) {
    String end = lastLine + "\\n'";
    return tool(help)
        .on("__complete ", "printf 'get\\tShow a pot\\nfire\\tFire a pot\\nnotes.txt\\n" + end)
        .on("__complete get ", "printf 'raku\\nshino\\n" + end)
        .on("__complete fire --", "printf -- '--slow\\tTake time\\n" + end)
        .on("__complete*", "printf '" + end)
        .page("get", "Usage:\n  tool get <KIND> [flags]\n\nFlags:\n  -h, --help   help for get")
        .page("fire", "Usage:\n  tool fire [flags]")
        .on("get raku", "echo 'fired at 1000'")
        .on("get [!-]*", "echo E17 >&2; exit 1")
        .exploring();
  }

  private Evidence evidence(Sample sample) {
    return sample.evidence((argv, probe, seen) -> ran.add(String.join(" ", probe.args())));
  }

  @Test
  void completionGivesCommandsOptionsAndValues() {
    try (Evidence quick = evidence(cobra(HELP, ":4"))) {
      Behavior tool = Sample.explored(quick).behavior();

      assertThat(tool.commands().subcommands()).map(Command::words).containsExactly("get", "fire");
      assertThat(tool.commands().commandOf(List.of("fire")).ownOffers())
          .map(offer -> offer.option().name())
          .containsExactly("--slow");
      assertThat(tool.explored().working())
          .map(call -> call.run().typed())
          .containsExactly("tool get raku");
    }
  }

  @Test
  void anAnswerWithoutTheLastLineOfCobraIsNone() {
    try (Evidence quick = evidence(cobra(HELP, "done"))) {
      Behavior tool = Sample.explored(quick).behavior();

      assertThat(tool.commands().subcommands()).map(Command::words).containsExactly("get");
      assertThat(tool.explored().working()).isEmpty();
    }
  }

  @Test
  void aToolOfAnotherFrameworkIsNotAsked() {
    try (Evidence quick = evidence(cobra(commands("tool", "get  Show a pot"), ":4"))) {
      assertThat(Sample.explored(quick).behavior().explored().commands()).hasSize(1);
      assertThat(ran).noneMatch(call -> call.contains("__complete"));
    }
  }

  @Test
  void theQuickAuditDoesNotAsk() {
    try (Evidence quick = evidence(cobra(HELP, ":4"))) {
      assertThat(quick.behavior().commands().subcommands()).hasSize(1);
      assertThat(ran).noneMatch(call -> call.contains("__complete"));
    }
  }
}
