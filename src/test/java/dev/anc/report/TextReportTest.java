package dev.anc.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.check.Location;
import dev.anc.check.SkipReason;
import dev.anc.check.Status;
import dev.anc.scorecard.Card;
import dev.anc.scorecard.Row;
import dev.anc.scorecard.SchemaVersion;
import dev.anc.spec.Profile;
import dev.anc.text.Escapes;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextReportTest {
  private static final ReportOptions PLAIN = options(false, false, false);
  private static final ReportOptions QUIET = options(true, false, false);
  private static final ReportOptions VERBOSE = options(false, true, false);
  private static final ReportOptions COLOR = options(false, false, true);

  private final Card mixed =
      Card.of(
          Row.of("code-unwrap", Status.WARN)
              .evidence("2 calls")
              .fix("Use ?.")
              .at(
                  new Location("src/a.rs", 3, 9, "    x.unwrap();"),
                  new Location("b.rs", 1, 1, "")),
          Row.of("p1-met", Status.PASS).evidence("it ended").covers("p1-must-no-interactive"),
          Row.skip("p1-absent", SkipReason.NOT_APPLICABLE, "no sign-in"),
          Row.skip("p1-untested", SkipReason.UNVERIFIED, "declare a scenario"),
          Row.of("p6-sigpipe", Status.FAIL)
              .evidence("a trace")
              .repro("todo --help | true")
              .fix("Restore the default:\n\n  signal(SIGPIPE, SIG_DFL)\n"),
          Row.of("p6-broken", Status.ERROR).evidence("a bug"));

  @Test
  void verboseShowsEveryRowInOrder() {
    assertThat(text(mixed, VERBOSE))
        .isEqualTo(
            """
            Verdict:   no fault was found that breaks an agent; 2 things are lacking
            Score: 33% (1 of 3 judged checks pass)
            Tool:      todo
            Version:   todo 1.2
            Isolation: sandbox (scratch home, read-only file system, no network)

            P1 — Non-Interactive by Default
              [PASS] Label (p1-met)
                     seen: it ended
              [SKIP] Label (p1-absent)
                     not applicable: no sign-in
              [SKIP] Label (p1-untested)
                     unverified: declare a scenario

            P6 — Composable Structure
              [FAIL] Label (p6-sigpipe)
                     seen: a trace
                     repro: todo --help | true
                     fix: Restore the default:
                        |
                        |   signal(SIGPIPE, SIG_DFL)
              [ERROR] Label (p6-broken)
                     cause: a bug

            Code Quality
              [WARN] Label (code-unwrap)
                     seen: 2 calls
                     at: src/a.rs:3:9  x.unwrap();
                     at: b.rs:1:1
                     fix: Use ?.

            6 checks: 1 pass, 1 warn, 1 fail, 2 skip, 1 error
            Requirements judged, whether met or not: 1 of 57 (MUST 1 of 27, SHOULD 0 of 20, MAY 0 of 10)
            """);
  }

  @Test
  void quietKeepsTheProblemsAndTheSummary() {
    String report = text(mixed, QUIET);

    assertThat(report)
        .startsWith("Lacking\n  [FAIL]")
        .contains("a trace", "[ERROR]", "[WARN]")
        .doesNotContain("[PASS]", "[SKIP]", "P6 —")
        .endsWith("\n6 checks: 1 pass, 1 warn, 1 fail, 2 skip, 1 error\n");
  }

  @Test
  void quietOnACleanToolIsOneLine() {
    assertThat(text(Card.ofLetters("pps"), QUIET))
        .isEqualTo("3 checks: 2 pass, 0 warn, 0 fail, 1 skip, 0 error\n");
  }

  @Test
  void colourChangesNoWord() {
    String coloured = text(mixed, COLOR);

    assertThat(Escapes.firstColour(coloured)).isPresent();
    assertThat(Escapes.strip(coloured)).isEqualTo(text(mixed, PLAIN));
  }

  @Test
  void neighboursShareOneReason() {
    Card card =
        Card.of(
            Row.skip("p2-a", SkipReason.UNVERIFIED, "it did not start"),
            Row.skip("p2-b", SkipReason.UNVERIFIED, "it did not start"),
            Row.skip("p2-c", SkipReason.WAIVED, "it did not start"),
            Row.skip("p2-d", SkipReason.WAIVED, "by design"),
            Row.skip("p2-e", SkipReason.SUPPRESSED, "suppressed by audit_profile: human-tui"));

    assertThat(text(card, VERBOSE))
        .contains(
            """
            P2 — Structured Output
              [SKIP] Label (p2-a)
              [SKIP] Label (p2-b)
                     unverified (these 2): it did not start
              [SKIP] Label (p2-c)
                     waived: it did not start
              [SKIP] Label (p2-d)
                     waived: by design
              [SKIP] Label (p2-e)
                     skipped: suppressed by audit_profile: human-tui
            """);
  }

  @Test
  void wrapsAFixAndNeverARepro() {
    String words = "word ".repeat(80).strip();

    assertThat(text(Card.of(Row.of("p1-a", Status.FAIL).repro(words)), VERBOSE))
        .contains("repro: " + words + "\n");
    String wrapped = text(Card.of(Row.of("p1-a", Status.FAIL).fix(words)), VERBOSE);
    assertThat(wrapped.lines()).allMatch(line -> line.length() <= 100);
    assertThat(wrapped.replaceAll("\n +\\|", "")).contains("fix: " + words + "\n");
  }

  @Test
  void capsLocationsUnlessVerbose() {
    Location[] places =
        IntStream.rangeClosed(1, 8)
            .mapToObj(line -> new Location("a.py", line, 1, "x".repeat(500)))
            .toArray(Location[]::new);
    Card card = Card.of(Row.of("p4-a", Status.WARN).at(places));

    assertThat(text(card, PLAIN))
        .contains("a.py:1:1 and 7 more")
        .doesNotContain("a.py:2:1", "x".repeat(100));
    assertThat(text(card, VERBOSE)).contains("a.py:8:1").doesNotContain("more");
  }

  @Test
  void aMissingGuardComesBeforeMissingExamples() {
    assertThat(
            text(
                Card.of(
                    Row.of("p2-hint", Status.WARN),
                    Row.of("p3-examples", Status.FAIL),
                    Row.of("p5-guard", Status.FAIL)),
                PLAIN))
        .containsSubsequence(
            "Verdict:", "Lacking", "p5-guard", "p3-examples", "p2-hint", "3 checks:");
  }

  @Test
  void theHeaderSaysHowTheToolWasConfined() {
    assertThat(text(Card.of().isolation("scratch").profile(Profile.HUMAN_TUI), PLAIN))
        .contains("Isolation: scratch", "Profile:   human-tui");
    assertThat(text(Card.of().isolation(null).tool("todo", null), PLAIN))
        .contains("nothing was run", "Score: 0% (nothing was judged)")
        .doesNotContain("Version:", "null");
  }

  @Test
  void hintsAtABadgeOnlyForAnEligibleWholeRun() {
    assertThat(text(Card.ofLetters("ppppw"), PLAIN))
        .contains("embed: [![agent-native](https://img.shields.io/", "anc badge");
    assertThat(text(Card.ofLetters("p").baseUrl("https://example.org"), PLAIN))
        .contains("https://example.org/badge/todo.svg")
        .doesNotContain("anc.dev");
    assertThat(text(Card.ofLetters("pppw"), PLAIN)).doesNotContainIgnoringCase("badge");
    assertThat(text(Card.ofLetters("p").narrowed(), PLAIN))
        .contains("only the selected checks ran")
        .doesNotContainIgnoringCase("badge");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "::error::x",
        "a\n::error::x",
        "a\r  ::error::x",
        "a\u2028::error::x",
        "\033[2J\033]0;title\007",
        "##[error]x ##vso[task.complete] ##teamcity[message]"
      })
  void aTargetsTextStaysText(String foreign) {
    Card card =
        Card.of(
                Row.of("p1-a", Status.FAIL)
                    .evidence(foreign)
                    .repro(foreign)
                    .fix((foreign + " ").repeat(30))
                    .at(new Location(foreign, 1, 1, foreign)),
                Row.skip("p1-b", SkipReason.WAIVED, foreign))
            .tool(foreign, foreign);

    assertThat(text(card, VERBOSE))
        .doesNotContainPattern("(?m)^\\s*::")
        .doesNotContainPattern("[\\p{Cntrl}&&[^\\n]]")
        .doesNotContainPattern("##\\w*\\[");
  }

  @Test
  void aLogCommandInAReproIsHiddenFromTheLogAndNotFromTheShell() {
    assertThat(text(Card.of(Row.of("p1-a", Status.FAIL).repro("todo '##[x]'")), VERBOSE))
        .contains("repro: todo '##''[x]'\n");
  }

  private static ReportOptions options(boolean quiet, boolean verbose, boolean color) {
    return new ReportOptions(quiet, verbose, color, SchemaVersion.V1_0);
  }

  private static String text(Card card, ReportOptions options) {
    return Format.TEXT.render(card.build(), options);
  }
}
