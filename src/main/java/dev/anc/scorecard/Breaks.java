package dev.anc.scorecard;

import dev.anc.text.Internal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds what one interface has lost against an older one. What was not seen this time is not lost.
 */
@Internal
public final class Breaks {
  static final String NEEDS_A_VALUE = "now needs a value for";

  private final Map<String, ToolInterface.Entry> before = new HashMap<>();
  private final Map<String, ToolInterface.Entry> now = new HashMap<>();
  private final List<Break> found = new ArrayList<>();

  private Breaks(ToolInterface older, ToolInterface newer) {
    older.commands().forEach(entry -> before.put(entry.command(), entry));
    newer.commands().forEach(entry -> now.put(entry.command(), entry));
    newer
        .commands()
        .forEach(
            entry ->
                entry
                    .aliases()
                    .forEach(alias -> now.putIfAbsent(path(entry.parent(), alias), entry)));
  }

  /** With the names that have only left the help. */
  public static List<Break> between(ToolInterface older, ToolInterface newer) {
    Breaks breaks = new Breaks(older, newer);
    older.commands().forEach(breaks::compare);
    return List.copyOf(breaks.found);
  }

  private static String path(String parent, String name) {
    return parent.isEmpty() ? name : parent + " " + name;
  }

  private void compare(ToolInterface.Entry old) {
    ToolInterface.Entry parent = now.get(old.parent());
    if (!old.command().isEmpty() && parent != null && parent.helpRead()) {
      Stream.concat(Stream.of(old.name()), old.aliases().stream())
          .filter(
              name ->
                  !now.containsKey(path(parent.command(), name))
                      && (name.equals(old.name()) || now.containsKey(old.command())))
          .forEach(
              name ->
                  found.add(
                      new Break(
                          Break.Kind.COMMAND_GONE,
                          path(old.parent(), name),
                          name,
                          "the command `" + path(old.parent(), name) + "` is gone")));
    }
    ToolInterface.Entry fresh = now.get(old.command());
    if (fresh == null) {
      return;
    }
    if (old.helpRead() && fresh.helpRead()) {
      old.options().forEach(option -> options(old, fresh, option));
      required(old, fresh);
      IntStream.range(0, Math.min(old.operands().size(), fresh.operands().size()))
          .forEach(
              i ->
                  choices(
                      old, "", old.operands().get(i).choices(), fresh.operands().get(i).choices()));
    }
    old.exitCodes()
        .forEach(
            (failure, code) -> {
              int changed = fresh.exitCodes().getOrDefault(failure, code);
              if (code != 0 && changed != code) {
                add(
                    Break.Kind.EXIT_CODE_CHANGED,
                    old,
                    failure,
                    "exits "
                        + changed
                        + " on "
                        + failure.replace('-', ' ')
                        + ", and used to exit "
                        + code);
              }
            });
    old.json().forEach((path, types) -> shape(old, fresh, path, types));
  }

  private void options(
      ToolInterface.Entry old, ToolInterface.Entry fresh, ToolInterface.Option option) {
    List<String> gone =
        option.names().stream()
            .filter(name -> fresh.option(name).isEmpty() && !hasMovedUp(old, name))
            .toList();
    // An option that is gone under all its names is one break.
    (gone.size() == option.names().size() ? List.of(longest(gone)) : gone)
        .forEach(
            name -> add(Break.Kind.OPTION_GONE, old, name, "has lost the option `" + name + "`"));
    option.names().stream()
        .flatMap(name -> fresh.option(name).stream())
        .findFirst()
        .ifPresent(
            kept -> {
              String name = longest(kept.names());
              choices(old, name + "=", option.choices(), kept.choices());
              if (kept.needsValue() && !option.needsValue()) {
                add(Break.Kind.NEWLY_REQUIRED, old, name, NEEDS_A_VALUE + " `" + name + "`");
              }
            });
  }

  private boolean hasMovedUp(ToolInterface.Entry entry, String option) {
    ToolInterface.Entry was = before.get(entry.parent());
    ToolInterface.Entry is = now.get(entry.parent());
    return !entry.command().isEmpty()
        && was != null
        && is != null
        && ((was.option(option).isEmpty() && is.option(option).isPresent())
            || hasMovedUp(was, option));
  }

  /**
   * Where help lists none of them any more, the value has become free, or is described in other
   * words.
   */
  private void choices(ToolInterface.Entry old, String prefix, List<String> had, List<String> has) {
    had.stream()
        .filter(
            choice ->
                !Collections.disjoint(had, has) && has.stream().noneMatch(choice::equalsIgnoreCase))
        .forEach(
            choice ->
                add(
                    Break.Kind.CHOICE_GONE,
                    old,
                    prefix + choice,
                    "has lost the choice `" + prefix + choice + "`"));
  }

  private void required(ToolInterface.Entry old, ToolInterface.Entry fresh) {
    fresh.options().stream()
        .filter(
            option ->
                option.required()
                    && option.names().stream()
                        .flatMap(name -> old.option(name).stream())
                        .noneMatch(ToolInterface.Option::required))
        .map(option -> longest(option.names()))
        .forEach(name -> add(Break.Kind.NEWLY_REQUIRED, old, name, "now requires `" + name + "`"));
    fresh.operands().stream()
        .filter(ToolInterface.Operand::required)
        .skip(old.operands().stream().filter(ToolInterface.Operand::required).count())
        .forEach(
            operand ->
                add(
                    Break.Kind.NEWLY_REQUIRED,
                    old,
                    operand.name(),
                    "now requires the operand `" + operand.name() + "`"));
  }

  /** A field is gone only if the object that held it was seen with other fields. */
  private void shape(
      ToolInterface.Entry old, ToolInterface.Entry fresh, String path, Set<String> types) {
    Set<String> has = fresh.json().get(path);
    if (has == null) {
      String holder = path.substring(0, path.lastIndexOf('.') + 1);
      boolean isField = !path.endsWith("[]") && !path.endsWith("*") && !holder.isEmpty();
      boolean isOptional =
          types.contains(ToolInterface.ABSENT) || fresh.json().containsKey(holder + "*");
      if (isField
          && !isOptional
          && fresh.json().keySet().stream().anyMatch(other -> other.startsWith(holder))) {
        add(Break.Kind.JSON_PATH_GONE, old, path, "no longer prints `" + path + "` in its JSON");
      }
      return;
    }
    Predicate<String> isAValue = type -> !type.equals("null") && !type.equals(ToolInterface.ABSENT);
    List<String> was = types.stream().filter(isAValue).toList();
    List<String> is = has.stream().filter(isAValue).toList();
    if (!was.isEmpty() && !is.isEmpty() && Collections.disjoint(was, is)) {
      add(
          Break.Kind.JSON_TYPE_CHANGED,
          old,
          path,
          "prints `"
              + path
              + "` as "
              + String.join(" or ", is)
              + ", and used to print it as "
              + String.join(" or ", was));
    }
  }

  private static String longest(List<String> names) {
    return names.stream().filter(name -> name.length() > 2).findFirst().orElse(names.get(0));
  }

  private void add(Break.Kind kind, ToolInterface.Entry entry, String name, String what) {
    found.add(
        new Break(
            kind,
            entry.command(),
            name,
            (entry.command().isEmpty() ? "the tool " : "`" + entry.command() + "` ") + what));
  }
}
