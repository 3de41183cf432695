package dev.anc.source.python;

import dev.anc.source.Links;
import dev.anc.source.scripting.Script;
import dev.anc.source.scripting.ScriptNodes;
import dev.anc.source.syntax.Node;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The modules that a Python file imports, or names in a string for something else to import. */
final class PythonLinks {
  private static final Pattern MODULE =
      Pattern.compile("(\\.*[a-z_]\\w*(?:\\.\\w+)+|\\.+\\w+|[a-z_]\\w*(?=:))(?::[\\w.]+)?");
  private static final Pattern LOADS =
      Pattern.compile(
          "import_module|__import__|iter_modules|walk_packages|(?:iter_)?entry_points|load_setuptools_entrypoints|spec_from_file_location|ExtensionManager");

  private PythonLinks() {}

  static Links of(Script script) {
    Set<String> uses = new HashSet<>();
    for (Node statement : script.nodes("import_statement", "import_from_statement")) {
      String from = statement.textOf("module_name");
      uses.add(from);
      statement.children().stream()
          .filter(item -> item.isField("name"))
          .map(item -> item.field("name").orElse(item).text())
          .forEach(
              name -> uses.add(from + (from.isEmpty() || from.endsWith(".") ? "" : ".") + name));
    }
    script.nodes("string").stream()
        .filter(literal -> literal.length() < 120)
        .map(literal -> MODULE.matcher(ScriptNodes.unquote(literal)))
        .filter(Matcher::matches)
        .forEach(name -> uses.add(name.group(1)));
    Set<String> handlers =
        script.calls().stream()
            .filter(call -> call.isNamed("set_defaults"))
            .flatMap(call -> call.node().field("arguments").stream())
            .flatMap(arguments -> arguments.children().stream())
            .flatMap(argument -> argument.field("value").stream())
            .map(script::path)
            .filter(path -> path.contains("."))
            // The path of `from . import a` is "..a".
            .map(path -> path.replaceFirst("^\\.(?=\\.)", ""))
            .collect(Collectors.toSet());
    return Links.of(
        uses,
        handlers,
        script.calls().stream().anyMatch(call -> LOADS.matcher(call.name()).matches()));
  }
}
