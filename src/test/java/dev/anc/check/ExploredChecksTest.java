package dev.anc.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** The checks of the quick audit, on commands that only exploring calls. */
class ExploredChecksTest extends Judging {
  private static final String ASK = "printf 'Go on? [y/N] '; read -r a; exit 1";
  private static final String JSON = "--json  Print JSON";

  @Test
  void aCrashNeedsASecondSightAndACauseOfItsOwn() {
    String id = "p4-no-stack-trace";
    exploring("load <FILE>", "[ -e $2 ] || { echo 'panic: nil' >&2; exit 2; }")
        .judge(id)
        .finds("load:crash");
    exploring("load", "echo 'panic: open /etc/x: read-only file system' >&2; exit 2")
        .judge(id)
        .passes();
    exploring("pull", Sample.fetch("") + " && echo 'panic: no field id' >&2; exit 1")
        .judge(id)
        .passes();
    exploring("logs", "echo 'panic: an old one'").judge(id).passes();
  }

  @Test
  void onlyACommandThatOughtToEndHasHung() {
    String id = "p1-non-interactive";
    exploring("sync", "sleep 60").impatient().judge(id).finds("sync:hang");
    exploring("sync", "echo 'failed; retrying in 60s' >&2; sleep 60")
        .impatient()
        .judge(id)
        .passes("still running when stopped", "sync");
    exploring("sync", ASK).judge(id).finds("sync:question");
    exploring("sync", "$EDITOR x").judge(id).finds("sync:editor");
    exploring("serve", "sleep 60").impatient().judge(id).passes();
    exploring("build", "touch out; while :; do :; done").impatient().judge(id).isUnverified();
    exploring("shell", ASK).judge(id).passes();
  }

  @Test
  void aCommandThatGoesOnGetsSigterm() {
    exploring("serve", "echo up; exec sleep 60")
        .impatient()
        .judge("p6-sigterm-behavioral")
        .passes();
    exploring("serve", "trap '' TERM; echo up; sleep 60")
        .impatient()
        .judge("p6-sigterm-behavioral")
        .finds("serve:ignores-sigterm");
  }

  @Test
  void onlyAFilterMayWaitForStdin() {
    exploring("show", "echo a; cat").judge("p1-open-stdin").finds("show:reads-stdin");
    exploring("convert [FILE]", "cat").judge("p1-open-stdin").passes();
    exploring("decode", "cat; echo {}").judge("p1-open-stdin").passes();
    exploring("mcp", "echo ready; cat").judge("p1-open-stdin").passes();
    exploring("count [DIR]", "wc -l").judge("p1-open-stdin").passes();
    exploring("lint", "grep . || { echo 'no message' >&2; exit 1; }")
        .judge("p1-open-stdin")
        .passes();
  }

  @Test
  void aPromptIsFoundWithoutCi() {
    exploring("sync", "[ -t 0 -a -z \"$CI\" ] && { " + ASK + "; }; echo ok")
        .judge("p1-terminal-prompt")
        .finds("sync:question");
    exploring("sync", "[ -t 0 -a -t 1 ] && { " + ASK + "; }; echo ok")
        .judge("p1-terminal-prompt")
        .passes();
  }

  @Test
  void yesMustStopAConfirmation() {
    String yes = "--yes  Skip the confirmation";
    exploring("deploy", ASK, yes).judge("p1-flag-existence").finds("deploy:still-asks");
    exploring("deploy", "[ $2 ] || { " + ASK + "; }", yes).judge("p1-flag-existence").passes();
    exploring(
            "deploy",
            "[ x$2 = x--no-prompt ] || { " + ASK + "; }",
            "--prompt / --no-prompt  Whether to ask")
        .judge("p1-flag-existence")
        .passes();
    exploring("deploy", "printf 'Password: '; exit 1", yes)
        .judge("p1-flag-existence")
        .isUnverified();
  }

  @Test
  void aVerboseRunMustKeepASecret() {
    String code = "case $* in *--verbose*) echo \"$*\" >&2;; esac";
    String[] rows = {"--verbose  Log each step", "--token TOKEN  The API token"};
    exploring("upload", code, rows).judge("p1-secret-not-echoed").finds("upload:secret");
    exploring("upload", "echo queued", rows).judge("p1-secret-not-echoed").passes();
    exploring("config", code, rows).judge("p1-secret-not-echoed").isNotApplicable();
  }

  @Test
  void jsonModePrintsJsonAlsoWithNothingToShow() {
    String id = "p2-json-output";
    exploring("add <NAME>", "echo Added", "--json  Print JSON from the 'get' command")
        .judge(id)
        .passes();
    exploring("add <NAME>", "echo Added", JSON).judge(id).finds("add:not-json");
    exploring("list", "[ $2 ] || echo 'No items'", JSON).judge(id).finds("list:no-json");
    exploring("list", "[ $2 ] || echo 'No items'", "--json  Print JSON, one record per line")
        .judge(id)
        .passes();
    exploring(
            "list",
            "case $* in *--old*) echo 'No old items';; *) echo '[]';; esac",
            JSON,
            "--old  Only old ones")
        .judge(id)
        .finds("list:not-json");
    exploring("list", "[ -z $2 ] || { echo 'unknown option --json' >&2; exit 2; }", JSON)
        .judge(id)
        .finds("list:option-refused");
  }

  @Test
  void aFailureIsToldOnStderrAndInTheFormat() {
    String missing = "[ -e $2 ] && exit; ";
    exploring("load <FILE>", missing + "echo 'error: gone'; exit 1")
        .judge("p2-stream-split")
        .finds("load:error-on-stdout");
    exploring("lint <FILE>", "echo 'error: line 1 is too long'; [ -e $2 ] || echo gone >&2; exit 1")
        .judge("p2-stream-split")
        .passes();
    exploring("load <FILE>", missing + "exit 1")
        .judge("p4-actionable-errors")
        .misses("`tool load anc-no-such-thing.txt` exits 1 with no message");
    exploring("check <FILE>", missing + "exit 1").judge("p4-actionable-errors").passes();
    exploring("load <FILE>", missing + "echo gone >&2; exit 1", JSON)
        .judge("p2-json-errors")
        .finds("load:error-format");
  }

  @Test
  void eachCommandAndGroupRejectsWhatIsMadeUp() {
    withCommands("sync  Sync")
        .page("sync", "Usage: tool sync")
        .on("sync*", "echo ok")
        .exploring()
        .judge("p4-bad-args")
        .finds("sync:accepted");
    withCommands("exec  Run it")
        .page("exec", "Usage: tool exec [ARGS]...")
        .on("exec*", "echo ok")
        .exploring()
        .judge("p4-bad-args")
        .passes();
    withCommands("pin  Pins")
        .on("pin*", Sample.print(commands("tool pin", "ls  List")))
        .exploring()
        .judge("p4-unknown-command")
        .finds("pin:any-command");
  }

  @Test
  void aDryRunMayWriteOnlyForItsOwnBooks() {
    String dry = "--dry-run  Change nothing";
    exploring("create", "echo x > item", dry).judge("p5-dry-run-effect").finds("create:writes");
    exploring("create", "date > run.log; [ $2 ] || echo x > item", dry)
        .judge("p5-dry-run-effect")
        .passes();
  }

  @Test
  void aTimeoutOptionIsKeptAndVersionDoesNotWait() {
    String timeout = "--timeout SECONDS  Give up on a request";
    exploring("pull", Sample.fetch(""), timeout)
        .impatient(Sample.TIME_FOR_A_REQUEST)
        .judge("p6-network-timeout")
        .finds("pull:no-timeout");
    exploring("pull", Sample.fetch(", timeout=1"), timeout)
        .judge("p6-network-timeout")
        .passes("gives up");
    exploring("version", Sample.fetch("") + "; echo 1.0")
        .impatient(Sample.TIME_FOR_A_REQUEST)
        .judge("p6-tier-gating")
        .finds(":stalls", "version:stalls");
    exploring("version", Sample.fetch(", timeout=0.2") + "; echo 1.0")
        .judge("p6-tier-gating")
        .passes();
  }

  @Test
  void escapesAndProgressStayOffThePipeOfEachCommand() {
    exploring("sync", "printf '\\033[32mok'").judge("p6-no-color-behavioral").finds("sync:escapes");
    exploring("sync", "printf '\\033[32mcaf\\351'")
        .judge("p6-no-color-behavioral")
        .finds("sync:escapes");
    exploring("pack", "printf '\\001\\377\\033x\\002'").judge("p6-no-color-behavioral").passes();
    exploring("sync", "printf '\\r1%%\\r2%%\\r3%%'")
        .judge("p7-auto-verbosity")
        .finds("sync:progress");
  }

  @Test
  void aListedOptionCountsOnlyIfTheParserAcceptsIt() {
    exploring(
            "delete",
            "[ -z $2 ] || { echo 'unknown option --force' >&2; exit 2; }",
            "--force  Do not ask")
        .judge("p5-force-yes")
        .finds("delete:option-refused");
    exploring(
            "list",
            "[ -z $2 ] || { echo 'invalid argument 1 for --limit' >&2; exit 2; }",
            "--limit N  At most so many")
        .judge("p7-limit")
        .passes();
    exploring("delete", "true", "--force  Do not ask").judge("p5-force-yes").passes();
  }

  @Test
  void theOptionOfAGroupBindsOnlyACommandThatTakesIt() {
    withCommands("pin  Pins")
        .page("pin", commands("tool pin", "get  Print one") + options(JSON))
        .page("pin get", "Usage: tool pin get")
        .on("pin get|pin --json get", "echo one")
        .exploring()
        .judge("p2-json-output")
        .passes();
  }

  @Test
  void aChainOfExceptionsIsQuotedByTheOneThatEndedIt() {
    exploring("load", "python3 -c 'try: {}[1]\nexcept KeyError: raise OSError(\"no store\")'")
        .judge("p4-no-stack-trace")
        .misses("OSError: no store");
  }

  @Test
  void textOnStdinIsAStepOnlyWhereTheFaultNeedsIt() {
    String code =
        "[ \"$2\" = --name ] || { read -r a && echo '--name is required' || echo 'empty input'; exit 1; } >&2; ";
    String crash = "{ echo 'panic: nil' >&2; exit 2; }";
    assertThat(stepsToACrash(code + crash)).containsExactly("tool sync --name example");
    assertThat(stepsToACrash(code + "read -r a && " + crash))
        .containsExactly("printf %b 'example\\n' | tool sync --name example");
  }

  private List<String> stepsToACrash(String code) {
    return exploring("sync", code, "--name NAME  Its name")
        .judge("p4-no-stack-trace")
        .finds("sync:crash")
        .row()
        .findings()
        .get(0)
        .steps();
  }

  @Test
  void aMessageOfSeveralLinesIsQuotedFromItsStart() {
    exploring(
            "load",
            "printf 'Loading\\nNoTypes:\\n   none in:\\n\\n    - a\\n    at load (/x/a.js:1:2)\\n' >&2; exit 1")
        .judge("p4-no-stack-trace")
        .misses("\"NoTypes: none in: - a\"");
  }

  @Test
  void aCommandThatOffersADryRunIsAWrite() {
    exploring("fix", "true", "--dry-run  Change nothing")
        .judge("p5-dry-run-flag")
        .passes("fix --dry-run");
    exploring("fix", "true").judge("p5-dry-run-flag").isNotApplicable();
  }

  @Test
  void aPathIsAnInputFileWhereTheSummarySaysSo() {
    Function<String, Verdict> summarised =
        summary ->
            withCommands("lint  " + summary)
                .page("lint", "Usage: tool lint <path>")
                .judge("p6-stdin-input");
    summarised.apply("Lint policy files").misses("lint");
    summarised.apply("Lint a project").isNotApplicable();
  }

  @Test
  void anInteractiveCommandIsNoRead() {
    exploring("greet", "echo hello").judge("p6-surroundings").passes("tool greet");
    exploring("console", "echo hello").judge("p6-surroundings").isNotApplicable();
  }

  @Test
  void binaryOutputIsNoProgress() {
    exploring("pack", "printf 'a\\rb\\rc'").judge("p7-auto-verbosity").finds("pack:progress");
    exploring("pack", "printf '\\377\\000\\001a\\rb\\rc'")
        .judge("p7-auto-verbosity")
        .isNotApplicable();
  }

  @Test
  void aFormatOptionMayChooseTheFormatOfAFile() {
    String format = "--format FORMAT  Output format [possible values: toml, json]";
    exploring("import", "echo a > settings.${3:-toml}; echo Converted", format)
        .judge("p2-json-output")
        .misses("does not change stdout to JSON");
    exploring("import", "echo a > settings.json; echo Converted", format)
        .judge("p2-json-output")
        .finds("import:not-json");
  }

  @Test
  void aLongTextOnStdinLeavesRoomForTheCall() {
    String scenario =
        "[[scenario]]\nname = 'load'\nkind = 'error'\nargs = ['load']\nstdin = \""
            + "a\\n".repeat(220)
            + "\"";
    Verdict crash =
        tool()
            .on("load", "echo 'panic: nil' >&2; exit 2")
            .config(scenario)
            .judge("p4-no-stack-trace")
            .misses("panic: nil");
    assertThat(crash.row().findings().get(0).steps())
        .containsExactly("tool load  # stdin is a text that begins \"a\"");
  }
}
