package dev.anc.help;

import static dev.anc.help.Pages.page;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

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
}
