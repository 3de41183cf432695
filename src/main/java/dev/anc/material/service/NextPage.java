package dev.anc.material.service;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.text.Words;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes an answer the last page. A client that is told of another would ask for ever. */
final class NextPage {
  private static final Set<String> POINTERS = Words.set("next cursor continuation continue after");
  private static final Set<String> BESIDE_POINTERS =
      Words.set(
          "page token url uri link href offset marker key id number odata results path start starting end records max");
  private static final Set<String> MORE =
      Words.set(
          "more hasmore hasmorepages hasmoreitems hasmoreresults moreavailable next hasnext hasnextpage istruncated");
  private static final Set<String> LAST = Words.set("last islast lastpage islastpage");
  private static final Set<String> PAGES =
      Words.set("pages totalpages pagecount numpages lastpage");
  private static final Set<String> TOTALS =
      Words.set(
          "totalcount totalresults totalitems totalentries totalsize totalelements totalrecords");
  private static final Set<String> OF_A_PAGE =
      Words.set("offset limit page perpage pagesize startat");

  private NextPage() {}

  /** Whether a field of this name says where the next page is. */
  static boolean leadsOn(String field) {
    List<String> words = Words.of(field);
    return !Collections.disjoint(POINTERS, words)
        && !words.equals(List.of("after"))
        && words.stream()
            .allMatch(word -> POINTERS.contains(word) || BESIDE_POINTERS.contains(word));
  }

  /** Changes the fields that announce more. It leaves the records in a list alone. */
  static void end(JsonNode answer) {
    end(answer, -1);
  }

  private static void end(JsonNode node, int outerSize) {
    if (!(node instanceof ObjectNode object)) {
      return;
    }
    List<JsonNode> lists = object.valueStream().filter(JsonNode::isArray).toList();
    int size =
        lists.isEmpty() ? outerSize : lists.stream().mapToInt(JsonNode::size).max().orElse(0);
    boolean isAPage =
        object.propertyStream().anyMatch(field -> OF_A_PAGE.contains(plain(field.getKey())));
    boolean hasCursors = object.has("before") && size >= 0;
    for (Map.Entry<String, JsonNode> field : object.properties()) {
      String name = plain(field.getKey());
      JsonNode value = field.getValue();
      boolean isATotal = TOTALS.contains(name) || (isAPage && name.equals("total"));
      if (value.isBoolean()) {
        field.setValue(
            object.booleanNode(LAST.contains(name) || (value.asBoolean() && !MORE.contains(name))));
      } else if (leadsOn(field.getKey()) || (hasCursors && name.equals("after"))) {
        field.setValue(isNothing(value) ? value : object.nullNode());
      } else if (value.isNumber() && size >= 0 && (isATotal || PAGES.contains(name))) {
        field.setValue(object.numberNode(Math.min(value.asLong(), isATotal ? size : 1)));
      } else if (value instanceof ArrayNode links) {
        links.removeIf(link -> link.path("rel").asText().equals("next"));
      } else {
        end(value, size);
      }
    }
  }

  private static boolean isNothing(JsonNode value) {
    return value.isValueNode() && (value.asText().isEmpty() || value.asText().equals("0"));
  }

  private static String plain(String name) {
    return String.join("", Words.of(name));
  }
}
