package dev.anc.probe;

import dev.anc.text.Internal;
import dev.anc.text.Words;
import java.util.List;

/** How the loopback server of a probe treats a request. */
public sealed interface Backend {
  /** The word that stands for the server's URL. */
  String PLACEHOLDER = "{backend}";

  /** It answers with this status and a small JSON object. */
  record Answers(int status) implements Backend {}

  /** It answers 200 with an empty JSON list. */
  @Internal
  record EmptyList() implements Backend {}

  /** It answers 200 with a made-up record, alone or in a list. */
  @Internal
  record MadeUpRecord(boolean inAList) implements Backend {
    public static final String TEXT = "example";
    public static final int NUMBER = 1;
    public static final int YEAR = 2024;

    /** Whether the text has one of the record's values. */
    public boolean showsIn(String text) {
      return Words.of(text).stream()
          .anyMatch(List.of(TEXT, Integer.toString(NUMBER), Integer.toString(YEAR))::contains);
    }
  }

  /** It takes the request and never answers. */
  record Stalls() implements Backend {}

  /** Nothing listens on its port. */
  record Closed() implements Backend {}

  /**
   * From {@code ok}, {@code list}, {@code record}, {@code records}, {@code stall}, {@code closed}
   * or an HTTP status.
   */
  static Backend named(String name) {
    return switch (name) {
      case "ok" -> new Answers(200);
      case "list" -> new EmptyList();
      case "record", "records" -> new MadeUpRecord(name.equals("records"));
      case "stall" -> new Stalls();
      case "closed" -> new Closed();
      default -> new Answers(Integer.parseInt(name));
    };
  }

  /** The word that {@link #named} takes. */
  default String name() {
    if (this instanceof Answers answers) {
      return answers.status() == 200 ? "ok" : Integer.toString(answers.status());
    }
    if (this instanceof MadeUpRecord record) {
      return record.inAList() ? "records" : "record";
    }
    return this instanceof EmptyList ? "list" : this instanceof Stalls ? "stall" : "closed";
  }
}
