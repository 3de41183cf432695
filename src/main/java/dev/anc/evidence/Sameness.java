package dev.anc.evidence;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.text.Escapes;
import dev.anc.text.Internal;
import dev.anc.text.Json;
import dev.anc.text.Printable;
import dev.anc.text.Words;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Output with the parts masked that may differ between two runs of one command. */
public final class Sameness {
  private static final Pattern VARYING =
      Words.prose(
          String.join(
              "|",
              "\\d{4}[-/]\\d\\d[-/]\\d\\d(?:[T _]\\d\\d[:._-]\\d\\d[\\d:._,]*+Z?)?",
              "\\b\\d{1,2}:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?\\b",
              "\\b\\d[\\d.]{0,30}+ ?(?:[nµum]?s|sec(?:ond)?s?|milliseconds?)\\b",
              "\\b[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}\\b",
              "\\b(?:0x)?(?=[a-f]*+\\d)[0-9a-f]{8,}+\\b(?:\\.\\d+)?",
              "\\b[0-9A-HJKMNP-TV-Z]{26}\\b",
              "\\bpid\\W{1,3}\\d+",
              "/tmp/[\\w./-]+"));

  private static final Pattern VARYING_FIELD =
      Pattern.compile(
          "(?:.*-)?(?:id|uuid|pid|at|time|timestamp|ts|date|duration|elapsed|took|latency|uptime|ms|seconds)");

  private static final int MAX_ANSWER = 20_000;

  private Sameness() {}

  /** Whether two runs of a trial print the same. */
  public static boolean holds(Trial trial, Run one, Run other) {
    return one.out().equals(other.out()) || masked(trial, one).equals(masked(trial, other));
  }

  /** Whether two runs end alike and say the same, times and ids aside. */
  @Internal
  public static boolean isSameAnswer(Run one, Run other) {
    return one.exitCode() == other.exitCode() && answer(one).equals(answer(other));
  }

  /** Whether two runs asked their servers for the same. */
  @Internal
  public static boolean sentTheSame(Run one, Run other) {
    Function<Run, List<String>> sent =
        run ->
            run.ownRequests().stream()
                .map(request -> request.method() + request.target() + request.body())
                .toList();
    return sent.apply(one).equals(sent.apply(other));
  }

  /** The start of both streams, without times and ids. */
  @Internal
  public static String answer(Run run) {
    return mask(Printable.cut(run.text(), MAX_ANSWER)).strip();
  }

  /** A command that nobody declared may report live figures, such as free memory. */
  private static String masked(Trial trial, Run run) {
    String output = of(run, trial.ignoredFields());
    return trial.isDeclared() ? output : output.replaceAll("[\\d.#]+", "#");
  }

  /** Stdout without times and ids, and without the values of these JSON fields. */
  private static String of(Run run, List<String> ignoredFields) {
    try {
      return Json.values(run.out()).stream()
          .map(value -> mask(Json.compact(blank(value, ignoredFields))))
          .collect(Collectors.joining("\n"));
    } catch (IOException notJson) {
      return mask(run.out());
    }
  }

  /** The text without times and ids. */
  @Internal
  public static String mask(String text) {
    return VARYING.matcher(Escapes.withoutPiledMarks(text)).replaceAll("#");
  }

  private static JsonNode blank(JsonNode value, List<String> ignored) {
    if (value instanceof ObjectNode object) {
      for (Map.Entry<String, JsonNode> field : object.properties()) {
        if (ignored.contains(field.getKey())
            || (field.getValue().isValueNode()
                && VARYING_FIELD.matcher(Words.kebab(field.getKey())).matches())) {
          field.setValue(object.nullNode());
        }
      }
    }
    value.forEach(child -> blank(child, ignored));
    return value;
  }
}
