package dev.anc.help;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.anc.help.HelpOption.Arity;
import dev.anc.text.Json;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Reads help that is printed as a JSON object, under the usual names for its parts. */
final class JsonHelp {
  private static final int MAX_ENTRIES = 2000;
  private static final int MAX_TEXT = 4000;
  private static final String[] COMMANDS = {"commands", "subcommands"};
  private static final String[] SUMMARY = {"description", "summary", "about", "help", "short"};

  private JsonHelp() {}

  /**
   * The page; empty if the text is no JSON object. JSON that is not help gives a page with no
   * parts.
   */
  static Optional<HelpPage> read(String text, Program program) {
    return Json.parse(text)
        .filter(JsonNode::isObject)
        .map(root -> page(text, subject(root, program), program));
  }

  /** Help may lie in an envelope, and a tool may print its whole tree for every command. */
  private static JsonNode subject(JsonNode root, Program program) {
    if (root.hasNonNull("error")) {
      return Json.object();
    }
    JsonNode wrapped = field(root, "data", "result");
    JsonNode node = field(root, COMMANDS).isMissingNode() && wrapped.isObject() ? wrapped : root;
    for (String word : program.path()) {
      for (Entry command : entries(field(node, COMMANDS))) {
        if (command.name.equals(word)) {
          node = command.node;
        }
      }
    }
    return node;
  }

  private static HelpPage page(String text, JsonNode node, Program program) {
    List<String> usage = new ArrayList<>();
    for (String pattern : strings(field(node, "usage", "synopsis"))) {
      if (!pattern.isEmpty() && Character.isLetter(pattern.charAt(0))) {
        usage.add(pattern.replaceFirst("(?i)^usage: ", ""));
      }
    }
    List<HelpOption> options = new ArrayList<>();
    for (String key :
        List.of(
            "options", "flags", "global_options", "globalOptions", "global_flags", "globalFlags")) {
      for (Entry entry : entries(node.path(key))) {
        option(entry, key, program).ifPresent(options::add);
      }
    }
    return new HelpPage(
        text,
        List.copyOf(usage),
        string(field(node, SUMMARY)),
        List.copyOf(options),
        commands(node, program),
        operands(node, usage, program),
        examples(node),
        variables(node, options),
        exitCodes(node),
        List.of());
  }

  private static List<HelpCommand> commands(JsonNode node, Program program) {
    Map<String, HelpCommand> commands = new LinkedHashMap<>();
    for (Entry entry : entries(field(node, COMMANDS))) {
      Optional<CommandTerm> term = CommandTerm.of(entry.name, program, true);
      if (term.isPresent()) {
        String name = term.get().name();
        List<HelpOperand> listed = operands(entry.node, List.of(), program);
        List<String> aliases = strings(entry.node.path("aliases"));
        commands.putIfAbsent(
            name,
            new HelpCommand(
                name,
                aliases,
                entry.summary(),
                listed.isEmpty() ? term.get().operands() : listed,
                "commands"));
      }
    }
    return List.copyOf(commands.values());
  }

  private static Optional<HelpOption> option(Entry entry, String section, Program program) {
    JsonNode node = entry.node;
    List<String> names = new ArrayList<>(List.of(entry.name));
    for (String key : List.of("short", "long", "names", "aliases", "alias")) {
      names.addAll(strings(node.path(key)));
    }
    // Dashes, or words about the option, set help apart from a tool's settings printed as JSON.
    boolean isOption = entry.name.startsWith("-") || !field(node, SUMMARY).isMissingNode();
    names.removeIf(String::isEmpty);
    names.replaceAll(
        name -> name.startsWith("-") ? name : (name.length() == 1 ? "-" : "--") + name);
    Optional<OptionTerm> term = OptionTerm.of(String.join(", ", names));
    if (!isOption || term.isEmpty()) {
      return Optional.empty();
    }
    HelpOption read =
        new OptionRow(term.get(), false, List.of(entry.summary()), section).option(program);
    String type = string(field(node, "type", "value_name", "valueName", "value"));
    List<String> choices = strings(field(node, "choices", "enum", "values", "possible_values"));
    boolean isTyped = !type.isEmpty() && !Set.of("bool", "boolean", "flag", "count").contains(type);
    boolean hasValue =
        isTyped || !choices.isEmpty() || field(node, "takes_value", "takesValue").asBoolean();
    Set<String> variables = new LinkedHashSet<>(strings(field(node, "env", "envVar", "env_var")));
    variables.addAll(read.variables());
    return Optional.of(
        new HelpOption(
            read.names(),
            hasValue && !read.takesValue() ? Arity.REQUIRED : read.arity(),
            isTyped && !read.takesValue() ? type : read.valueName(),
            read.joinedValue(),
            read.description(),
            choices.isEmpty() ? read.choices() : choices,
            node.hasNonNull("default")
                ? Optional.of(string(node.path("default")))
                : read.defaultValue(),
            List.copyOf(variables),
            node.path("required").asBoolean(),
            section));
  }

  private static List<HelpOperand> operands(JsonNode node, List<String> usage, Program program) {
    List<HelpOperand> operands = new ArrayList<>();
    for (Entry entry : entries(field(node, "arguments", "args", "positionals", "operands"))) {
      if (!entry.name.isEmpty() && !entry.name.startsWith("-")) {
        boolean required = entry.node.path("required").asBoolean(!entry.name.startsWith("["));
        List<String> choices = strings(field(entry.node, "choices", "enum"));
        operands.add(
            new HelpOperand(Brackets.bare(entry.name), required, entry.summary(), choices));
      }
    }
    if (operands.isEmpty() && !usage.isEmpty() && field(node, COMMANDS).isEmpty()) {
      return Operands.inTokens(
          UsagePattern.of(usage.get(0), program.path(), Map.of()).positionals());
    }
    return List.copyOf(operands);
  }

  private static List<String> examples(JsonNode node) {
    List<String> examples = new ArrayList<>();
    JsonNode listed = field(node, "examples", "example");
    for (String example : strings(listed)) {
      examples.add(Examples.withoutPrompt(example));
    }
    for (JsonNode example : listed) {
      examples.addAll(strings(field(example, "command", "cmd", "example", "usage")));
    }
    return List.copyOf(examples);
  }

  private static List<HelpVariable> variables(JsonNode node, List<HelpOption> options) {
    Map<String, HelpVariable> variables = new LinkedHashMap<>();
    for (Entry entry : entries(field(node, "environment", "env", "env_vars", "envVars"))) {
      if (Phrases.isCapitals(entry.name)) {
        variables.putIfAbsent(entry.name, new HelpVariable(entry.name, entry.summary()));
      }
    }
    for (HelpOption option : options) {
      for (String name : option.variables()) {
        variables.putIfAbsent(name, new HelpVariable(name, option.description()));
      }
    }
    return List.copyOf(variables.values());
  }

  private static Map<Integer, String> exitCodes(JsonNode node) {
    Map<Integer, String> codes = new TreeMap<>();
    for (Entry entry : entries(field(node, "exit_codes", "exitCodes"))) {
      String code = entry.node.has("code") ? string(entry.node.path("code")) : entry.name;
      if (code.matches("[0-9]{1,3}") && Integer.parseInt(code) <= ExitCodes.MAX_CODE) {
        String meaning =
            entry.node.has("meaning") ? string(entry.node.path("meaning")) : entry.summary();
        codes.put(Integer.parseInt(code), meaning);
      }
    }
    return Collections.unmodifiableMap(codes);
  }

  /**
   * An element of a list that has its name inside, or a field of an object that is keyed by name.
   */
  private record Entry(String name, JsonNode node) {
    String summary() {
      String summary = string(node.isObject() ? field(node, SUMMARY) : node);
      return summary.equals(name) ? "" : summary;
    }
  }

  private static List<Entry> entries(JsonNode parent) {
    List<Entry> entries = new ArrayList<>();
    for (Map.Entry<String, JsonNode> field : parent.properties()) {
      entries.add(
          new Entry(
              field.getKey().substring(0, Math.min(field.getKey().length(), MAX_TEXT)),
              field.getValue()));
    }
    if (parent.isArray()) {
      for (JsonNode element : parent) {
        entries.add(
            new Entry(
                string(
                    element.isObject()
                        ? field(element, "name", "command", "flag", "flags")
                        : element),
                element));
      }
    }
    return entries.subList(0, Math.min(entries.size(), MAX_ENTRIES));
  }

  /** The first of the fields that the object has, else a missing node. */
  private static JsonNode field(JsonNode node, String... names) {
    for (String name : names) {
      if (node.hasNonNull(name)) {
        return node.path(name);
      }
    }
    return MissingNode.getInstance();
  }

  private static String string(JsonNode node) {
    String text = node.isValueNode() ? node.asText() : "";
    return Phrases.join(text.substring(0, Math.min(text.length(), MAX_TEXT)).lines().toList());
  }

  private static List<String> strings(JsonNode node) {
    List<String> strings = new ArrayList<>();
    for (JsonNode element : node.isArray() ? node : List.of(node)) {
      if (element.isTextual() && strings.size() < MAX_ENTRIES) {
        strings.add(string(element));
      }
    }
    return List.copyOf(strings);
  }
}
