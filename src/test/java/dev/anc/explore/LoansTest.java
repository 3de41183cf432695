package dev.anc.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.check.Sample;
import org.junit.jupiter.api.Test;

/** What one command's success gives to the others. */
class LoansTest extends Exploring {
  private Sample pair(String first, String firstCode, String second, String secondCode) {
    String one = first.split(" ", 2)[0];
    String other = second.split(" ", 2)[0];
    return withCommands(one + "  One", other + "  The other")
        .page(one, "Usage: tool " + first)
        .page(other, "Usage: tool " + second)
        .on("*--anc*", "echo 'error: unknown option' >&2; exit 2")
        .on(one + "*", firstCode)
        .on(other + "*", secondCode)
        .exploring();
  }

  @Test
  void aFileThatOneCommandCouldReadIsTriedOnAnother() {
    String reads = needs("grep -q '^id,' $2", "E17") + "tail -n 1 $2";
    assertThat(ways(pair("show <CSV_FILE>", reads, "view <FILE>", reads)).get("view"))
        .endsWith("tool view example.csv");
    assertThat(ways(pair("show <JSON_FILE>", "cat $2", "view <FILE>", reads)))
        .containsOnlyKeys("show");
  }

  @Test
  void anOptionsValueThatOneCommandTookIsTriedOnAnother() {
    String fires = needs("[ $3 = raku ]", "E17") + "echo x >fired";
    String shown = "fire --glaze <GLAZE>\n\nOptions:\n  --glaze <GLAZE>  Which one, e.g. raku";
    String same = "cool [OPTIONS]\n\nOptions:\n  --glaze <GLAZE>  Which one [default: none]";
    String cools = fires.replace("fired", "cooled");
    assertThat(ways(pair(shown, fires, same, cools)).get("cool"))
        .endsWith("tool cool --glaze raku");
    assertThat(ways(pair(shown, fires, same.replace("--glaze", "--clay"), cools)))
        .containsOnlyKeys("fire");
  }

  @Test
  void theFileThatOneCommandWritesIsTheInputOfAnother() {
    String reads = needs("grep -q KILN $2", "E17") + "cp $2 pots";
    assertThat(ways(pair("freeze <OUTPUT>", "echo KILN >$2", "thaw <FILE>", reads)).get("thaw"))
        .containsExactly("tool freeze out", "tool thaw out");
    assertThat(ways(pair("freeze <OUTPUT>", "echo no >$2", "thaw <FILE>", reads)))
        .containsOnlyKeys("freeze");
  }

  @Test
  void whatOneCommandPrintsIsPipedIntoAFilter() {
    String filter = needs("grep KILN", "E17") + "true";
    assertThat(ways(pair("cat <FILE>", "sed 's/^/KILN /' $2", "gather [stdin]", filter)))
        .containsKey("gather");
    assertThat(ways(pair("cat <FILE>", "cat $2", "gather [stdin]", filter)))
        .doesNotContainKey("gather");
  }

  @Test
  void surroundingsThatOneCommandAskedForServeAnother() {
    String named = needs("[ -e kiln.toml ]", "kiln.toml was not found") + "echo x >fired";
    String silent = needs("env | grep -q ^KILN_HEAT=", "E17") + "echo x >cooled";
    String asking = needs("[ -n \"$KILN_HEAT\" ]", "set the variable KILN_HEAT") + named;
    assertThat(ways(pair("fire", asking, "cool", silent))).containsKeys("fire", "cool");
    assertThat(ways(pair("fire", named, "cool", silent))).containsOnlyKeys("fire");
  }

  @Test
  void aConfigThatTheToolPrintsIsSavedWhereItLooksForOne() {
    String prints = "printf 'heat = 900\\nhours = 2\\nglaze = true\\n'";
    String fires =
        needs("[ -e kiln.toml ]", "kiln.toml was not found")
            + needs("grep -q heat kiln.toml", "E17")
            + "echo x >fired";
    assertThat(ways(pair("sample-config", prints, "fire", fires))).containsKey("fire");
    assertThat(ways(pair("sample-pots", prints, "fire", fires))).doesNotContainKey("fire");
  }

  @Test
  void aUsageBelowAFailureThatIsNoParsersDoesNotHideIt() {
    String fires =
        "[ -d .git ] || { printf 'Usage: tool fire [ARGS]\\n\\nError: Unable to tell the last tag\\n' >&2; exit 2; }; echo x >a";
    assertThat(way(exploring("fire [ARGS]", fires))).isNotEmpty();
  }

  @Test
  void theLastRowOfAListNamesARecord() {
    String shows = needs("[ $2 = raku ]", "$2 was not found") + "echo 'A glazed bowl'";
    assertThat(
            ways(pair("list", "printf 'NAME  HEAT\\nraku  900\\n'", "show <NAME>", shows))
                .get("show"))
        .containsExactly("tool show raku");
  }

  @Test
  void aWrongTypeIsMendedInThePlaceThatTheErrorNames() {
    String code =
        needs(
                "[ \"$3\" = 1 ] && [ \"$2\" = example ]",
                "Error: Invalid value for 'TURN': 'example' is not a valid integer.")
            + "echo x >fired";

    assertThat(way(exploring("fire <POT> <TURN> <GLAZE>", code)))
        .containsExactly("tool fire example 1 example");
  }

  @Test
  void whatAWritePrintsIsOnlyItsMessage() {
    String filter = needs("grep KILN", "E17") + "true";
    assertThat(
            ways(pair("fire <FILE>", "cp $2 fired && echo KILN is hot", "gather [stdin]", filter)))
        .containsOnlyKeys("fire");
  }

  @Test
  void aFileThatACommandHasWrittenOverIsLentToo() {
    String reads = needs("grep -q KILN $2", "E17") + "cp $2 pots";
    String seals = needs("[ -s $2 ]", "E17") + "echo KILN >$2";
    assertThat(ways(pair("seal <FILE>", seals, "thaw <FILE>", reads)).get("thaw"))
        .endsWith("tool seal example.txt", "tool thaw example.txt");
  }

  @Test
  void aFileThatACommandHasNamedItselfIsLentWhereItsEndingIsSpokenOf() {
    String builds = "mkdir dist; echo KILN >dist/a.kiln";
    assertThat(
            ways(pair(
                    "bake",
                    builds,
                    "thaw <FILE>",
                    needs("grep -q KILN $2", "this is no kiln package") + "cp $2 pots"))
                .get("thaw"))
        .containsExactly("tool bake", "tool thaw dist/a.kiln");
    assertThat(
            ways(
                pair(
                    "bake", builds, "thaw <FILE>", needs("grep -q KILN $2", "E17") + "cp $2 pots")))
        .containsOnlyKeys("bake");
  }

  @Test
  void aNameFromABuiltInListIsNoFirstGuessForTheIdOfAnotherThing() {
    Sample tool =
        withCommands("list-glazes  List the known glazes", "fire-pot  Fire a pot")
            .page("list-glazes", "Usage: tool list-glazes")
            .page("fire-pot", "Usage: tool fire-pot <ID>")
            .on("list-glazes", "printf 'matt\\nraku\\n'")
            .on("fire-pot *", needs("[ -e index.js ]", "E17") + "echo $2 >fired")
            .exploring();
    assertThat(ways(tool).get("fire-pot")).last().isEqualTo("tool fire-pot 1");
  }

  @Test
  void aFileInTheToolsOwnFormatIsLentToACommandThatRefusesOthers() {
    Sample tool =
        keeping(
            "record <FILE>", "cat $1 >run.7.prf && echo PRF >>run.7.prf",
            "print <FILE>", "grep -q PRF $1 || fail \"$1 was not written by this tool\"; cat $1");
    assertThat(ways(tool).get("print")).endsWith("tool print run.7.prf");
  }
}
