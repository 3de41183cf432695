package dev.anc.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.check.Catalogue;
import dev.anc.check.Engine;
import dev.anc.check.Judging;
import dev.anc.check.Sample;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HelpCrawlTest extends Judging {
  private final List<String> ran = new CopyOnWriteArrayList<>();

  private CommandTree crawl(Sample sample) {
    try (Evidence evidence =
        sample.evidence((argv, probe, seen) -> ran.add(String.join(" ", probe.args())))) {
      return evidence.behavior().commands();
    }
  }

  private void audit(Sample sample) {
    try (Evidence evidence =
        sample.evidence((argv, probe, seen) -> ran.add(String.join(" ", probe.args())))) {
      new Engine(evidence, null, Map.of()).run(Catalogue.ofPrinciples(true));
    }
  }

  private Sample store() {
    return tool(commands(
                "tool",
                "list  List items",
                "show  Show one",
                "add  Add one",
                "delete  Delete one",
                "autoremove  Tidy up")
            + options("--json  Print JSON", "--quiet  Only data"))
        .page("list", "Usage: tool list")
        .page("show", "Usage: tool show <ID>")
        .page("add", "Usage: tool add\n\n" + options("--kind <K>  [possible values: a, b]"))
        .on("list", "echo none");
  }

  @Test
  void withoutTheSandboxNothingDestructiveIsNamedAndNoCommandIsRun() {
    audit(store());
    assertThat(ran)
        .contains("list --help", "add --help")
        .noneMatch(args -> args.matches(".*(delete|autoremove|such-command).*"));
    assertThat(ran)
        .filteredOn(args -> args.matches(".*(list|show|add).*"))
        .allMatch(args -> args.contains("help"));
  }

  @Test
  void inTheSandboxOnlyAReadWithNoOperandIsRun() {
    audit(store().sandboxed());
    assertThat(ran).contains("delete --help", "list", "anc-no-such-command");
    assertThat(ran)
        .filteredOn(args -> args.matches(".*(show|add|delete|autoremove).*"))
        .allMatch(args -> args.matches("help .*|.* (--help|-h)"));
  }

  @Test
  void triesTheHelpCommandWhereTheTopPageIsRepeated() {
    String top = commands("tool", "list  List items", "help  Show help");
    CommandTree tree =
        crawl(
            tool(top).page("list", top).on("help list", Sample.print("Usage: tool list [--all]")));
    Command list = tree.commandOf(List.of("list"));
    assertThat(list.page().option("--all")).isPresent();
    assertThat(list.children()).isEmpty();
  }

  @Test
  void anOptionMayListTheCommands() {
    Function<String, CommandTree> with =
        row ->
            crawl(
                withOptions(row)
                    .on(
                        "--list",
                        Sample.print(
                            "Installed commands (2):\n  pack  Pack a box\n  mail  Mail a box"))
                    .sandboxed());
    assertThat(with.apply("--list  List all commands").subcommands())
        .map(Command::name)
        .containsExactly("pack", "mail");
    assertThat(with.apply("--list  List the commands that it would run").subcommands()).isEmpty();
  }

  private Sample withDefaultCommand(String description) {
    return tool("Description:\n  "
            + description
            + "\n\nUsage:\n  list [options] [<group>]\n\n"
            + options("--raw  No headings"))
        .on("''", Sample.print("Available commands:\n  pack  Pack a box\n  mail  Mail a box"));
  }

  @Test
  void helpForADefaultCommandThatListsTheOthersLeadsToThem() {
    assertThat(crawl(withDefaultCommand("Lists commands.").sandboxed()).subcommands())
        .map(Command::name)
        .containsExactly("pack", "mail");
  }

  @Test
  void aDefaultCommandIsNotRunWithoutTheSandboxOrIfItListsSomethingElse() {
    assertThat(crawl(withDefaultCommand("Lists commands.")).subcommands()).isEmpty();
    assertThat(
            crawl(withDefaultCommand("Lists the commands that you ran.").sandboxed()).subcommands())
        .isEmpty();
    assertThat(ran).doesNotContain("");
  }

  @Test
  void stopsAtAHundredPagesAndSaysSo() {
    String[] rows =
        IntStream.range(0, 120).mapToObj(i -> "job" + i + "  Runs a job").toArray(String[]::new);
    CommandTree tree = crawl(withCommands(rows).on("job* --help", "echo \"Usage: tool $1\""));
    assertThat(tree.extent()).isEqualTo("100 help pages read (21 more not read)");
  }

  @Test
  void stopsAtDepthThree() {
    Sample endless =
        withCommands("more  Go deeper")
            .on(
                "more*--help",
                " printf 'Usage: tool %s<COMMAND>\\n\\nCommands:\\n  more  Go deeper\\n' \"$(echo \"$*\" | sed s/--help//)\"");
    crawl(endless);
    assertThat(ran).contains("more more more --help").doesNotContain("more more more more --help");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{blue,red}", "[-v] {blue,red}"})
  void choicesInAnotherOrderAreNoCommands(String usage) {
    Sample sample =
        tool("Usage: tool {red,blue}")
            .on("red --help", "echo 'Usage: tool " + usage + "'")
            .sandboxed();
    try (Evidence evidence = sample.evidence((argv, probe, seen) -> {})) {
      assertThat(evidence.behavior().commands().subcommands()).isEmpty();
    }
  }

  @Test
  void anOptionOutsideTheGlobalOnesIsNotInherited() {
    String global = "\nGlobal options:\n  --quiet  Say less\n";
    CommandTree tree =
        crawl(
            tool(commands("tool", "init  Start", "list  List items")
                    + "\nRun options:\n  --dry-run  Run no hook\n"
                    + global)
                .page("init", "Usage: tool init\n" + global)
                .page("list", "Usage: tool list"));
    assertThat(
            tree.subcommands()
                .filter(command -> command.offer("--dry-run").isPresent())
                .map(Command::name))
        .containsExactly("list");
  }
}
