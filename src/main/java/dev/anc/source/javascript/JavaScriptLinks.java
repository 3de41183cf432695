package dev.anc.source.javascript;

import dev.anc.source.Links;
import dev.anc.source.scripting.Script;
import dev.anc.source.scripting.ScriptCall;
import dev.anc.source.scripting.ScriptNodes;
import dev.anc.source.syntax.Node;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The modules that a JavaScript or TypeScript file loads, and those that it takes actions from. */
final class JavaScriptLinks {
  private static final Pattern SCRIPT_FILE = Pattern.compile("\\.{1,2}/[\\w./-]+\\.[cm]?[jt]s");

  private JavaScriptLinks() {}

  static Links of(Script script) {
    Set<String> uses = new HashSet<>();
    for (Node node : script.nodes("import_statement", "call_expression")) {
      script.dialect().loadedModule(node).ifPresent(uses::add);
    }
    for (Node node : script.nodes("export_statement")) {
      node.field("source").map(ScriptNodes::unquote).ifPresent(uses::add);
    }
    // As for a worker or a child process.
    script.nodes("string").stream()
        .filter(literal -> literal.length() < 120)
        .map(ScriptNodes::unquote)
        .filter(SCRIPT_FILE.asMatchPredicate())
        .forEach(uses::add);
    Set<String> handlers =
        script.calls().stream()
            .filter(call -> call.isNamed("action", "command", "handler"))
            .flatMap(call -> call.args().stream())
            .map(script::path)
            .filter(path -> path.startsWith("."))
            .flatMap(
                path ->
                    uses.stream()
                        .filter(
                            use ->
                                (path + ".").startsWith(use + ".") || path.startsWith(use + "(")))
            .collect(Collectors.toSet());
    return Links.of(
        uses, handlers, script.calls().stream().anyMatch(call -> loadsByName(call, script)));
  }

  private static boolean loadsByName(ScriptCall call, Script script) {
    boolean loads = call.callee().is("import") || call.is("require");
    return loads
        ? call.arg(0).filter(name -> name.is("string")).isEmpty()
        : call.isNamed("commandDir", "fork", "Worker", "requireDir", "requireDirectory")
            || script.path(call.callee()).startsWith("gluegun");
  }
}
