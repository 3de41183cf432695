package dev.anc.scorecard;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.text.Internal;
import dev.anc.text.Tokens;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What callers of a tool rely on: its commands, their options, exit codes and JSON. */
@Internal
public record ToolInterface(List<Entry> commands) {
  /** Among the types of a field, it marks one that comes and goes. */
  public static final String ABSENT = "absent";

  /**
   * One command.
   *
   * @param command its path; empty for the top level
   * @param helpRead whether its options and subcommands are known
   * @param hidden what has left its help since the baseline and is still accepted
   * @param exitCodes by the kind of failure
   * @param json the types at each path of its JSON output
   * @param call the shell lines of a call that worked, with what it needs first
   * @param recipe that call as data that exploring can try again
   */
  public record Entry(
      String command,
      List<String> aliases,
      boolean helpRead,
      List<Option> options,
      List<Operand> operands,
      List<String> hidden,
      Map<String, Integer> exitCodes,
      Map<String, Set<String>> json,
      List<String> call,
      @Nullable JsonNode recipe) {
    /** A key that has the shape of a secret is data. */
    public Entry {
      Map<String, Set<String>> masked = new TreeMap<>();
      json.forEach((path, types) -> masked.put(Tokens.replaced(path, "*"), types));
      json = masked;
    }

    public Optional<Option> option(String name) {
      return options.stream().filter(option -> option.names().contains(name)).findFirst();
    }

    /** The last word of its path. */
    public String name() {
      return command.substring(command.lastIndexOf(' ') + 1);
    }

    /** The path of the command above; empty for the top level too. */
    public String parent() {
      return command.substring(0, Math.max(0, command.lastIndexOf(' ')));
    }

    public Entry withHidden(List<String> names) {
      return new Entry(
          command, aliases, helpRead, options, operands, names, exitCodes, json, call, recipe);
    }
  }

  /** An option under all its names. */
  public record Option(
      List<String> names, boolean needsValue, boolean required, List<String> choices) {}

  /** A positional argument. */
  public record Operand(String name, boolean required, List<String> choices) {}

  /** By the paths of their commands. */
  public Map<String, JsonNode> recipes() {
    Map<String, JsonNode> recipes = new HashMap<>();
    commands.forEach(
        entry ->
            Optional.ofNullable(entry.recipe())
                .ifPresent(recipe -> recipes.put(entry.command(), recipe)));
    return recipes;
  }

  public Optional<Entry> entry(String command) {
    return commands.stream().filter(entry -> entry.command().equals(command)).findFirst();
  }
}
