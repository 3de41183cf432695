package dev.anc.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Shell;
import dev.anc.check.Judging;
import dev.anc.check.Sample;
import dev.anc.check.Steps;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Evidence;
import dev.anc.material.MadeUpFiles;
import dev.anc.probe.Probe;
import dev.anc.text.ShellWords;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplorerTest extends Judging {

  /** The calls that led to the furthest call of the last command, which must run to its end. */
  private static List<String> wayTo(Sample sample) {
    try (Evidence quick = sample.evidence((argv, probe, seen) -> {})) {
      Behavior tool = Sample.explored(quick).behavior();
      Call best = tool.explored().furthest().reduce((first, last) -> last).orElseThrow();
      assertThat(best.completed()).as(best.run().summary()).isTrue();
      return Steps.leadingTo(best.run(), tool);
    }
  }

  private static String failing(String message) {
    return "{ echo " + ShellWords.quote(message) + " >&2; exit 1; }";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      value = {
        "[ $2 = --name ] # the option --name is required # tool sync --name example",
        "[ $TOOL_TOKEN ] # not signed in; set TOOL_TOKEN # TOOL_TOKEN=made-up-secret-0000 tool sync",
        "[ -e tool.toml ] # tool.toml was not found # > tool.toml",
        "[ -d notes.d ] # the directory 'notes.d' does not exist # mkdir -p notes.d",
        "[ -d .git ] # not a git repository # git init",
        "[ -d .git ] # this folder is not under version control # git init",
        "[ -d .git ] # This does not seem to be a Git project # git init",
        "[ $2 = up ] # Missing argument; choose from up, down # tool sync up",
        "[ $2 = up ] # [possible values: up, down] # tool sync up",
        "[ $2 = up ] # Please supply a direction from: up, down # tool sync up",
        "[ $2 = 32 ] # invalid size: the minimum is 32 # tool sync 32",
        "[ $2 = AWS ] # Error: Invalid value for 'KIND': 'example' is not 'AWS'. # tool sync AWS",
        "[ $2 = k7 ] # not a valid id (e.g. 'k7') # tool sync k7",
        "[ $2 = 0123456789ab ] # an id must be 12 characters long # tool sync 0123456789ab",
        "read -r line # nothing on stdin # ~printf %b 'example\\n' | tool sync~"
      })
  void anErrorIsAHint(String test, String message, String step) {
    assertThat(
            wayTo(
                exploring(
                    "sync", test + " 2>/dev/null || " + failing(message), "--name NAME  Its name")))
        .anyMatch(line -> line.contains(step));
  }

  @ParameterizedTest
  @CsvSource({
    "<FILE>,example.txt",
    "<DIR>,examples",
    "<IMGFILE>,example.txt",
    "<WORKDIR>,examples",
    "<OUTDIR>,out",
    "<PROFILE>,example",
    "<PORT>,8080",
    "<DATE>,2024-01-15",
    "<URL>,http://example.test/example",
    "'{red,green}',red"
  })
  void aPlaceholderSuggestsItsValue(String placeholder, String value) {
    assertThat(wayTo(exploring("sync " + placeholder, "echo ok")))
        .last()
        .isEqualTo("tool sync " + value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "grep id,name # true",
        "sed -n 2p # true",
        "cat >/dev/null # false",
        "cat; echo done # true"
      })
  void aFilterGetsTextInTheFormatOfItsTool(String code, boolean isFed) {
    Sample sample =
        tool("Works on CSV tables\n\n" + commands("tool", "pick  Pick rows"))
            .page("pick", "Usage: tool pick")
            .on("pick", code)
            .exploring();
    assertThat(wayTo(sample))
        .containsExactly((isFed ? "printf %b 'id,name\\n1,example\\n' | " : "") + "tool pick");
  }

  @Test
  void theHelpBehindAnErrorIsNoHint() {
    String code =
        "[ $2 = 1 ] || { echo 'invalid value: not an integer'; $0 sync --help; exit 2; } >&2";
    assertThat(
            wayTo(
                exploring(
                    "sync <WIDTH>\n" + "\nMore words.".repeat(20) + "\nValid formats: csv, xml",
                    code)))
        .containsExactly("tool sync 1");
  }

  @Test
  void aCountOfArgumentsMayBeTooHigh() {
    assertThat(
            wayTo(
                exploring(
                    "sync <ONE> <TWO>",
                    "[ $# = 2 ] || " + failing("accepts 1 arg(s), received 2"))))
        .containsExactly("tool sync example");
  }

  @Test
  void anExampleGivesTheTextForStdin() {
    assertThat(
            wayTo(
                exploring(
                    "sum [OPTIONS]\n\nExamples:\n  echo '[1, 2]' | tool sum", "grep '^.1, 2'")))
        .containsExactly("printf %b '[1, 2]\\n' | tool sum");
  }

  @Test
  void anExampleOnThisMachineGoesToTheStandIn() {
    assertThat(
            wayTo(exploring("pull <REF>\n\nExamples:\n  tool pull localhost:5000/box", "echo ok")))
        .containsExactly("tool pull example.test/box");
  }

  @Test
  void anOptionWithADefaultNeedNotBeGiven() {
    assertThat(
            wayTo(
                exploring(
                    "sync",
                    "echo ok",
                    "--port N  Its port [required] [default: 40]",
                    "--name NAME  Its name [required]")))
        .containsExactly("tool sync --name example");
  }

  @Test
  void aRepairThatChangesNothingIsLeftOutOfTheWay() {
    Sample sample = exploring("sync", failing("no server was specified"));
    try (Evidence quick = sample.evidence((argv, probe, seen) -> {})) {
      assertThat(Sample.explored(quick).behavior().explored().furthest())
          .map(Call::probe)
          .containsExactly(Probe.of("sync"));
    }
  }

  @Test
  void whatOneCallPrintsTheNextOneUses() {
    Sample pins =
        withCommands("init  Start", "add  Add a pin", "show  Show a pin")
            .page("init", "Usage: tool init")
            .page("add", "Usage: tool add <URL>")
            .page("show", "Usage: tool show <ID>")
            .on("init", "mkdir pins")
            .on("add *", "[ -d pins ] || exit 1; echo $2 > pins/pin_7301; echo Created pin_7301")
            .on("show *", "cat pins/$2")
            .exploring();
    assertThat(wayTo(pins))
        .containsExactly("tool init", "tool add http://example.test/example", "tool show pin_7301");
  }

  @Test
  void aScenarioThatHasTheNetworkGetsARemoteThatDoesNotExist() {
    Sample sample =
        withCommands("show  Show")
            .on("show", "git remote get-url origin")
            .config("[[scenario]]\nname = 's'\nkind = 'read'\nargs = ['show']\ngit = true");
    try (Evidence quick = sample.evidence((argv, probe, seen) -> {})) {
      assertThat(quick.behavior().calls().goodReads())
          .map(call -> call.run().out())
          .containsExactly("https://example.test/example/example.git\n");
    }
  }

  @Test
  void aScenarioGivesItsValuesAndItsState() {
    Sample sample =
        exploring("show <KEY>", "[ $MODE = x ] && cat $2")
            .config(
                "[[scenario]]\nname = 's'\nkind = 'read'\nargs = ['show', 'zq']\nenv = { MODE = 'x' }\nwrite = { zq = 'hi' }");
    assertThat(wayTo(sample)).last().isEqualTo("MODE=x tool show zq");
  }

  @Test
  void aCommandThatNeedsAServerGetsTheStandIn() {
    assertThat(wayTo(exploring("pull", Sample.fetch(""))))
        .containsExactly("tool pull  # the server acts like a service");
  }

  @ParameterizedTest
  @CsvSource({
    "example.txt needs the extension .pdf,%PDF,example.pdf",
    "this is no GeoJSON,FeatureCollection,example.geojson",
    "the notebook cannot be read,nbformat,example.ipynb"
  })
  void anErrorNamesTheFormatOfAFile(String message, String content, String file) {
    assertThat(wayTo(exploring("sync <FILE>", "grep -q " + content + " $2 || " + failing(message))))
        .last()
        .isEqualTo("tool sync " + file);
  }

  @Test
  void theStepsWriteALongFileWhole() {
    List<String> steps = wayTo(exploring("sync <PDF_FILE>", "echo ok"));
    String pdf = Shell.run(folder, Map.of(), steps.get(0) + "; cat example.pdf").out();
    assertThat(pdf).isEqualTo(MadeUpFiles.at("example.pdf").data());
    assertThat(pdf.substring(Integer.parseInt(pdf.replaceFirst("(?s).*startxref\n(\\d+).*", "$1"))))
        .startsWith("xref");
  }

  @Test
  void operandsAreMadeUpOnlySoFar() {
    Sample sample = exploring("sync", failing("not enough arguments"));
    try (Evidence quick = sample.evidence((argv, probe, seen) -> {})) {
      assertThat(
              Sample.explored(quick).behavior().explored().calls().stream()
                  .mapToInt(call -> call.probe().args().size() - 1)
                  .max())
          .hasValue(5);
    }
  }

  @Test
  void theChoicesOfAnOperandMayStandOneALine() {
    String page =
        "sync <SCOPE>\n\nArguments:\n  <SCOPE>\n      Where\n\n      Possible values:\n      - user: Yours\n      - all:  Everyone's";
    assertThat(wayTo(exploring(page, "echo ok"))).containsExactly("tool sync user");
  }

  @Test
  void aNameThatIsNotFoundMayBeAFileInTheFormatOfTheError() {
    assertThat(
            wayTo(
                exploring(
                    "sync <SCHEMA>",
                    "grep -qs Query $2 || " + failing("unable to find GraphQL types in example"))))
        .last()
        .isEqualTo("tool sync example.graphql");
  }

  @ParameterizedTest
  @CsvSource({
    "[COMMAND1] [ARGS]... [COMMAND2 [ARGS]...]...,tool draw",
    "[NAME] [COMMAND],tool example;tool draw"
  })
  void aSubcommandIsNoOperandOfTheTopLevel(String usage, String calls) {
    Sample sample =
        tool("Usage: tool " + usage + "\n\nCommands:\n  draw  Draw\n\nExamples:\n  tool draw")
            .page("draw", "Usage: tool draw")
            .on("draw|example", "echo ok")
            .exploring();
    try (Evidence quick = sample.evidence((argv, probe, seen) -> {})) {
      assertThat(
              Sample.explored(quick)
                  .behavior()
                  .explored()
                  .furthest()
                  .map(call -> call.run().typed()))
          .containsExactly(calls.split(";", -1));
    }
  }

  @ParameterizedTest
  @CsvSource({"NotADirectoryError: out", "out is not an existing directory"})
  void aFolderForOutputMayHaveToExist(String message) {
    assertThat(wayTo(exploring("sync <OUTDIR>", "[ -d $2 ] || " + failing(message))))
        .last()
        .isEqualTo("tool sync examples");
  }

  @ParameterizedTest
  @CsvSource({
    "echo done; echo '    at run (/x/a.js:1:2)' >&2,0",
    "echo '    at run (/x/a.js:1:2)',1"
  })
  void aCrashThatExits0IsNoWork(String code, int working) {
    try (Evidence quick = exploring("logs", code).evidence((argv, probe, seen) -> {})) {
      assertThat(Sample.explored(quick).behavior().explored().working()).hasSize(working);
    }
  }

  @Test
  void aTopicListsCommandsThatAreCalledFromTheTop() {
    Sample tool =
        withCommands("pots  Manage pots")
            .page("pots", "USAGE\n  $ tool pots:COMMAND\n\nCOMMANDS\n  pots:fire  Fire one")
            .page("pots:fire", "USAGE\n  $ tool pots:fire")
            .on("pots:fire", "echo x >fired")
            .exploring();

    assertThat(Exploring.ways(tool)).containsOnlyKeys("pots:fire");
  }
}
