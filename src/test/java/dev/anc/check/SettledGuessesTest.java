package dev.anc.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.cli.Anc;
import dev.anc.evidence.CommandRole;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** A word in help is a guess, until a run settles it. */
class SettledGuessesTest extends Judging {
  @Test
  void choicesAreCommandsIfTheyHavePages() {
    String help = "usage: tool [-h] {pack,mail}\n\noptions:\n  -h  show help";
    tool(help)
        .page("pack", "usage: tool pack [-h] BOX")
        .page("mail", "usage: tool mail [-h] TO")
        .judge("p3-subcommand-help")
        .passes("2 subcommands");
    tool(help).page("pack", help).judge("p3-subcommand-help").isNotApplicable();
  }

  @Test
  void aRowOutsideTheCommandsIsNoneIfTheToolSaysSo() {
    Function<String, Verdict> under =
        heading ->
            tool(commands("tool", "pack  Pack a box")
                    + heading
                    + ":\n  sizes  About the sizes\n  rates  About the rates")
                .page("pack", "Usage: tool pack")
                .on("*sizes*|*rates*", "echo \"unknown command $1\" >&2; exit 2")
                .judge("p3-subcommand-help");
    under.apply("Further reading").passes("1 subcommand");
    under.apply("More commands").misses("sizes");
  }

  @Test
  void aCommandWritesIfItIsSeenTo() {
    String id = "p5-dry-run-flag";
    exploring("tidy <FILE>", "echo x >>$2")
        .judge(id)
        .finds("tidy:not-offered")
        .with(Confidence.MEDIUM);
    exploring("render <FILE>", "echo x >out.html").judge(id).isNotApplicable();
    exploring("new", "printf 'one\\ntwo\\nthree\\n'").judge(id).isNotApplicable();
    exploring("update", "printf 'one\\ntwo\\nalready done\\n'")
        .judge(id)
        .misses()
        .with(Confidence.LOW);
    exploring("verify-update", "exit 1").judge(id).isNotApplicable();
    exploring("publish", "exit 1").judge(id).misses().with(Confidence.LOW);
  }

  @Test
  void theVerbMayBeTheNameOfTheGroup() {
    Function<String, Verdict> under =
        group ->
            withCommands(group + "  The group")
                .page(group, commands("tool " + group, "user  One person"))
                .page(group + " user", "Usage: tool " + group + " user")
                .sandboxed()
                .judge("p5-force-yes");
    under.apply("delete").misses("delete user");
    under.apply("team").isNotApplicable();
  }

  @Test
  void signingInNeedsNoDryRun() {
    exploring("login", "echo x >token; echo y >>token", "--quiet  Say less")
        .judge("p5-dry-run-flag")
        .isNotApplicable();
    exploring("login <FILE>", "echo x >>$2").judge("p5-dry-run-flag").isNotApplicable();
  }

  @Test
  void aFilterNeitherWritesNorDestroys() {
    exploring("delete-header", "sed s/e/x/").judge("p5-force-yes").isNotApplicable();
    exploring("delete-header", "sed s/e/x/").judge("p5-dry-run-flag").isNotApplicable();
    exploring("delete-header", "read -r name && echo $name | tee gone")
        .judge("p5-force-yes")
        .misses();
  }

  @Test
  void aReadThatPrintsItsStdinMayWaitForIt() {
    exploring("cat", "cat").judge("p1-open-stdin").passes();
    exploring("list", "cat >/dev/null; echo a").judge("p1-open-stdin").finds("list:reads-stdin");
  }

  @Test
  void aCommandWithNoPageIsAFilterIfItsGroupSaysSo() {
    Function<String, Verdict> saying =
        text ->
            withCommands("rows  Work on rows")
                .page("rows", text + "\n\n" + commands("tool rows", "show  Show them"))
                .on("rows show", "cat >/dev/null; echo header")
                .exploring()
                .judge("p1-open-stdin");
    saying.apply("The rows come from stdin.").passes();
    saying.apply("The rows are stored.").finds("rows show:reads-stdin");
  }

  @Test
  void anOptionThatIsRefusedHasNoEffect() {
    exploring(
            "sum",
            "[ $2 ] && echo 'Usage: tool sum [--talk LEVEL]' >&2; exit 1",
            "--talk LEVEL  Show debug output")
        .judge("p7-verbose")
        .passes()
        .with(Confidence.LOW);
  }

  @Test
  void aFixedListNeedsNoLimit() {
    exploring("list", "printf 'red\\ngreen\\nblue\\n'").judge("p7-limit").isNotApplicable();
    exploring("list", "printf 'Found:\\n - red\\n'").judge("p7-limit").isNotApplicable();
    exploring("list", "echo 'No items'").judge("p7-limit").misses();
    exploring("list", Sample.fetch("") + " && printf 'red\\ngreen\\nblue\\n'")
        .judge("p7-limit")
        .misses();
  }

  @Test
  void anOptionIsSeenToDoWhatItSays() {
    String row = "--talk  Show debug output";
    exploring("sum", "[ $2 ] && echo adding >&2; echo 3", row)
        .judge("p7-verbose")
        .passes("has its effect")
        .with(Confidence.HIGH);
    exploring("sum", "echo 3", row).judge("p7-verbose").passes().with(Confidence.LOW);
    withOptions("--verbose / --no-verbose  Log each step").judge("p7-quiet").misses();
  }

  @Test
  void aFormatOfTheInputIsNoJsonOutput() {
    String row = "--format [json|csv]  The format";
    exploring("load", "echo Loaded", row).judge("p2-json-output").finds(":missed");
    exploring("load", "echo '{\"a\": 1}'", row).judge("p2-json-output").passes();
  }

  @Test
  void aCommandAboutSchemasNeedNotPrintOne() {
    Function<String, Verdict> printing =
        text ->
            tool(commands("tool", "schemas  Your schemas") + options("--json  Print JSON"))
                .on("schemas", Sample.print(text))
                .sandboxed()
                .judge("p2-schema-print");
    printing.apply("invoice\nletter").misses();
    printing.apply("{\"type\": \"object\"}").passes();
  }

  @Test
  void skillsOnAServerAreNoBundle() {
    String post = Sample.fetch(", data=b\"x\"");
    withCommands("push-skills  Send the skills to your assistant")
        .on("push-skills", post)
        .exploring()
        .judge("p8-bundle-install")
        .isNotApplicable();
    exploring("setup", "mkdir s; echo x >s/SKILL.md").judge("p8-bundle-update").misses();
  }

  @Test
  void aTimeoutThatIsSentLimitsNoRequest() {
    String send =
        "python3 -c 'import sys, urllib.request as u; sys.excepthook = lambda *e: 0; u.urlopen(\"http://api.example.test/jobs?\" + \"\".join(sys.argv[1:]))' \"$@\"";
    exploring("submit", send, "--timeout SECS  Stop the job after this")
        .impatient(Sample.TIME_FOR_A_REQUEST)
        .judge("p6-network-timeout")
        .finds(":missed");
  }

  @Test
  void aToolThatNeverTriesTheNetworkNeedsNoTimeout() {
    exploring("sum", "echo 3", "--proxy URL  The proxy")
        .judge("p6-network-timeout")
        .isNotApplicable();
    exploring("sum", "exit 1", "--proxy URL  The proxy")
        .judge("p6-network-timeout")
        .misses()
        .with(Confidence.LOW);
  }

  @Test
  void aDashIsTriedForAFile() {
    exploring("count <FILE>", "cat \"$2\" | wc -l; [ \"$2\" = - -o -e \"$2\" ]")
        .judge("p6-stdin-input")
        .passes();
    exploring("count <FILE>", "wc -l <\"./$2\"")
        .judge("p6-stdin-input")
        .misses("on stdin")
        .with(Confidence.HIGH);
    exploring("shout <INPUT>", "echo \"$2!\"").judge("p6-stdin-input").isNotApplicable();
  }

  @Test
  void aPromptThatNoRunMetIsNotAbsent() {
    String id = "p1-flag-existence";
    exploring("delete", "exit 1").judge(id).isUnverified("`delete`");
    exploring("delete", "exit 1", "-y, --yes  Do not ask first").judge(id).passes("--yes");
    exploring("delete", "true").judge(id).isNotApplicable();
  }

  @Test
  void aPromptOfNodesReadlineIsAQuestion() {
    exploring("pair", "printf '\\033[1G\\033[0JPaste the code below:\\n\\n  \\033[3G'")
        .judge("p1-non-interactive")
        .finds("pair:question");
    exploring("pair", "printf '\\033[1G\\033[0JPaired:\\n'; echo desk")
        .judge("p1-non-interactive")
        .passes();
  }

  @Test
  void aProbeMustTestTheClaim() {
    withCommands("ask  Ask")
        .on("anc-no-such-command", "echo 'No API key is set' >&2; exit 1")
        .sandboxed()
        .judge("p4-unknown-command")
        .isNotApplicable();
    exploring("version", "echo 1.0").judge("p6-deterministic").isUnverified();
    withCommands("show  Show one")
        .reads("show a", "echo '{\"a\": 1}'")
        .reads("show b", "echo '{\"a\": 2}'")
        .judge("p2-consistent-envelope")
        .isUnverified();
  }

  @Test
  void aFeatureCountsUnderEverySpelling() {
    withOptions("--home DIR  The home (env: desk_home)").judge("p1-env-hints").passes();
    withOptions("--edit  Open it in $EDITOR").judge("p1-env-hints").misses();
    withOptions("--key TEXT  The API key").judge("p1-secret-non-leaky-path").misses();
    withOptions("--key TEXT  The key to sort by")
        .judge("p1-secret-non-leaky-path")
        .isNotApplicable();
    exploring("watch", "true", "--wait-for SECS  Give up then")
        .judge("p7-timeout-behavioral")
        .passes();
    exploring("watch", "true", "--wait-for STATE  End then")
        .judge("p7-timeout-behavioral")
        .misses();
    exploring("purge", "true", "--confirm  Really do it").judge("p5-force-yes").passes();
    exploring(
            "list", "true", "--limit   <int range> [x>=1]  How many", "--id-gt ID  Only later ones")
        .judge("p7-cursor-pagination")
        .passes();
    withCommands("sum  Add")
        .on("completions bash", "echo 'complete -F _tool tool'")
        .sandboxed()
        .judge("p6-completions-behavioral")
        .passes();
  }

  @Test
  void reportsMarkAGuess() {
    Path tool = withCommands("publish  Publish it").page("publish", "Usage: tool publish").write();
    for (String format : List.of("text", "markdown", "html", "sarif")) {
      assertThat(
              Anc.run(tool, "--check", "p5-dry-run-flag", "--no-explore", "--output", format).out())
          .as(format)
          .contains("(a guess)");
      assertThat(Anc.run(tool, "--check", "p7-quiet", "--no-explore", "--output", format).out())
          .doesNotContain("guess");
    }
  }

  @Test
  void aFilterNeedNotSayThatItReadsStdin() {
    exploring("count [input]", "wc -l $2").judge("p6-stdin-input").passes();
    exploring("search <input>", "true").judge("p7-limit").isNotApplicable();
  }

  @Test
  void aWordWithAnotherMeaningIsNoFeature() {
    withOptions("--log-level LEVEL  One of: quiet, error, info").judge("p7-verbose").misses();
    withOptions("--no-headers  The first row is not interpreted as headers")
        .judge("p2-raw-flag")
        .misses();
    withCommands("list-all  List all", "pack  Pack")
        .judge("p6-consistent-naming")
        .isNotApplicable();
  }

  @Test
  void whatHelpSpeaksOfIsNotAbsent() {
    withCommands("ship  Upload the box").judge("p6-network-timeout").misses("summary of `ship`");
    withOptions("--no-progress  Draw no bar")
        .reads("list", "echo a")
        .judge("p7-auto-verbosity")
        .isUnverified();
  }

  @Test
  void whatExploringProvokesIsNotTheToolsWay() {
    exploring("status", "xdg-open http://example.test; echo open")
        .judge("p1-no-browser")
        .isNotApplicable();
    exploring("fetch", Sample.fetch("") + " && { echo 'panic: bad sum' >&2; echo got; }")
        .judge("p4-no-stack-trace")
        .passes();
    withOptions("--full  Whether to dump full data in JSON")
        .judge("p2-json-aliases")
        .isNotApplicable();
    assertThat(CommandRole.READ.isPlayedBy("logout", "Log out")).isFalse();
  }

  @Test
  void aTitleIsNoExample() {
    tool("Usage: tool [OPTIONS]\n\n  tool Command Line Client").judge("p3-help-examples").misses();
    tool("Usage: tool [OPTIONS]\n\n  tool greet World").judge("p3-help-examples").passes();
  }

  @Test
  void commandsThatNeverWorkedMayYetUseTheNetwork() {
    Function<String, Verdict> doing =
        code ->
            withCommands("pause  Pause a job", "resume  Resume a job")
                .page("pause", "Usage: tool pause")
                .page("resume", "Usage: tool resume")
                .on("pause|resume", code)
                .exploring()
                .judge("p6-network-timeout");
    doing.apply("echo 'error: no context is set' >&2; exit 1").isUnverified();
    doing.apply("echo done").isNotApplicable();
  }

  @Test
  void theAddressOfAServiceShowsAClient() {
    withOptions("--cluster TEXT  URL of the queue cluster").judge("p6-network-timeout").misses();
    withOptions("--link TEXT  URL of the project's page")
        .judge("p6-network-timeout")
        .isNotApplicable();
  }

  @Test
  void aPluralUnderGetIsAList() {
    Function<String, Verdict> getting =
        name ->
            withCommands("get  Show things")
                .page("get", commands("tool get", name + "  Show what there is"))
                .page("get " + name, "Usage: tool get " + name)
                .judge("p7-limit");
    getting.apply("orders").misses("get orders");
    getting.apply("status").isNotApplicable();
    getting.apply("settings").isNotApplicable();
  }

  @Test
  void anInputFileMayComeByAnOption() {
    String id = "p6-stdin-input";
    withOptions("--file PATH  The file to read, or - for stdin").judge(id).passes();
    withOptions("--input PATH  The orders").judge(id).isUnverified();
    withOptions("--file PATH  Read this store instead").judge(id).isNotApplicable();
  }

  @Test
  void anInputThatWorksAsADashIsText() {
    exploring("measure <INPUT>", "echo ${#2}").judge("p6-stdin-input").isNotApplicable();
  }

  @Test
  void aQuestionThatNoOptionAnswersIsConfirmed() {
    exploring(
            "login", "printf 'Paste your key: '; read -r key; exit 0", "--region NAME  The region")
        .judge("p1-flag-existence")
        .finds("login:question");
  }

  @Test
  void linesOfALogAreNoFixedList() {
    exploring("list", "printf '[INFO] one\\n[INFO] two\\n[WARN] three\\n' >&2")
        .judge("p7-limit")
        .misses();
  }

  @Test
  void aPathIsInputIfStdinMayTakeItsPlace() {
    tool("Usage: tool PATH\n\nGive - to read stdin.").judge("p6-stdin-input").passes();
    tool("Usage: tool PATH\n\nCount what is there.").judge("p6-stdin-input").isNotApplicable();
  }

  @Test
  void anOptionCountsUnderItsOtherSpellings() {
    withOptions("--nocolor / --color  Use colour").judge("p6-color-flag").passes();
    withOptions("--disable-progress-bar  Turns it off").judge("p1-rich-tui").passes();
    withOptions("--terse-log  Reduce verbosity").judge("p7-quiet").passes();
    withOptions("--rows  Print rows with no column headers").judge("p2-raw-flag").passes();
    withOptions("--page  Just print the plain page").judge("p2-raw-flag").passes();
  }

  @Test
  void anExampleThatWasWrappedIsOneCall() {
    String address = "https://example.test/" + "long/".repeat(12);
    tool("Usage: tool URL\n\nExamples:\n  tool --get\n  " + address)
        .judge("p3-help-examples")
        .passes("tool --get https://");
  }

  @Test
  void optionsOnAPageOfAllCommandsAreNotTheTools() {
    String top =
        commands("tool", "pack  Pack a box")
            + options("--help-all  Show the help of every command");
    String pack = "Usage: tool pack\n\n" + options("--quiet  Print less");
    tool(top)
        .page("pack", pack)
        .on("--help-all", Sample.print(top + "\n" + pack))
        .judge("p7-quiet")
        .passes("`pack --quiet`");
  }

  @Test
  void choicesMayFollowTheNameOfTheValue() {
    withOptions("--output-format VALUE:{plain, json} How to print")
        .judge("p2-json-output")
        .passes();
  }

  @Test
  void commandsWithNoArgumentsNeedNoExample() {
    withCommands("pack  Pack a box")
        .page("pack", "Usage: tool pack")
        .judge("p3-subcommand-examples")
        .isNotApplicable();
  }

  @Test
  void theStreamsOfARunnerAreJudgedByItsHelp() {
    tool("Usage: tool <PROGRAM>")
        .on("[!-]*", "echo ran")
        .exploring()
        .judge("p6-streams-released")
        .passes("--help");
  }

  @Test
  void aToolThatSaysItIsAServerMayGoOn() {
    Function<String, Verdict> described =
        text ->
            tool(text + "\n\nUsage: tool [OPTIONS]")
                .on("''", "sleep 60")
                .impatient()
                .judge("p1-non-interactive");
    described.apply("Launch the server").isUnverified();
    described.apply("Add up the numbers").misses("does not end");
  }
}
