package dev.anc.probe.service;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.probe.Request;
import dev.anc.text.Json;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The fields that a GraphQL request selects. Arguments and directives are passed over, since there
 * is no schema to hold them against.
 */
public record GraphQl(boolean isMutation, List<Selected> fields, JsonNode variables) {
  private static final int MAX_DEPTH = 30;
  private static final int MAX_FIELDS = 5000;
  private static final Pattern TOKEN =
      Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|#[^\\n]*+|\\.\\.\\.|[{}():]|@?\\w++");

  /**
   * @param key its alias, or else its name
   * @param types those that its fragments ask for
   */
  record Selected(String key, String name, List<String> types, List<Selected> fields) {}

  /** Empty for any other request. */
  public static Optional<GraphQl> of(Request request) {
    JsonNode body = Json.parse(request.body()).orElse(Json.object());
    return Optional.ofNullable(body.path("query").textValue())
        .map(GraphQl::words)
        .filter(
            words ->
                !words.isEmpty()
                    && Set.of("{", "query", "mutation", "fragment").contains(words.get(0)))
        .flatMap(words -> new Reader(words).operation(body.path("variables")));
  }

  /** Where a field may be of several types, those after the first, which the usual answer has. */
  public Stream<String> otherTypes() {
    return otherTypes(fields).distinct();
  }

  private static Stream<String> otherTypes(List<Selected> fields) {
    return fields.stream()
        .flatMap(
            field -> Stream.concat(field.types().stream().skip(1), otherTypes(field.fields())));
  }

  private static List<String> words(String query) {
    List<String> words = new ArrayList<>();
    int open = 0;
    for (String token : TOKEN.matcher(query).results().map(MatchResult::group).toList()) {
      open += token.equals("(") ? 1 : 0;
      if (open == 0 && "\"#@".indexOf(token.charAt(0)) < 0) {
        words.add(token);
      }
      open -= token.equals(")") && open > 0 ? 1 : 0;
    }
    return words;
  }

  private static final class Reader {
    private final List<String> words;
    private int left = MAX_FIELDS;

    Reader(List<String> words) {
      this.words = words;
    }

    Optional<GraphQl> operation(JsonNode variables) {
      int start = 0;
      while (word(start).equals("fragment")) {
        start = behind(opening(start));
      }
      Selected all = selection("", "", opening(start), 0);
      return all.fields().isEmpty()
          ? Optional.empty()
          : Optional.of(new GraphQl(word(start).equals("mutation"), all.fields(), variables));
    }

    /** What stands between the brace at this place and its partner. */
    private Selected selection(String key, String name, int brace, int depth) {
      List<Selected> fields = new ArrayList<>();
      List<String> types = new ArrayList<>();
      int end = behind(brace) - 1;
      for (int at = brace + 1; at < end && depth < MAX_DEPTH && left-- > 0; ) {
        if (word(at).equals("...")) {
          boolean isInline = word(at + 1).equals("on") || word(at + 1).equals("{");
          int inner = opening(isInline ? at : definition(word(at + 1)));
          Selected fragment = selection("", "", inner, depth + 1);
          fields.addAll(fragment.fields());
          if (word(inner - 2).equals("on")) {
            types.add(word(inner - 1));
          }
          at = isInline ? behind(inner) : at + 2;
        } else {
          int named = word(at + 1).equals(":") ? at + 2 : at;
          boolean hasFields = word(named + 1).equals("{");
          fields.add(
              hasFields
                  ? selection(word(at), word(named), named + 1, depth + 1)
                  : new Selected(word(at), word(named), List.of(), List.of()));
          at = hasFields ? behind(named + 1) : named + 1;
        }
      }
      return new Selected(key, name, types, fields);
    }

    private int definition(String fragment) {
      int at = Collections.indexOfSubList(words, List.of("fragment", fragment));
      return at < 0 ? words.size() : at;
    }

    private int opening(int from) {
      int at = from;
      while (at < words.size() && !word(at).equals("{")) {
        at++;
      }
      return at;
    }

    private int behind(int brace) {
      int open = 0;
      for (int at = brace; at < words.size(); at++) {
        open += word(at).equals("{") ? 1 : word(at).equals("}") ? -1 : 0;
        if (open == 0) {
          return at + 1;
        }
      }
      return words.size();
    }

    private String word(int at) {
      return at >= 0 && at < words.size() ? words.get(at) : "";
    }
  }
}
