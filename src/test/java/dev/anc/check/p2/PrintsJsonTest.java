package dev.anc.check.p2;

import dev.anc.check.Confidence;
import dev.anc.check.Judging;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrintsJsonTest extends Judging {
  private static final String ID = "p2-json-output";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--json  Machine-readable results",
        "-J  Print the tree as JSON",
        "--format <FMT>  How to print [possible values: table, json]",
        "-o, --output FORMAT  One of: text, ndjson",
        "--json FIELDS  Output JSON with these fields",
        "-json  Set the mode to 'json'"
      })
  void findsTheOptionUnderAnySpelling(String row) {
    withOptions(row).judge(ID).passes().with(Confidence.MEDIUM);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--output FILE  Write to FILE, such as out.json",
        "--json BODY  Send this JSON as the request body",
        "--json  Parse the input as JSON",
        "--log-format FORMAT  One of: text, json",
        "--config FILE  A JSON file of settings",
        "-r  Print raw strings, not JSON",
        "--abbrev N  Shorten names in the raw output format to N digits",
        "--format <FMT>  Output format [possible values: table, plain]"
      })
  void isNotFooledByTheWord(String row) {
    withOptions(row).judge(ID).misses("no option that selects JSON");
  }

  @Test
  void looksOnSubcommands() {
    withCommands("list  List items")
        .page("list", options("--json  Print JSON"))
        .judge(ID)
        .passes("`list --json`");
  }

  @Test
  void observesJsonLines() {
    withOptions("--json  Print JSON")
        .reads("all", "echo two")
        .on("all --json", "echo '{}'; echo '{}'")
        .judge(ID)
        .passes()
        .with(Confidence.HIGH);
  }

  @Test
  void observesJsonThatNeedsNoOption() {
    tool().reads("all", "echo '[1]'").judge(ID).passes().with(Confidence.HIGH);
    tool().reads("count", "echo 3").judge(ID).misses();
  }

  @Test
  void putsAGlobalOptionFirstWhereTheParserWantsThat() {
    tool(commands("tool", "list  List items") + options("--json  Print JSON"))
        .reads("list", "echo none")
        .on("--json list", "echo '[]'")
        .judge(ID)
        .passes("`tool --json list`");
  }

  @Test
  void whatIsSeenOutranksHelp() {
    withOptions("--json  Print JSON")
        .reads("all", "echo x")
        .on("all --json", "echo 'Update available'; echo '{}'")
        .judge(ID)
        .misses("line 1", "Update available")
        .reproShows("Update available");
    withOptions("--json  Print JSON").reads("all", "echo x").judge(ID).misses("exits 2");
  }

  @Test
  void aFormatOptionWithUnlistedValuesIsTriedAndNotGuessed() {
    withOptions("--format NAME  The output format")
        .judge(ID)
        .isUnverified("does not list its values");
    withOptions("--format NAME  The output format")
        .reads("all", "echo x")
        .on("all --format json", "echo '{}'")
        .judge(ID)
        .passes();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--json  Items are serialised as an object. Sets the Content-Type.",
        "--support-info  Print what is supported as JSON",
        "--format <F>  Config file format [possible values: toml, json]"
      })
  void jsonOfSomethingElseIsNotTheOutput(String row) {
    withOptions(row).judge(ID).misses();
  }

  @Test
  void believesProseThatCallsJsonTheDefault() {
    tool("tool 1.0\n\nUsage: tool FILTER\n\nFilters a file, and writes the\nresults as JSON.")
        .judge(ID)
        .passes()
        .with(Confidence.LOW);
    withOptions("--nl  Output newline-delimited JSON").judge(ID).passes();
  }

  @Test
  void anOptionThatOverridesTheConfigIsNotAboutIt() {
    withOptions("--porcelain  Use a JSON format, regardless of configuration").judge(ID).passes();
    withOptions("--strict  Use a JSON format for the configuration").judge(ID).misses("JSON");
  }
}
