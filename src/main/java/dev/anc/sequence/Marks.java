package dev.anc.sequence;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.evidence.JsonRuns;
import dev.anc.evidence.Run;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The values that are planted in a tool's state. No tool would print one by itself. */
public final class Marks {
  public static final String OPENING = "ancl";
  public static final String CLOSING = "ancr";

  public static final String FIRST = around("one");
  public static final String SECOND = around("two");
  public static final String THIRD = around("tri");

  private Marks() {}

  /** One with this text in its middle, so that it can be found however that comes back. */
  public static String around(String text) {
    return OPENING + text + CLOSING;
  }

  /** A tool may fold the case of a name. */
  public static boolean isIn(String text, String mark) {
    return text.toLowerCase(Locale.ROOT).contains(mark);
  }

  /** Whether the run exited 0 with this on its stdout. */
  public static boolean isShown(Run run, String mark) {
    return run.succeeded() && isIn(run.out(), mark);
  }

  /** Whether the run sent this to its server, whose job it then is. */
  public static boolean isSent(Run run, String mark) {
    return run.ownRequests().stream()
        .anyMatch(
            request -> isIn(request.target() + request.body() + request.headers().values(), mark));
  }

  /** The objects in the run's JSON that have such a text as a field. */
  public static List<JsonNode> recordsIn(Run read, Predicate<String> isWanted) {
    return JsonRuns.valuesIn(read.out()).stream()
        .flatMap(value -> records(value, isWanted))
        .toList();
  }

  private static Stream<JsonNode> records(JsonNode value, Predicate<String> isWanted) {
    return value.isObject() && value.valueStream().anyMatch(field -> isWanted.test(field.asText()))
        ? Stream.of(value)
        : value.valueStream().flatMap(inner -> records(inner, isWanted));
  }
}
