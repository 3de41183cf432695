package dev.anc.target;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.text.Formats;
import dev.anc.text.InputException;
import dev.anc.text.Json;
import dev.anc.text.Parts;
import dev.anc.text.Printable;
import dev.anc.text.Spelling;
import dev.anc.validation.Violation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Words each mistake in a config file, with its line and the next step. */
record ConfigErrors(Path file, String text) {
  private static final String REFERENCE = "Run 'anc schema config' for all keys.";
  private static final String PATHS =
      "Give a relative path with no `..` in it; one that starts with ~/ is in the probe's home.";
  private static final String STEPS =
      "Give a call as a list of words, or one of git-repository, git-history, git-on-main, enter-project and local-database.";
  private static final Map<String, String> ROUTE_HINTS =
      Map.of(
          "method", "Give one method, such as \"GET\", or leave it out for any.",
          "path", "Give a path that starts with / and has no host, such as \"/v1/items/{id}\".",
          "status", "Give a number from 200 to 599, without quotes.",
          "headers", "Write a table, such as { \"x-total\" = \"1\" }.",
          "body", "Put the whole body in single quotes, as in body = '{\"id\": 1}'.");

  InputException syntax(IOException failure) {
    String hint =
        "Write it as TOML: text in quotes (single ones around backslashes), lists in [ ], each key once.";
    return error(
        Formats.lineOf(failure), "this is not valid TOML: " + Formats.causeOf(failure), hint);
  }

  InputException at(String pointer, String cause, String hint) {
    return error(new TomlLines(text).of(pointer), cause, hint);
  }

  InputException of(Violation violation, JsonNode root) {
    String pointer = violation.pointer();
    String key =
        "`" + Parts.withoutPrefix(pointer.replaceAll("/\\d+", ""), "/").replace('/', '.') + "`";
    String property = String.valueOf(violation.property());
    boolean isHeaders = pointer.endsWith("/headers");
    return switch (violation.keyword()) {
      case "additionalProperties" ->
          at(
              pointer + "/" + property,
              "unknown key `" + property + "`",
              suggestion(property, violation.allowed()));
      case "enum" ->
          at(
              pointer,
              key + " cannot be " + Json.compact(root.at(pointer)),
              suggestion(root.at(pointer).asText(), violation.allowed()));
      case "required" ->
          at(
              pointer,
              "this " + key + " lacks `" + property + "`",
              "Add `" + property + " = ...` to it. " + REFERENCE);
      case "propertyNames" ->
          pointer.endsWith("/write")
              ? at(pointer, key + " cannot name \"" + Printable.cut(property, 80) + "\"", PATHS)
              : at(
                  pointer + "/" + property,
                  "`" + property + "` is no name for a " + (isHeaders ? "header" : "variable"),
                  "Use letters, digits and " + (isHeaders ? "hyphens." : "underscores."));
      case "type" ->
          at(
              pointer,
              key + " has the wrong type: " + violation.message(),
              typeHint(pointer, violation));
      default ->
          at(
              pointer,
              key + " cannot be " + Printable.cut(Json.compact(root.at(pointer)), 80),
              valueHint(pointer, violation));
    };
  }

  static String suggestion(String typed, List<String> valid) {
    String all = valid.size() > 12 ? "" : " Valid here: " + String.join(", ", valid) + ".";
    return Spelling.nearest(typed, valid)
            .map(near -> "Did you mean `" + near + "`?")
            .orElse(REFERENCE)
        + all;
  }

  private static String typeHint(String pointer, Violation violation) {
    if (List.of("/scenario", "/waive", "/route").contains(pointer)) {
      return "Head each one with double brackets: [[" + pointer.substring(1) + "]].";
    }
    if (pointer.startsWith("/route/") && ROUTE_HINTS.containsKey(lastKey(pointer))) {
      return ROUTE_HINTS.getOrDefault(lastKey(pointer), REFERENCE);
    }
    if (pointer.startsWith("/server")) {
      return "Write [server] and below it, for example, openapi = [\"api/openapi.yaml\"].";
    }
    if (pointer.startsWith("/scenario/")
        && pointer.endsWith("/setup")
        && violation.message().endsWith("array expected")) {
      return "Write a list of steps, such as [[\"init\"], \"git-history\"].";
    }
    if (isAnEntryOf("setup", pointer)) {
      return STEPS;
    }
    if (violation.message().endsWith("array expected")) {
      return "Write a list with one string for each word, such as [\"list\", \"--all\"].";
    }
    return violation.message().endsWith("string expected") ? "Put the value in quotes." : REFERENCE;
  }

  private static String valueHint(String pointer, Violation violation) {
    if (pointer.endsWith("/backend")) {
      return "Use ok, list, service, service-with-bare-lists, stall, closed or an HTTP status from 200 to 599.";
    }
    if (pointer.startsWith("/route/") && pointer.contains("/headers/")) {
      return "Give one line of ASCII text.";
    }
    if (pointer.startsWith("/route/") && ROUTE_HINTS.containsKey(lastKey(pointer))) {
      return ROUTE_HINTS.getOrDefault(lastKey(pointer), REFERENCE);
    }
    if (isAnEntryOf("setup", pointer)) {
      return STEPS;
    }
    if (isAnEntryOf("make_up", pointer)) {
      return PATHS;
    }
    if (pointer.endsWith("/base_url")) {
      return "Give an http or https URL with no spaces or brackets.";
    }
    return violation.keyword().equals("pattern")
        ? "Give text that is not blank and has no NUL character."
        : "It " + violation.message() + ".";
  }

  private static String lastKey(String pointer) {
    return pointer.substring(pointer.lastIndexOf('/') + 1);
  }

  private static boolean isAnEntryOf(String list, String pointer) {
    return pointer.substring(0, pointer.lastIndexOf('/') + 1).endsWith("/" + list + "/");
  }

  private InputException error(int line, String cause, String hint) {
    return new InputException(InputException.Kind.CONFIG, file + ":" + line + ": " + cause, hint);
  }
}
