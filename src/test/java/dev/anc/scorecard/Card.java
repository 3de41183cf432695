package dev.anc.scorecard;

import dev.anc.check.Result;
import dev.anc.check.Status;
import dev.anc.spec.Profile;
import dev.anc.text.Spelling;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds a scorecard for a test. */
public final class Card {
  private final List<Result> results;
  private ToolInfo tool = new ToolInfo("todo", "todo", "todo 1.2");
  private Profile profile;
  private String baseUrl;
  private String isolation = "sandbox";
  private boolean narrowed;

  private Card(Stream<Row> rows) {
    results = rows.map(Row::build).toList();
  }

  public static Card of(Row... rows) {
    return new Card(Arrays.stream(rows));
  }

  /** A row for each letter: (p)ass, (w)arn, (f)ail, (s)kip or (e)rror. */
  public static Card ofLetters(String letters) {
    return new Card(
        IntStream.range(0, letters.length())
            .mapToObj(i -> Row.of("p1-row" + i, status(letters.charAt(i)))));
  }

  static Status status(char letter) {
    return Arrays.stream(Status.values())
        .filter(status -> Spelling.kebab(status).charAt(0) == letter)
        .findFirst()
        .orElseThrow();
  }

  public Card tool(String name, String version) {
    tool = new ToolInfo(name, null, version);
    return this;
  }

  public Card profile(Profile value) {
    profile = value;
    return this;
  }

  public Card baseUrl(String value) {
    baseUrl = value;
    return this;
  }

  public Card isolation(String value) {
    isolation = value;
    return this;
  }

  public Card narrowed() {
    narrowed = true;
    return this;
  }

  public Scorecard build() {
    RunInfo run =
        new RunInfo(
            "anc --command todo",
            Instant.parse("2030-05-01T08:00:00.123456Z"),
            42,
            new Platform("linux", "x86_64"),
            isolation,
            null,
            narrowed,
            List.of());
    TargetInfo target = new TargetInfo(TargetInfo.Kind.COMMAND, null, "todo");
    return new Scorecard("1.0.0", tool, target, run, profile, baseUrl, results);
  }
}
