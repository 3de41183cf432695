package dev.anc.source.compiled;

import dev.anc.source.Fact;
import dev.anc.source.Wording;
import dev.anc.source.syntax.Node;
import dev.anc.text.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Options that Rust or Go code parses by hand, and option values that it rejects by hand. */
public final class Comparisons {
  private static final Pattern OPTION = Pattern.compile("--[a-zA-Z][\\w-]*=?|-[a-zA-Z]");
  private static final Pattern LISTS =
      Words.prose(
          "(?<!\\bnot |\\bnot an? )\\b(?:one of|valid|allowed|supported|expected|choose|choices|available|must be)\\b[^%{]*[:(] ?(?:%|\\{)|one of (?:%|\\{)");

  private final Outline outline;
  private final CompiledFacts facts;
  private final Set<String> declared;

  /** To be made after the file's declared options are read. */
  public Comparisons(Outline outline, CompiledFacts facts) {
    this.outline = outline;
    this.facts = facts;
    this.declared = new HashSet<>(facts.optionNames());
  }

  /** Reads each {@code arg == "--name"}. */
  public void readEqualities() {
    for (Node test : outline.nodes("binary_expression")) {
      if (test.textOf("operator").equals("==")) {
        option(
            test,
            test.children().stream().flatMap(side -> outline.string(side).stream()).toList(),
            false);
      }
    }
  }

  /** Declares an option if the labels of a branch are the names of one. */
  public void option(Node at, List<String> labels, boolean takesValue) {
    if (labels.stream().noneMatch(label -> label.startsWith("--"))
        || !labels.stream().allMatch(label -> label.startsWith("-"))) {
      return;
    }
    List<String> names =
        labels.stream()
            .filter(OPTION.asMatchPredicate())
            .map(name -> name.replace("=", ""))
            .toList();
    if (!names.isEmpty()) {
      names.forEach(name -> declared.add(Words.kebab(name)));
      facts.add(Fact.Option.byHand(facts.site(at), names, takesValue));
    }
  }

  /** Reads the last branch of a switch over strings, which may reject an option's value. */
  public void fallback(Node subject, List<String> labels, Node branch) {
    List<String> values = labels.stream().filter(label -> !label.isEmpty()).toList();
    boolean parserHasThem =
        facts.all(Fact.Option.class).stream()
            .anyMatch(
                option -> !option.choices().isEmpty() && values.containsAll(option.choices()));
    if (parserHasThem
        || values.size() < 2
        || values.stream().anyMatch(value -> value.startsWith("-"))) {
      return;
    }
    // A single word is data, and a branch that cannot be reached rejects nothing.
    String message =
        Stream.concat(Stream.of(branch), branch.walk().stream().filter(Outline::isName))
            .flatMap(part -> outline.strings(part).stream())
            .distinct()
            .filter(text -> text.contains(" "))
            .collect(Collectors.joining(" "));
    if (outline.mentions(branch, "unreachable") || !Wording.rejectsValue(message)) {
      return;
    }
    boolean lists =
        Wording.namesSeveral(message, values)
            || LISTS.matcher(message).find()
            || outline.mentions(branch, "join", "valid", "allowed", "supported", "choices")
            || (outline.mentions(branch, "usage") && isInHelp(values));
    // A function that is named for parsing an option judges its value.
    String function = Words.kebab(outline.functionName(branch));
    if (Wording.namesAnOption(message) || isOption(subject)) {
      facts.add(new Fact.Rejection(facts.site(branch), lists));
    } else if (function.matches("(?:parse|validate|check)-.+")) {
      facts.add(
          new Fact.RejectionOf(
              facts.site(branch), function.substring(function.indexOf('-') + 1), lists));
    }
  }

  private boolean isInHelp(List<String> values) {
    return facts.all(Fact.Option.class).stream()
        .anyMatch(option -> Wording.namesSeveral(option.description(), values));
  }

  private boolean isOption(Node subject) {
    return Stream.concat(subject.walk().stream(), outline.value(subject).walk().stream())
        .filter(Outline::isName)
        .map(name -> Words.kebab(name.text()))
        .anyMatch(
            name ->
                declared.contains(name.replaceAll("^flag-|-flag$", ""))
                    || Wording.holdsOptions(name));
  }
}
