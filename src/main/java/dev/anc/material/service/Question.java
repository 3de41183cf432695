package dev.anc.material.service;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.text.Json;
import dev.anc.text.Url;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a request asks, beyond its address.
 *
 * @param operation which call it is, where many share one path; else empty
 * @param words hashes of those in its body, which may hold credentials
 */
record Question(String operation, Set<Integer> words) {
  private static final int MAX_WORDS = 200;
  private static final Pattern WORD = Pattern.compile("\\w++");
  private static final Pattern NAMED_QUERY =
      Pattern.compile("\\b(?:query|mutation|subscription)\\s++(\\w++)\\s*+[({@]");
  private static final Pattern QUERY =
      Pattern.compile("\\s*+(?:\\{|(?:query|mutation|subscription|fragment)\\b[^{]*+\\{)");
  private static final Pattern XML_CALL = Pattern.compile("<methodName>([^<]++)");

  /** {@code headers} are by lower-case name. */
  static Question of(Url address, Map<String, String> headers, String body) {
    return new Question(
        operation(address, headers, body).orElse(""),
        WORD.matcher(body)
            .results()
            .limit(MAX_WORDS)
            .map(word -> word.group().hashCode())
            .collect(Collectors.toUnmodifiableSet()));
  }

  /** From 0 to 1, for bodies with the same words. */
  double likeness(Question other) {
    long shared = words.stream().filter(other.words::contains).count();
    long all = words.size() + other.words.size() - shared;
    return all == 0 ? 1 : (double) shared / all;
  }

  private static Optional<String> operation(Url address, Map<String, String> headers, String body) {
    JsonNode json = Json.parse(body).orElse(Json.object());
    String query = json.path("query").asText(address.parameter("query").orElse(""));
    if (QUERY.matcher(query).lookingAt()) {
      return Optional.ofNullable(json.path("operationName").textValue())
          .filter(name -> !name.isEmpty())
          .or(() -> first(NAMED_QUERY, query))
          .or(() -> Optional.of(fieldsOf(query)));
    }
    return Optional.ofNullable(json.path("operationName").textValue())
        .or(
            () ->
                Optional.ofNullable(json.path("method").textValue())
                    .filter(name -> json.has("jsonrpc") || json.has("params")))
        .or(() -> first(XML_CALL, body))
        .or(() -> namedIn(address, headers, json.isEmpty() ? body : ""));
  }

  private static Optional<String> namedIn(Url address, Map<String, String> headers, String form) {
    return Stream.of(
            headers.entrySet().stream()
                .filter(header -> header.getKey().matches("x-.*-target|soapaction"))
                .sorted(Map.Entry.comparingByKey()),
            Stream.concat(address.query().stream(), Url.pairs(form).stream())
                .filter(pair -> pair.getKey().matches("(?i)action|method|operationName")))
        .flatMap(pairs -> pairs)
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** A query with no name is told by what it selects, whatever its arguments are. */
  private static String fieldsOf(String query) {
    return WORD.matcher(query.substring(query.indexOf('{')).replaceAll("\\([^()]*+\\)", " "))
        .results()
        .map(MatchResult::group)
        .collect(Collectors.joining(" "));
  }

  private static Optional<String> first(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(text);
    return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
  }
}
