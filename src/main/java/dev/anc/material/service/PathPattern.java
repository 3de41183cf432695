package dev.anc.material.service;

import dev.anc.text.Url;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A path in which {@code {name}} and {@code *} stand for a segment, or for a part of one. */
final class PathPattern {
  /** Of two that match, the one that is literal where the other first is not comes first. */
  static final Comparator<PathPattern> LITERAL_FIRST =
      Comparator.<PathPattern, String>comparing(pattern -> pattern.shape)
          .thenComparing(pattern -> -pattern.query.size());

  private static final Pattern BLANK = Pattern.compile("\\{([^{}]*+)}|\\*");

  private final List<Segment> segments;
  private final List<Map.Entry<String, String>> query;
  private final String shape;

  PathPattern(String written) {
    Url address = Url.of(written);
    this.segments = address.segments().stream().map(Segment::of).toList();
    this.query = address.query();
    this.shape = String.join("", segments.stream().map(Segment::looseness).toList());
  }

  /** The values of its blanks by name, in their order; empty if the address does not match. */
  Optional<Map<String, String>> match(Url address) {
    if (address.segments().size() != segments.size()) {
      return Optional.empty();
    }
    Map<String, String> values = new LinkedHashMap<>();
    return fillsFrom(address, values) && query.stream().allMatch(pair -> has(address, pair))
        ? Optional.of(values)
        : Optional.empty();
  }

  /** The rest of an address that starts like this. */
  Optional<Url> rest(Url address) {
    return address.segments().size() >= segments.size() && fillsFrom(address, new LinkedHashMap<>())
        ? Optional.of(address.after(segments.size()))
        : Optional.empty();
  }

  /** The name of the blank in its last segment. */
  Optional<String> lastName() {
    return segments.isEmpty()
        ? Optional.empty()
        : segments.get(segments.size() - 1).names().stream().findFirst();
  }

  private boolean fillsFrom(Url address, Map<String, String> values) {
    for (int i = 0; i < segments.size(); i++) {
      if (!segments.get(i).fills(address.segments().get(i), values)) {
        return false;
      }
    }
    return true;
  }

  private static boolean has(Url address, Map.Entry<String, String> wanted) {
    return BLANK.matcher(wanted.getValue()).matches()
        ? address.parameter(wanted.getKey()).isPresent()
        : address.query().contains(wanted);
  }

  /** It has one literal more than names: each blank stands between two, which may be empty. */
  private record Segment(List<String> literals, List<String> names) {
    static Segment of(String written) {
      List<String> literals = new ArrayList<>();
      List<String> names = new ArrayList<>();
      Matcher blank = BLANK.matcher(written);
      int at = 0;
      while (blank.find()) {
        literals.add(written.substring(at, blank.start()));
        names.add(blank.group(1) == null ? "" : blank.group(1));
        at = blank.end();
      }
      literals.add(written.substring(at));
      return new Segment(literals, names);
    }

    String looseness() {
      return names.isEmpty() ? "0" : literals.stream().allMatch(String::isEmpty) ? "2" : "1";
    }

    boolean fills(String text, Map<String, String> values) {
      if (!text.startsWith(literals.get(0))) {
        return false;
      }
      int at = literals.get(0).length();
      for (int i = 0; i < names.size(); i++) {
        String next = literals.get(i + 1);
        int end = i == names.size() - 1 ? text.lastIndexOf(next) : text.indexOf(next, at + 1);
        if (end <= at) {
          return false;
        }
        values.put(names.get(i), text.substring(at, end));
        at = end + next.length();
      }
      return at == text.length();
    }
  }
}
