package dev.anc.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.evidence.Evidence;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where help misleads or says too little, a run decides. */
class RunsSettleHelpTest extends Judging {
  private List<String> worked(Sample tool) {
    try (Evidence quick = tool.exploring().evidence((argv, probe, seen) -> {})) {
      return Sample.explored(quick)
          .behavior()
          .explored()
          .working()
          .map(call -> call.run().typed())
          .toList();
    }
  }

  @Test
  void jsonByDefaultOrUnderAnyLetterIsJsonOutput() {
    exploring("create", "echo 1 >made; echo '{\"id\": 1}'")
        .judge("p2-json-output")
        .passes("`tool create`");
    exploring(
            "list",
            "case $* in *json) echo '[1]';; *) echo milk;; esac",
            "-w KIND  Rows as a table, or as json")
        .judge("p2-json-output")
        .passes("-w json");
    exploring("list", "echo milk", "-w KIND  Rows from a csv, or from json")
        .judge("p2-json-output")
        .misses();
  }

  @Test
  void aKindOfFileIsNoJsonOutput() {
    String option = "--format {BSON,JSON_C}  The kind of store";
    exploring("pack", "echo 1 >store; echo packed", option)
        .judge("p2-json-output")
        .misses("does not change stdout");
    exploring("pack", "echo 'error: no' >&2; exit 1", option)
        .judge("p2-json-output")
        .isUnverified("format of a file");
  }

  @Test
  void anOptionWithAnUnusualNameCountsOnceItDoesTheJob() {
    String rehearse = "--look  Tell what happens, and touch nothing";
    exploring("add", "case $* in *look) echo 'one note';; *) echo 1 >note;; esac", rehearse)
        .judge("p5-dry-run-flag")
        .passes("--look");
    exploring("add", "echo 1 >note; echo 'one note'", rehearse).judge("p5-dry-run-flag").misses();
    String hush = "--mum  Keep back the chatter";
    exploring("list", "case $* in *mum*) ;; *) echo reading >&2;; esac; echo milk", hush)
        .judge("p7-quiet")
        .passes("--mum");
    exploring("list", "echo reading >&2; echo milk", hush).judge("p7-quiet").misses();
  }

  @Test
  void aTimeoutOfAnotherWaitIsNoNetworkTimeout() {
    String option = "--wait-timeout N  How long to wait for a job";
    exploring("list", Sample.fetch("") + " && echo milk", option)
        .impatient(Sample.TIME_FOR_A_REQUEST / 2)
        .judge("p6-network-timeout")
        .misses("no timeout option");
    exploring("list", Sample.fetch(", timeout=1") + " && echo milk", option)
        .judge("p6-network-timeout")
        .passes();
  }

  @Test
  void anOptionThatOnlyAnErrorCallsRequiredIsGiven() {
    String code =
        "case $* in *--zone\\ ?*) echo milk;; *zone) echo 'flag needs an argument: -zone' >&2; exit 1;; *) echo 'the required flag \"zone\" was empty' >&2; exit 1;; esac";
    assertThat(worked(exploring("tally", code, "--zone  The zone")))
        .containsExactly("tool tally --zone example");
  }

  @Test
  void aVariableForAKeyInTheTopHelpIsSet() {
    Sample tool =
        tool(commands("tool", "list  List") + "Environment:\n  NOTES_KEY  Yours\n")
            .on(
                "list",
                "[ -n \"$NOTES_KEY\" ] && echo milk || { echo 'Zugang verweigert' >&2; exit 1; }");
    assertThat(worked(tool)).singleElement().asString().startsWith("NOTES_KEY=");
  }

  @ParameterizedTest
  @CsvSource({"Options,false", "Global options,true"})
  void aGroupsOptionBindsItsCommandsOnlyWhereHelpSaysSo(String heading, boolean binds) {
    Verdict verdict =
        withCommands("note  Notes")
            .page(
                "note", commands("tool note", "list  List") + heading + ":\n  --quiet  Say less\n")
            .page("note list", "Usage: tool note list\n\n" + options("--all  All"))
            .on("*--quiet*", "echo 'error: unknown option --quiet' >&2; exit 2")
            .on("note list", "echo milk")
            .exploring()
            .judge("p7-quiet");
    assertThat(verdict.row().status().isMiss()).isEqualTo(binds);
  }

  @Test
  void commandsBehindAnOperandAreCalledThere() {
    Sample tool =
        tool()
            .script(
                """
                #!/usr/bin/env python3
                import argparse
                p = argparse.ArgumentParser(prog="tool")
                p.add_argument("FILE", type=argparse.FileType())
                verbs = p.add_subparsers(dest="verb", required=True)
                verbs.add_parser("list", help="list its lines")
                verbs.add_parser("count", help="count its lines")
                a = p.parse_args()
                print(a.verb, a.FILE.read())
                """);
    assertThat(worked(tool)).containsExactly("tool example.txt list", "tool example.txt count");
  }
}
