package dev.anc.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.check.Client;
import dev.anc.check.Sample;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Calls that exit 0 and look like work, each beside one that is work. */
class NoWorkTest extends Exploring {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "report # printf 'Week 3\\nMonday\\nTotal: 00s\\n' # printf 'Week 3\\nMonday\\nTotal: 20s\\n'",
        "report # printf 'Notes\\n=====\\n' # printf 'Notes\\n=====\\nfirst\\n'",
        "list # echo '{\"items\": [], \"home\": \"x\"}' # echo '{\"items\": [1], \"home\": \"x\"}'",
        "flush # echo 'All done here' # echo 4f2a91c0x",
        "version # echo 'no version is set' # echo 0.21.6",
        "export # mkdir out # mkdir out; echo x >out/a",
        "export # echo x >a; echo '1 file failed' >&2 # echo x >a; echo 'done, 0 failed' >&2",
        "export # touch a; echo 'Saved 0 records' # echo x >a; echo 'Saved 2 records'",
        "show # mkdir .db; echo x >.db/seen # echo x >shown",
        "import # echo x >a; echo 'Nothing changed.' # echo x >a; echo 'Imported one.'",
        "squash <NAME> # echo x >a; echo \"Warning: no matching path $2\" >&2 # echo x >a; echo \"Warning: $2 is old\" >&2",
        "sim # printf 'DRY\\nNothing to do\\nDRY\\n' # printf 'DRY\\nMoves a to b\\nDRY\\n'",
        "list # printf '┌─┐\\n│Pot│\\n├─┤\\n└─┘\\n' # printf '┌─┐\\n│Pot│\\n├─┤\\n│raku│\\n└─┘\\n'",
        "rewind # echo x >>a.db # [ -e a.db ] || echo x >a.db",
        "peek <FILE> # wc -c <$2; printf '>>> '; cat # wc -c <$2; echo '<end>'",
        "history <NAME> # echo \"$2 none\"; echo $2 | tr -c '\\n' -; echo 0 # [ $2 = example ] && echo found",
        "update <NAME> # echo x >a; echo \"pot \\\"$2\\\" does not exist\" >&2 # echo x >a; echo \"pot \\\"$2\\\" does not exist, so it is made\" >&2",
        "status # echo 'Spent 00:00:00' # echo 'Fired 2024-01-15 00:00:00'",
        "state # echo x >a.db; echo '{\"pots\": {}, \"kiln\": \"\"}' # echo x >a.db; echo '{\"pots\": {}, \"kiln\": 2}'",
        "add [NAME] # [ $2 ] && exit 1; echo x >a; printf 'Locked\\nnothing to do\\n' # [ $2 ] && exit 1; echo x >a; printf 'Locked\\nAdded a pot\\n'",
        "list # echo 'Known kilns:' # printf 'Known kilns:\\nraku\\n'",
        "list # echo Name # printf 'Name\\nraku\\n'",
        "list # echo '[]'; echo '* Looking for pots.' >&2 # echo '[1]'; echo '* Looking for pots.' >&2",
        "wake # echo 7 >kiln.pid # echo 7 >kiln.txt",
        "pack <FILE> # echo '{}' >out.json # cat $2 $2 >out.json",
        "link <NAME> # echo x >a; echo \"Could not find $2, skipping\" # echo x >a; echo \"Could not find a cache for it\"",
        "fetch # echo x >a; echo 'fatal: no host' >&2; echo ended >&2 # echo x >a; echo 'note: no host' >&2; echo ended >&2",
        "list # for i in 1 2 3 4 5 6 7 8 9; do echo \"Synopsis: list $i\"; done >&2 # for i in 1 2 3 4 5 6 7 8 9; do echo \"Pot $i\"; done >&2",
        "show # echo 'Old settings' >&2; printf 'No shelf saved\\nMake one\\nwith add\\n' # echo 'Old settings' >&2; printf 'One shelf saved\\nMake more\\nwith add\\n'",
        "shape # printf 'Which clay? '; read -r a && echo \"No clay is called $a\" # read -r a && echo \"$a $a\"",
        "glaze # echo x >a; echo 'Invalid colour' >&2 # echo x >a; echo 'Invalid colour, using blue' >&2",
        "stat # printf 'Shelf\\nPots: 0\\nClay: 0.0\\nLids: 0\\nSize: none\\n' # printf 'Shelf\\nPots: 0\\nClay: 0.5\\nLids: 0\\nSize: none\\n'",
        "unpack <FILE> # grep -q example $2 && echo 'Lese die Datei ...' # grep -q example $2 && printf 'Lese die Datei ...\\n7 pots\\n'",
        "trim <FILE> # cp $2 a; printf 'Trimming...\\naborted: no pages\\n' # cp $2 a; printf 'Trimming...\\nTook 2 pages\\n'",
        "list <FILE> # grep -q example $2 && printf 'Lids of it:\\n0 lids\\n' # grep -q example $2 && printf 'Lids of it:\\n2 lids\\n'",
        "tidy <FILE> # grep -q example $2 && echo \"Tidying $2\" # grep -q example $2 && echo \"Tidying $2 saves 7 bytes\"",
        "report # printf '\\043 Kiln\\n\\043 Pots\\n\\043 Lids\\n' # printf '\\043 Kiln\\n\\043 Pots\\nraku\\n'",
        "list <FILE> # grep -q example $2 && echo 'Runs: 0; good: 0; bad: 0; rate: none' # grep -q example $2 && echo 'Runs: 2; good: 1; bad: 1; rate: half'",
        "list <FILE> # grep -q example $2 && printf 'For it\\nnull\\n' # grep -q example $2 && printf 'For it\\nraku\\n'",
        "fire # printf 'Ein Ofen\\nAn unexpected error occurred\\nCode 1\\nSignal none\\n' # printf 'Ein Ofen\\nEin Topf\\nCode 1\\nSignal none\\n'",
        "fire # printf 'A b\\nC d\\nE f\\n✗ G h\\n' # printf 'A b\\nC d\\nE f\\n✓ G h\\n'",
        "fire # echo '{\"id\":null,\"error\":{\"code\":7}}' # echo '{\"id\":7,\"error\":{}}'",
        "import # mkdir -p ~/.a/_cacache; echo x >~/.a/_cacache/b # mkdir ~/.a; echo x >~/.a/b",
        "version # echo 0 # echo v0.0.0-dev",
        "report # seq 9; echo '12:00 FATAL the kiln is cold'; seq 9 # seq 9; echo '12:00 INFO the kiln is cold'; seq 9",
        "show <FILE> # grep -q '}{' $2 && exit 1; printf 'Pots\\nLids\\nKilns\\n' # grep -q '}{' $2 && exit 1; echo Pots; cat $2",
        "chart <DIR> # [ -d $2 ] && echo Heading >a # [ -d $2 ] && cat $2/* >a",
        "chart <FILE> # [ -e $2 ] && echo Heading >a # [ -e $2 ] && cat $2 $2 >a",
        "list <DIR> # [ -d $2 ] && echo \"$2 holds these\" # [ -d $2 ] && ls $2",
        "shape <FILE> # echo x >a; echo '1 done, 0 unchanged' # echo x >>$2; echo '1 done, 0 unchanged'",
        "bake # echo x >a; echo 'made 0 pots' # echo x >a; echo 'took 0 seconds'",
        "bake <NAME> # echo x >a; echo \"Warning: pot $2 not found\" # echo x >a; echo \"Warning: lid not found\"",
        "pots # printf 'NAME\\n  tool pots\\nSYNOPSIS\\n  tool pots COMMAND\\n' # printf 'NAME\\n  raku\\nHEAT\\n  900\\n'",
        "list # echo 'Name : Heat : Glaze' # printf 'Name : Heat : Glaze\\nraku : high : matt\\n'",
        "fire # printf 'ERROR:\\nA b\\nC d\\nE f\\n' # printf 'Errors:\\nA b\\nC d\\nE f\\n'",
        "list # printf 'Pots\\n====\\nName  Heat  Glaze\\n(see -v)\\nLids\\n====\\n' # printf 'Pots\\n====\\nName  Heat  Glaze\\nRaku  High  Matt\\n'",
        "list # printf '=====\\nPots\\n=====\\n' # printf 'Pots\\n=====\\nraku\\n=====\\n'",
        "fire # printf 'A b\\nC d\\nE f\\nTypeError: g h\\n' # printf 'A b\\nC d\\nE f\\nType of error: none\\n'",
        "fire # printf 'A: b\\nC d\\nE f\\n{\"jsonrpc\":\"2.0\",\"error\":{\"code\":1}}' # printf 'A: b\\nC d\\nE f\\n{\"jsonrpc\":\"2.0\",\"result\":1}'",
        "chart # echo x >a; printf 'Hello\\n[warning] No pots given\\nDone\\n' >&2 # echo x >a; printf 'Hello\\n[warning] An old kiln\\nDone\\n' >&2",
        "fire # printf 'tool: failed to load it\\nC d\\nE f\\nG h\\n' # printf 'tool: loaded it\\nC d\\nE f\\nG h\\n'",
        "bake # echo x >a; echo 'baked 0 of 1' >&2 # echo x >a; echo '  0%|    | 0/1' >&2",
        "list # printf 'Name | Heat | Glaze\\n-----\\n' # printf 'Name | Heat | Glaze\\n-----\\nRaku | High | Matt\\n'",
        "check # true # [ -e index.js ] && grep -q const index.js",
        "inject <FILE> # [ -e $2 ] && echo \"Looked at $2\" # [ -e $2 ] && wc -c <$2"
      })
  void onlyTheSecondIsWork(String usage, String idle, String busy) {
    assertThat(way(exploring(usage, idle))).isEmpty();
    assertThat(way(exploring(usage, busy))).isNotEmpty();
  }

  @Test
  void aFileThatTheToolMakesOnItsFirstRunIsNoWork() {
    String first = "[ -e ~/.db ] || { echo x >~/.db; echo 'Making a database'; }";
    assertThat(way(exploring("browse", first))).isEmpty();
    assertThat(way(exploring("init", first))).containsExactly("tool init");
  }

  @Test
  void aTallBannerDoesNotMakeARemarkIntoData() {
    String banner = "for i in 1 2 3 4 5 6 7 8 9; do echo \"kiln art $i\"; done; ";
    Sample tool =
        withCommands("glaze  Glazes pots", "shapes  Names the shapes")
            .on(
                "--help",
                banner
                    + Sample.print(
                        commands("tool", "glaze  Glazes pots", "shapes  Names the shapes")))
            .page("glaze", "Usage: tool glaze")
            .page("shapes", "Usage: tool shapes")
            .on("glaze", banner + "echo 'Zuerst bitte den Ofen nennen'")
            .on("shapes", banner + "printf 'a bowl\\na jug\\na vase\\n'")
            .exploring();
    assertThat(ways(tool)).containsOnlyKeys("shapes");
  }

  @Test
  void aClientThatSendsItsStdinIsGivenSomethingToSend() {
    String sends = Sample.fetch(", b\"data=\" + sys.stdin.buffer.read()") + " && echo Imported";
    assertThat(way(exploring("import", sends)))
        .singleElement()
        .asString()
        .contains("| tool import");
    String drains = "cat >/dev/null; " + Sample.fetch(", b\"data\"") + " && echo Imported";
    assertThat(way(exploring("import", drains)))
        .singleElement()
        .asString()
        .startsWith("tool import");
  }

  @ParameterizedTest
  @CsvSource({"pass, false", "print(r[\"name\"]), true"})
  void aTableOfAClientMustShowAValueOfTheRecord(String row, boolean isWork) {
    String code =
        "python3 -c 'import sys, json, urllib.request as u; sys.excepthook = lambda *e: 0;"
            + " r = json.load(u.urlopen(\"http://api.example.test/pots\")); r[\"name\"];"
            + " print(\"Pots of the kiln\\nName, size\"); %s'";
    assertThat(way(exploring("list", code.formatted(row))).isEmpty()).isNotEqualTo(isWork);
  }

  @ParameterizedTest
  @CsvSource({">&2, false", "'', true"})
  void aLogOfTheStateThatWasLoadedIsNoAnswer(String stream, boolean isWork) {
    Sample sample =
        withCommands("init  Make a kiln", "warm  Warm it")
            .page("init", "Usage: tool init")
            .page("warm", "Usage: tool warm")
            .on("init", "echo raku >kiln")
            .on("warm", "[ -e kiln ] && echo Loading raku " + stream + "; echo 'It is warm now'")
            .exploring();
    assertThat(ways(sample).containsKey("warm")).isEqualTo(isWork);
  }

  @ParameterizedTest
  @CsvSource({
    "DELETE, searches/1, true",
    "POST, searches/1, false",
    "POST, hotels/1, true",
    "POST, otel/v1/metrics, false"
  })
  void aQuestionOrTelemetryChangesNoServer(String method, String path, boolean isWork) {
    String code =
        "python3 -c 'import sys, urllib.request as u; sys.excepthook = lambda *e: 0;"
            + " u.urlopen(u.Request(\"http://api.example.test/%s\", method=\"%s\"))'";
    assertThat(way(exploring("saved", code.formatted(path, method))).isEmpty())
        .isNotEqualTo(isWork);
  }

  @Test
  void aReportOnAnEmptyFolderGivesWayToOneOnAProject() {
    assertThat(way(exploring("survey", "printf 'Report\\nof the folder\\nfiles:\\n'; ls")))
        .anyMatch(step -> step.contains("example.txt"));
    assertThat(way(exploring("survey", "printf 'Report\\nof the tool\\nraku\\n'")))
        .containsExactly("tool survey");
  }

  @ParameterizedTest
  @CsvSource({"tool 1.2.3, false", "0.25, true"})
  void theVersionOfTheToolIsNoAnswerOfACommand(String answer, boolean isWork) {
    Sample sample =
        withCommands("compare  Compare two runs")
            .page("compare", "Usage: tool compare --version <VERSION>")
            .on(
                "compare*",
                needs("[ $2 = --version ]", "option --version is required") + "echo " + answer)
            .exploring();
    assertThat(way(sample)).hasSize(isWork ? 1 : 0);
  }

  @ParameterizedTest
  @CsvSource({"echo Finished, false", "wc -c <$2, true"})
  void aFileThatWasMadeForAnOperandIsNoState(String answer, boolean isWork) {
    String code =
        needs("[ $2 = raku ]", "invalid choice: 'example' (choose from 'raku', 'ash')")
            + needs("[ -e raku ]", "Specified path does not exist: ./raku")
            + answer;
    assertThat(way(exploring("lint <GLAZE>", code)).isEmpty()).isNotEqualTo(isWork);
  }

  @ParameterizedTest
  @CsvSource({"echo Finished, false", "wc -c <$4, true"})
  void anOptionThatIsOnlyValidatedDoesNotMakeUpForAnIgnoredFile(String answer, boolean isWork) {
    Sample sample =
        withCommands("lint  Lint a file")
            .page(
                "lint",
                "Usage: tool lint --dialect <NAME> <FILE>\n\nOptions:\n  --dialect <NAME>  Which one")
            .on("lint*", needs("[ $3 = example ]", "E17") + answer)
            .exploring();
    assertThat(way(sample).isEmpty()).isNotEqualTo(isWork);
  }

  @Test
  void aDescriptionGivesItsExampleAsTheValue() {
    String code =
        needs("[ \"$2\" = --zone ]", "option --zone is required")
            + needs("[ $3 = eu-1 ]", "E17")
            + "echo x >a";
    assertThat(way(exploring("fire", code, "--zone <ZONE>  Where, e.g. eu-1")))
        .containsExactly("tool fire --zone eu-1");
    assertThat(way(exploring("fire", code, "--zone <ZONE>  Where, such as the eu-1 zone")))
        .isEmpty();
  }

  @Test
  void aGuessThatOnlyFailsOtherwiseDoesNotKeepTheRightRepairFromItsTurn() {
    String code =
        "[ $2 = --engine ] && { echo \"engine $3 was not found: $*\" >&2; exit 1; }; "
            + needs("[ -d $2 ]", "the engine has stalled")
            + "ls $2 >a";
    assertThat(way(exploring("render <PATH>", code, "--engine <NAME>  What renders")))
        .endsWith("tool render examples");
  }

  @Test
  void aProjectThatWasMadeInAFolderIsEntered() {
    Sample site =
        withCommands("init  Make a site", "build  Build it")
            .page("init", "Usage: tool init <NAME>")
            .page("build", "Usage: tool build")
            .on("init [a-z]*", "mkdir -p $2/src && touch $2/site.cfg $2/src/a $2/src/b")
            .on("build", needs("[ -e src/a ]", "E17") + "echo x >built")
            .exploring();
    assertThat(ways(site))
        .containsEntry("build", List.of("tool init example", "cp -R */. .", "tool build"));
  }

  @Test
  void anOptionIsGivenThatTheErrorSpeaksOf() {
    String code =
        needs("[ \"$2\" = --output-dir ]", "you must specify the output directory")
            + "mkdir -p $3; echo x >$3/a";
    assertThat(way(exploring("render", code, "--output-dir <DIR>  Where to write")))
        .containsExactly("tool render --output-dir out");
  }

  @Test
  void aPlaceholderWithSlashesIsFilledPartByPart() {
    String code = needs("[ $2 = example.test/example/example ]", "E17") + "echo x >a";
    assertThat(way(exploring("fetch <remote/owner/module>", code))).isNotEmpty();
  }

  @Test
  void whatMostCommandsSayBesideTheirAnswerIsNoAnswer() {
    String greets = "printf 'Warming up\\nKiln is on\\nLid is shut\\n'; ";
    Sample tool =
        keeping(
            "list", greets + "echo '[]'",
            "flush", greets + "echo 'All done here'",
            "shapes", greets + "printf 'a bowl\\na jug\\na vase\\n'");

    assertThat(ways(tool)).containsOnlyKeys("shapes");
  }

  @Test
  void aStateThatOnlySparesAFirstGreetingShowsNoData() {
    Sample tool =
        keeping(
            "init", "echo x >db",
            "flush", "[ -e db ] || echo 'Welcome to the kiln'; echo 'All done here'",
            "count", "[ -e db ] && echo 'One pot here'; echo 'All done here'");

    assertThat(ways(tool)).containsOnlyKeys("init", "count");
  }

  @Test
  void theFoldersThatItsVariablesNameAreThere() {
    String all = "[ -d $XDG_CONFIG_HOME ] && [ -d $XDG_STATE_HOME ] && echo x >a";

    assertThat(way(exploring("export", all))).containsExactly("tool export");
  }

  @Test
  void aRemarkThatOnlyNeedsAStateShowsNoneOfIt() {
    String needsIt = needs("[ -e db ]", "error: E17");
    Sample tool =
        keeping(
            "add <NAME>", "for last; do :; done; echo $last >>db",
            "status", needsIt + "echo 'Shelf status'",
            "show", needsIt + "echo \"Shelf has $(cat db)\"");

    assertThat(ways(tool)).containsOnlyKeys("add", "show");
  }

  @Test
  void anAnswerThatOnlyAToolWithNoSetUpGivesIsNoWork() {
    Sample tool =
        withCommands("init  Set up", "info  Show the kiln")
            .page("init", "Usage: tool init")
            .page("info", "Usage: tool info")
            .on("init", "echo x >kiln")
            .on("info", "[ -e kiln ] || echo 'Zuerst bitte den Ofen bauen'")
            .exploring();

    assertThat(ways(tool)).containsOnlyKeys("init");
  }

  @Test
  void aCacheIsTheWorkOnlyOfACommandThatIsNamedForIt() {
    String code = "mkdir -p .kiln_cache; echo x >.kiln_cache/a";

    assertThat(way(exploring("add-cache", code))).isNotEmpty();
    assertThat(way(exploring("add", code))).isEmpty();
  }

  @Test
  void aRenameGetsTwoNames() {
    assertThat(way(exploring("rename <FROM> <TO>", "echo $3 >$2")))
        .containsExactly("tool rename example other");
  }

  @Test
  void packingAnEmptyFolderIsNoWork() {
    Sample tool =
        withCommands("pack  Pack it")
            .page("pack", "Usage: tool pack <WHAT>\n\nExamples:\n  tool pack .")
            .on("pack .", "ls $2 | gzip >pack.gz")
            .exploring();

    assertThat(ways(tool).get("pack")).isNotEqualTo(List.of("tool pack .")).endsWith("tool pack .");
  }

  @Test
  void readingAFileInSilenceIsTheWorkOnlyOfACheck() {
    assertThat(way(exploring("check <FILE>", "grep -q example $2"))).isNotEmpty();
    assertThat(way(exploring("test <FILE>", "grep -q example $2"))).isEmpty();
  }

  @Test
  void aPlaceholderMayShowTheEndingOfItsFile() {
    assertThat(
            way(
                exploring(
                    "fire file.kiln", "case $2 in *.kiln) echo $2 >shown;; *) exit 1;; esac")))
        .endsWith("tool fire example.kiln");
  }

  @Test
  void aLogoutThatOnlyMakesAFileIsNoWork() {
    assertThat(way(exploring("logout", "echo {} >~/kiln.json"))).isEmpty();
  }

  @Test
  void anAddIsGivenSomethingToAdd() {
    assertThat(way(exploring("add", "echo \"pots: $3\" >pots", "--pot <NAME>  Which")))
        .containsExactly("tool add --pot example");
  }

  @Test
  void aLongWarningIsNotTheWorkOfAWrite() {
    assertThat(way(exploring("sync <POT>", "seq -f 'Hinweis Nummer %g' 9"))).isEmpty();
  }

  @Test
  void theLogOfAnotherCommandsWritingIsNoAnswer() {
    String log =
        "echo Schritt eins; echo \"Gelesen sind $(grep -c example $2) Stück\"; echo Schritt zwei; ";
    Sample tool =
        withCommands("bake  Bake it", "tidy  Tidy it")
            .page("bake", "Usage: tool bake <FILE>")
            .page("tidy", "Usage: tool tidy <FILE>")
            .on("bake *", log + "cp $2 baked")
            .on("tidy *", log + "true")
            .exploring();

    assertThat(ways(tool)).containsOnlyKeys("bake");
  }

  @Test
  void aCacheThatEveryCallWritesIsNoLogin() {
    String asks = Client.of("get('/me')");
    String code = "mkdir -p ~/.cache/kiln; echo x >~/.cache/kiln/news";
    assertThat(way(exploring("login", asks).first(code))).isEmpty();
    assertThat(way(exploring("login", asks + " && " + code))).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({"Error during the firing of, false", "Fired all pots of, true"})
  void aFileThatEveryCallMakesDoesNotExcuseAFailure(String said, boolean works) {
    Sample tool =
        exploring("fire <FILE>", "grep -q example $2 && echo \"" + said + " $(wc -c <$2)\"")
            .first("echo x >~/.kilnrc");
    assertThat(way(tool).isEmpty()).isEqualTo(!works);
  }

  @Test
  void aFileThatEveryCallMakesUnderANewNameIsNoWork() {
    Sample tool =
        withCommands("list  List", "show  Show", "fire  Fire", "glaze  Glaze")
            .on("[lsfg]* --help", "echo \"Usage: tool $1\"")
            .on(
                "[lsfg]*",
                "mkdir ~/spool; echo x >~/spool/1f00$(echo $1 | cksum | cut -c1-6).json; [ $1 != glaze ] || echo x >glazed")
            .exploring();
    assertThat(ways(tool)).containsOnlyKeys("glaze");
  }

  @Test
  void aCommandThatTakesAwayMayWriteItsResultToTheFileThatItIsGiven() {
    assertThat(way(exploring("clean <INPUT> <OUTPUT>", "cp $2 $3"))).isNotEmpty();
    assertThat(way(exploring("clean <INPUT> <OUTPUT>", "cp $2 backup"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"echo {}, false", "true, true"})
  void aToolThatTurnsItsFileIntoAnEmptyFrameHasNotCheckedIt(String answer, boolean isWork) {
    Sample tool =
        tool("Usage: tool <FILE>")
            .on("[a-z]*.*", "grep -q example $1 || exit 1; " + answer)
            .exploring();
    assertThat(way(tool).isEmpty()).isEqualTo(!isWork);
  }

  @Test
  void aCheckOfAnEmptyFileIsNoWork() {
    String code = needs("[ -e $2 ]", "No such file or directory: 'example'") + "[ ! -s $2 ]";
    assertThat(way(exploring("check <WHAT>", code))).isEmpty();
  }
}
