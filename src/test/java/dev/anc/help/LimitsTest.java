package dev.anc.help;

import static dev.anc.help.Pages.option;
import static dev.anc.help.Pages.page;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pages far larger or stranger than any real one. */
class LimitsTest {
  private static String numbered(String row, int count) {
    return IntStream.range(0, count).mapToObj(row::formatted).collect(Collectors.joining());
  }

  @Test
  void keepsTheFirstEntriesOfEachKind() {
    assertThat(page("Options:\n" + numbered("  --o%d  Set it\n", 100_000)).options())
        .hasSize(HelpPage.MAX_ENTRIES)
        .first()
        .extracting(HelpOption::name)
        .isEqualTo("--o0");
    assertThat(page("Commands:\n" + numbered("  c%d  Do it\n", 10_000)).commands())
        .hasSize(HelpPage.MAX_ENTRIES);
    assertThat(page("Environment:\n" + numbered("  V_%d  Set it\n", 10_000)).variables())
        .hasSize(HelpPage.MAX_ENTRIES);
    assertThat(
            page("{\"examples\":[" + numbered("{\"cmd\":\"tool %d\"},", 10_000) + "{}]}")
                .examples())
        .hasSize(HelpPage.MAX_ENTRIES);
  }

  @Test
  void anAddressIsNoDescriptionAndARowOfAtSignsIsNoAddress() {
    String signs = "By <" + "@".repeat(1900);
    assertThat(page("By Ann <ann@example.org>\n" + signs).description()).isEqualTo(signs);
  }

  @Test
  void everyCommandOfALongListGetsTheOperandsBehindIt() {
    assertThat(
            page("Usage: tool {"
                    + numbered("c%d,", 150)
                    + "add} A {"
                    + numbered("c%d,", 150)
                    + "add} ...")
                .commands())
        .hasSize(151)
        .allMatch(command -> command.operands().get(0).name().equals("A"));
  }

  @Test
  void aNumberAbove255IsNoExitCodeInJsonEither() {
    assertThat(page("{\"exit_codes\":{\"255\":\"last\",\"404\":\"not found\"}}").exitCodes())
        .containsOnlyKeys(255);
  }

  @ParameterizedTest
  @ValueSource(strings = {"  --f {%slast}  Kind", "  --f F  Kind [possible values: %slast]"})
  void aListOfMoreThan200IsNoSet(String row) {
    assertThat(option(row.formatted(numbered("v%d,", 199))).choices())
        .hasSize(200)
        .endsWith("last");
    assertThat(option(row.formatted(numbered("v%d,", 200))).choices()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {200, 201, 5000})
  void ofValuesOnTheirOwnLinesTheFirst200AreKept(int count) {
    assertThat(option("  --f F  Kinds:\n" + numbered("         - v%d\n", count)).choices())
        .hasSize(200)
        .startsWith("v0")
        .endsWith("v199");
  }

  @Test
  void aValueHasAtMost40Characters() {
    String longest = "v".repeat(40);

    assertThat(option("  --f {a," + longest + "}  Kind").choices()).containsExactly("a", longest);
    assertThat(option("  --f {a," + longest + "v}  Kind").choices()).isEmpty();
  }

  @Test
  void aListThatOnlyBracketsMarkHasAtMost400Characters() {
    String longest = numbered("v%02d, ", 79) + "final";

    assertThat(longest).hasSize(400);
    assertThat(option("  --f F  Kind (" + longest + ")").choices()).hasSize(80);
    assertThat(option("  --f F  Kind (" + longest + "e)").choices()).isEmpty();
  }

  @Test
  void anAsideInAListHasAtMost80Characters() {
    String row = "  --f F  One of fast (%s), safe";

    assertThat(option(row.formatted("x".repeat(80))).choices()).containsExactly("fast", "safe");
    assertThat(option(row.formatted("x".repeat(81))).choices()).isEmpty();
  }

  @Test
  void onlyTheFirstEightAnnouncementsAreTried() {
    String row = "  --f F  %sOne of fast, safe";
    String noList = "It can be long. ";

    assertThat(option(row.formatted(noList.repeat(7))).choices()).containsExactly("fast", "safe");
    assertThat(option(row.formatted(noList.repeat(8))).choices()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {500, 501, 5000})
  void theFirst500ExamplesOfAPageAreKept(int count) {
    String twoSections =
        "Examples:\n"
            + numbered("  tool a%d\n", 300)
            + "\nMore examples:\n"
            + numbered("  tool b%d\n", count - 300);

    assertThat(page(twoSections).examples())
        .hasSize(500)
        .startsWith("tool a0")
        .endsWith("tool b199");
  }

  @Test
  void repeatsOfAnExampleDoNotCountTowardsTheLimit() {
    assertThat(page("Examples:\n" + "  tool a\n".repeat(600) + "  tool b").examples())
        .containsExactly("tool a", "tool b");
  }

  @Test
  void continuedLinesAreJoinedUpTo4000Characters() {
    List<String> below = examplesAfterContinued(3999);
    List<String> at = examplesAfterContinued(4000);

    assertThat(below.get(0)).endsWith(" --last");
    assertThat(at.get(0)).hasSize(4000).doesNotContain("--last");
    assertThat(List.of(below, at))
        .allSatisfy(found -> assertThat(found).hasSize(2).endsWith("tool next"));
  }

  /** Of a page whose first example has this length, with its backslash, before its last line. */
  private static List<String> examplesAfterContinued(int length) {
    String word = "x".repeat(99);
    String first = "tool " + "y".repeat(length - 39 * (word + " ").length() - "tool  \\".length());
    return page("Examples:\n  "
            + first
            + " \\\n"
            + ("    " + word + " \\\n").repeat(39)
            + "    --last\n  tool next")
        .examples();
  }

  @Test
  void theToolIsLookedForInTheFirstTwelveCommandsOfAPipeline() {
    String twelve = "step | ".repeat(11) + "tool -u";

    assertThat(page("Examples:\n  $ " + twelve).examples()).containsExactly(twelve);
    assertThat(page("Examples:\n  $ step | " + twelve).examples()).isEmpty();
  }

  @Test
  void sixWrappersMayStandBeforeTheTool() {
    String six = numbered("V%d=1 ", 5) + "env tool -u";

    assertThat(page("Examples:\n  $ " + six).examples()).containsExactly(six);
    assertThat(page("Examples:\n  $ time " + six).examples()).isEmpty();
  }
}
