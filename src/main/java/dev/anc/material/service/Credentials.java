package dev.anc.material.service;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.anc.material.Dummies;
import dev.anc.text.Content;
import dev.anc.text.Json;
import dev.anc.text.Parts;
import dev.anc.text.Url;
import dev.anc.text.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * The credentials of one file of recordings. It puts dummies where a name or a shape tells of one,
 * and wherever one shows again under another name. It learns only while the file is read.
 */
final class Credentials {
  private static final int MIN_LENGTH = 8;
  private static final Set<String> NAMES =
      Words.set(
          "authorization cookie set-cookie jwt bearer signature sig session-id sessionid otp pin");
  private static final Pattern BETWEEN = Pattern.compile("[\\s;,\"]++");
  private static final Pattern COOKIE_SETTING =
      Pattern.compile("(?i)(?:domain|path|expires|max-age|samesite)=.*");
  private static final Pattern TIME = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(?:[T ][\\d:.+Z-]*+)?");

  /** The longest first, since one may be a part of another. */
  private final Set<String> known =
      new TreeSet<>(
          Comparator.comparingInt(String::length)
              .reversed()
              .thenComparing(Comparator.naturalOrder()));

  /** From a request; {@code user} is what its URL has before the host. */
  void learn(Map<String, String> headers, Url address, String body, String user) {
    learnHeaders(headers);
    learnPairs(address.query());
    learnBody(body);
    add(user.substring(user.indexOf(':') + 1));
  }

  void learnHeaders(Map<String, String> headers) {
    headers.forEach(
        (name, value) -> {
          if (Headers.holdsACredential(name) && !name.endsWith("authenticate")) {
            BETWEEN
                .splitAsStream(value)
                .filter(COOKIE_SETTING.asMatchPredicate().negate())
                .forEach(word -> add(word.replaceFirst("^[\\w.-]++=(?=[^=])", "")));
          }
        });
  }

  void learnBody(String body) {
    Json.parse(body).ifPresentOrElse(this::learnFields, () -> learnPairs(Url.pairs(body)));
  }

  private void learnFields(JsonNode node) {
    node.propertyStream()
        .filter(field -> isSecret(field.getKey()))
        .forEach(field -> add(field.getValue().asText()));
    node.forEach(this::learnFields);
  }

  private void learnPairs(List<Map.Entry<String, String>> pairs) {
    pairs.stream()
        .filter(
            pair ->
                pair.getKey().length() < 80
                    && (isSecret(pair.getKey()) || pair.getKey().equals("key")))
        .forEach(pair -> add(pair.getValue()));
  }

  private void add(String value) {
    if (value.length() >= MIN_LENGTH && !TIME.matcher(value).matches()) {
      known.add(value);
    }
  }

  String hiddenIn(String text) {
    String safe = text;
    for (String secret : known) {
      safe = safe.replace(secret, Dummies.DUMMY);
    }
    return String.join("\n", Dummies.in(List.of(safe.split("\n", -1))));
  }

  /** Binary data cannot be mended, so one that holds a credential is not to be served. */
  boolean showIn(Content binary) {
    String ascii = new String(binary.bytes(), ISO_8859_1).replace("\0", "");
    return !hiddenIn(ascii).equals(ascii);
  }

  /** It changes the tree, and keeps the type of each value. */
  JsonNode hiddenIn(JsonNode tree) {
    return hidden(tree, false);
  }

  private JsonNode hidden(JsonNode node, boolean isSecret) {
    if (node instanceof ObjectNode object) {
      boolean namesASecret =
          isSecret(object.path("name").asText()) || isSecret(object.path("key").asText());
      for (Map.Entry<String, JsonNode> field : object.properties()) {
        String name = field.getKey();
        boolean isItsValue =
            (namesASecret && name.equals("value"))
                || (isSecret && !name.matches("id|name|type|scopes?|expires.*"));
        boolean isAList =
            field.getValue().path(0).isTextual() && isSecret(Parts.withoutSuffix(name, "s"));
        field.setValue(
            hidden(field.getValue(), isSecret(name) || isItsValue || isAList || isALongKey(field)));
      }
    } else if (node instanceof ArrayNode array) {
      for (int i = 0; i < array.size(); i++) {
        array.set(i, hidden(array.get(i), isSecret));
      }
    } else if (node.isTextual()
        && !node.asText().isEmpty()
        && !TIME.matcher(node.asText()).matches()) {
      return TextNode.valueOf(isSecret ? Dummies.DUMMY : hiddenIn(node.asText()));
    }
    return isSecret && node.isNumber() ? IntNode.valueOf(0) : node;
  }

  /** A short {@code key} is the name of a record. */
  private static boolean isALongKey(Map.Entry<String, JsonNode> field) {
    return field.getKey().equalsIgnoreCase("key")
        && field.getValue().asText().matches("(?=.*\\d)[\\w+=-]{24,}");
  }

  private static boolean isSecret(String name) {
    return Dummies.isSecret(name) || NAMES.contains(Words.kebab(name));
  }
}
