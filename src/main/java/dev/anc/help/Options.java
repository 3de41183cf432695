package dev.anc.help;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The options of a page, each once, from its tables and its usage patterns. */
final class Options {
  private final List<HelpOption> listed = new ArrayList<>();
  private final Map<String, HelpOption> byName = new HashMap<>();

  /** Reads the tables, and marks their lines as taken. */
  Options(List<Section> sections, Program program, BitSet taken) {
    List<OptionRow> rows = new ArrayList<>();
    List<Integer> ranks = new ArrayList<>();
    for (Section section : sections) {
      List<OptionRow> some = OptionRows.in(section, taken);
      rows.addAll(some);
      some.forEach(row -> ranks.add(row.rank(some.size())));
    }
    Map<String, Integer> best = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      for (String name : rows.get(i).term().names()) {
        best.merge(name, ranks.get(i), Math::max);
      }
    }
    for (int i = 0; i < rows.size(); i++) {
      int rank = ranks.get(i);
      if (rows.get(i).term().names().stream()
          .anyMatch(name -> best.getOrDefault(name, 0) == rank)) {
        add(rows.get(i).option(program));
      }
    }
  }

  Map<String, HelpOption> byName() {
    return byName;
  }

  /** Adds what only the patterns show, or a line of {@code [--name]} groups under a heading. */
  void addFrom(List<UsagePattern> patterns, List<Section> sections) {
    for (UsagePattern pattern : patterns) {
      addFrom(pattern);
    }
    for (Section section : sections) {
      for (Line line : section.lines()) {
        if (section.topic() == Topic.OPTIONS
            && line.indent() == 0
            && line.text().startsWith("[-")) {
          addFrom(UsagePattern.ofArguments(line.text(), byName));
        }
      }
    }
  }

  private void addFrom(UsagePattern pattern) {
    for (HelpOption option : pattern.options()) {
      HelpOption known = byName.get(option.name());
      if (known == null) {
        add(withRequired(option, false));
      } else if (!known.takesValue() && option.takesValue()) {
        HelpOption valued = withValueOf(known, option);
        for (String name : known.names()) {
          byName.put(name, valued);
        }
      }
    }
  }

  /** All of them; one is required if its row says so, or if each of the patterns needs it. */
  List<HelpOption> all(List<UsagePattern> patterns) {
    List<UsagePattern> working = new ArrayList<>(patterns);
    working.removeIf(pattern -> !pattern.doesWork());
    Map<String, Integer> needs = new HashMap<>();
    for (UsagePattern pattern : working) {
      Set<String> needed = new HashSet<>();
      for (HelpOption option : pattern.options()) {
        if (option.required()) {
          needed.add(byName.getOrDefault(option.name(), option).name());
        }
      }
      for (String name : needed) {
        needs.put(name, needs.getOrDefault(name, 0) + 1);
      }
    }
    List<HelpOption> all = new ArrayList<>();
    for (HelpOption first : listed) {
      HelpOption latest = byName.getOrDefault(first.name(), first);
      HelpOption option = latest.names().equals(first.names()) ? latest : first;
      boolean isNeeded = needs.getOrDefault(option.name(), -1) == working.size();
      all.add(isNeeded ? withRequired(option, true) : option);
    }
    return List.copyOf(all);
  }

  private void add(HelpOption option) {
    if (!byName.keySet().containsAll(option.names())) {
      listed.add(option);
      for (String name : option.names()) {
        byName.putIfAbsent(name, option);
      }
    }
  }

  private static HelpOption withRequired(HelpOption option, boolean required) {
    return new HelpOption(
        option.names(),
        option.arity(),
        option.valueName(),
        option.joinedValue(),
        option.description(),
        option.choices(),
        option.defaultValue(),
        option.variables(),
        required,
        option.section());
  }

  private static HelpOption withValueOf(HelpOption option, HelpOption valued) {
    return new HelpOption(
        option.names(),
        valued.arity(),
        valued.valueName(),
        valued.joinedValue(),
        option.description(),
        valued.choices().isEmpty()
            ? Choices.inDescription(List.of(option.description()), valued.valueName())
            : valued.choices(),
        option.defaultValue(),
        option.variables(),
        option.required(),
        option.section());
  }
}
