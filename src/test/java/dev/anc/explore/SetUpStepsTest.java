package dev.anc.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.check.Sample;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The steps that come before a call. */
class SetUpStepsTest extends Exploring {
  private static final String TAGGED = "git describe --tags --abbrev=0 >/dev/null";

  @Test
  void aRepositoryGetsAHistoryWhereOneCommitIsNotEnough() {
    String code =
        needs("[ -d .git ]", "not a git repository")
            + needs(TAGGED + " && git rev-parse -q --verify origin/main >/dev/null", "E17")
            + "git log --format=%s v1.0.0..HEAD; git diff --cached --name-only";
    assertThat(way(exploring("log", code)))
        .anyMatch(step -> step.contains("git tag v1.0.0"))
        .endsWith("tool log");
  }

  @Test
  void theLaterCommitMovesToMainForAToolThatMindsTheBranch() {
    String code =
        needs("[ -d .git ]", "not a git repository")
            + needs(TAGGED, "E17")
            + needs("[ $(git branch --show-current) = main ]", "this branch has no releases")
            + "git log --format=%s v1.0.0..HEAD";
    assertThat(way(exploring("log", code))).endsWith("git checkout -qB main", "tool log");
  }

  @Test
  void oneCommitIsAllThatItGetsWhereThatIsEnough() {
    String code = needs("[ -d .git ]", "not a git repository") + "git log --format=%s";
    assertThat(way(exploring("log", code)))
        .anyMatch(step -> step.contains("git init"))
        .noneMatch(step -> step.contains("git tag"));
  }

  private Sample migrating(String message) {
    return withCommands("init  Start", "list  List the tables")
        .page("init", "Usage: tool init")
        .page("list", "Usage: tool list")
        .on("init", "echo 'url = driver://user:pass@localhost/name' >tool.ini")
        .on("list", needs("grep -qx 'url = sqlite:///example.db' tool.ini", message) + "echo pots")
        .exploring();
  }

  @Test
  void aBlankForADatabaseIsFilledWithALocalOne() {
    assertThat(ways(migrating("cannot load the database driver")).get("list"))
        .satisfiesExactly(
            first -> assertThat(first).isEqualTo("tool init"),
            second -> assertThat(second).contains("sqlite:///example.db"),
            last -> assertThat(last).isEqualTo("tool list"));
  }

  @Test
  void aFailureOfAnotherKindLeavesTheConfigAsItIs() {
    assertThat(ways(migrating("E17"))).containsOnlyKeys("init");
  }

  private Sample timer(String first) {
    return withCommands("stop  End the timer", first + "  The other one")
        .page("stop", "Usage: tool stop")
        .page(first, "Usage: tool " + first)
        .on(first, "echo 1 >running")
        .on("stop", needs("[ -e running ]", "E17") + "rm running")
        .exploring();
  }

  @Test
  void startComesBeforeStop() {
    assertThat(ways(timer("start"))).containsEntry("stop", List.of("tool start", "tool stop"));
  }

  @Test
  void aCommandThatDestroysDoesNot() {
    assertThat(ways(timer("purge"))).doesNotContainKey("stop");
  }

  /** More resources than the shared state has room for, with the child listed before its parent. */
  private Sample nested(String createsTheParent) {
    List<String> others = List.of("app", "bucket", "cert", "disk", "email", "host", "job", "node");
    Stream<String> rows =
        Stream.concat(
            others.stream().map(name -> "create-" + name),
            Stream.of("zone-record-show", "zone-record-create", "zone-create"));
    return withCommands(rows.map(name -> name + "  Does it").toArray(String[]::new))
        .on("?* --help", "echo \"Usage: tool $1 <NAME>\"")
        .on("*--anc*", "echo 'error: unknown option' >&2; exit 2")
        .on("create-* *", "echo $2 >$1")
        .on("zone-create *", createsTheParent)
        .on("zone-record-create *", needs("[ -d zone ]", "E17") + "echo A >zone/$2")
        .on("zone-record-show *", needs("[ -e zone/$2 ]", "E18") + "cat zone/$2")
        .exploring();
  }

  @Test
  void aParentIsMadeBeforeItsChild() {
    assertThat(ways(nested("mkdir zone; echo $2 >zone/.name")).get("zone-record-show"))
        .endsWith(
            "tool zone-create example",
            "tool zone-record-create example",
            "tool zone-record-show example");
  }

  @Test
  void aChildWhoseParentCannotBeMadeDoesNotWork() {
    assertThat(ways(nested(needs("false", "E19") + ":")).keySet())
        .hasSize(8)
        .allMatch(name -> name.startsWith("create-"));
  }

  @Test
  void aFileThatAnEarlierStepWroteTakesThePlaceOfAMadeUpOne() {
    Sample tool =
        keeping(
            "create NAME",
            "echo \"KILN $1\" >\"$1.kiln\"",
            "show FILE",
            "grep KILN \"$1\" || fail 'E17'");
    assertThat(ways(tool).get("show")).endsWith("tool create example", "tool show example.kiln");
  }

  @Test
  void aFailureMaySpeakOfACommandOfAnotherGroup() {
    Sample tool =
        withCommands("kiln  Kilns", "pot  Pots")
            .page("kiln", commands("tool kiln", "link  Choose one"))
            .page("pot", commands("tool pot", "fire  Fire one"))
            .page("kiln link", "Usage: tool kiln link")
            .page("pot fire", "Usage: tool pot fire")
            .on("kiln link", "echo x >kiln")
            .on("pot fire", needs("grep -q x kiln", "No kiln is linked") + "echo x >fired")
            .exploring();

    assertThat(ways(tool).get("pot fire")).containsExactly("tool kiln link", "tool pot fire");
  }

  @Test
  void thePlainestCommandSetsTheToolUp() {
    Sample tool = withCommands("init-colours  Choose colours", "init  Start", "fire  Fire it");
    Stream.of("init-colours", "init", "fire")
        .forEach(name -> tool.page(name, "Usage: tool " + name));
    tool.on("init-colours", "echo x >colours")
        .on("init", "echo x >kiln")
        .on("fire", needs("grep -q x kiln", "E17") + "echo x >fired");

    assertThat(ways(tool.exploring()).get("fire")).containsExactly("tool init", "tool fire");
  }

  @Test
  void anOperandStaysBeforeACommandWhoseOwnHelpHasItThere() {
    Sample tool =
        tool("Usage: tool [OPTIONS] INPUT COMMAND [ARGS]...\n\nCommands:\n  show  Show it")
            .page("show", "Usage: tool INPUT show [OPTIONS]")
            .on("*.txt show", "cat $1")
            .exploring();

    assertThat(way(tool)).endsWith("tool example.txt show");
  }

  @Test
  void theBranchOfAHistoryKnowsTheRemotesMainOne() {
    String code =
        needs("git symbolic-ref -q refs/remotes/origin/HEAD", "no trunk branch in git")
            + "echo x >fired";

    assertThat(way(exploring("fire", code))).isNotEmpty();
  }

  private Sample gated(String gate) {
    return exploring("add <NAME>", "echo $2 >>pots").first(gate);
  }

  @Test
  void aToolThatFailsOutsideARepositoryShowsItsHelpInOne() {
    assertThat(way(gated(needs("[ -d .git ]", "fatal: not a git repository"))))
        .anyMatch(step -> step.contains("git init"))
        .endsWith("tool add example");
    assertThat(ways(gated(needs("[ -d .hg ]", "fatal: not a repository")))).isEmpty();
  }

  @Test
  void aToolWhoseFirstRunOnlySetsItUpShowsItsHelpInTheSecond() {
    assertThat(
            way(
                gated(
                    "[ -e ~/.toolrc ] || { echo x >~/.toolrc; echo 'Welcome! Run it again.'; exit; }")))
        .hasSize(2)
        .endsWith("tool add example");
  }
}
