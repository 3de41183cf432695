package dev.anc.source.javascript;

import dev.anc.source.Fact;
import dev.anc.source.scripting.Script;
import dev.anc.source.scripting.ScriptCall;
import dev.anc.source.scripting.ScriptFacts;
import dev.anc.source.scripting.ScriptNodes;
import dev.anc.source.scripting.Startups;
import dev.anc.source.syntax.Node;
import dev.anc.text.Words;
import java.util.Set;
import java.util.regex.Pattern;

/** Parsers and JSON, network clients, servers, signals, pagers and browsers. */
final class JavaScriptLibraries {
  private static final String VERB = "(?:\\.(?:get|post|put|patch|delete|head|request))?";
  private static final Set<String> PARSERS =
      Words.set(
          "commander yargs yargs-parser meow cac minimist mri arg sade citty clipanion nopt argparse docopt @oclif/core @oclif/command");
  private static final Set<String> COMPLETIONS = Words.set("tabtab @pnpm/tabtab omelette");
  private static final Pattern CLIENTS =
      Pattern.compile(
          "fetch|(?:node|cross)-fetch|ofetch\\.(?:o|\\$)?fetch|undici\\.(?:fetch|request)|https?\\.(?:get|request)|axios\\.create|got\\.extend|(?:axios|got|ky)"
              + VERB);
  private static final Pattern SERVERS =
      Pattern.compile(
          "(?:(?:https?|http2|net|tls)\\.(?:create(?:Secure)?Server|Server)|express|koa|connect|polka|[fF]astify(?:\\.fastify)?)\\(\\)(?:\\..*)?\\.listen"
              + "|(?:chokidar|fs|fs[/.]promises)\\.watch(?:File)?|ws\\.(?:WebSocket)?Server|(?:Bun|Deno|@hono/node-server)\\.serve");
  private static final Pattern EXIT_HOOKS =
      Pattern.compile(
          "(?:signal-exit|exit-hook|async-exit-hook|close-with-grace|death)(?:\\.\\w+)?");
  private static final Pattern STARTS_PROGRAM =
      Pattern.compile(
          "(?:child_process|execa|cross-spawn)(?:\\.(?:spawn|exec|execFile|execa|sync)(?:Sync)?)?");

  private final Script script;
  private final ScriptFacts facts;
  private final Startups startups;

  JavaScriptLibraries(Script script, ScriptFacts facts) {
    this.script = script;
    this.facts = facts;
    this.startups = new Startups(script, facts);
  }

  void read() {
    for (Node node : script.nodes("import_statement", "call_expression")) {
      script.dialect().loadedModule(node).ifPresent(module -> readModule(node, module));
    }
    boolean namesSigterm =
        script.nodes("string").stream().anyMatch(it -> ScriptNodes.unquote(it).equals("SIGTERM"));
    boolean setsTimeout = setsTimeout();
    for (ScriptCall call : script.calls()) {
      if (call.is("JSON.stringify", "JSON.parse")) {
        facts.add(new Fact.JsonLibrary(facts.site(call.at()), "JSON"));
      } else if (call.matches(CLIENTS)) {
        facts.add(new Fact.Client(facts.site(call.at()), setsTimeout || hasTimeout(call)));
      } else if (call.matches(SERVERS) || listens(call)) {
        startups.readServer(call);
      } else if (call.matches(EXIT_HOOKS) || (namesSigterm && handlesSigterm(call))) {
        facts.add(call.at(), Fact.SigtermHandler::new);
      } else if (call.matches(STARTS_PROGRAM)) {
        startups.readProgram(call);
      } else if (call.is("open", "opn", "opener", "better-opn")) {
        facts.add(call.at(), Fact.Browser::new);
      }
    }
  }

  private void readModule(Node at, String module) {
    String name = module.replaceFirst("^yargs/.*", "yargs");
    if (PARSERS.contains(name)) {
      facts.add(new Fact.ParserLibrary(facts.site(at), name));
    } else if (COMPLETIONS.contains(name)) {
      facts.add(at, Fact.Completions::new);
    }
  }

  /** A server that another file made. */
  private static boolean listens(ScriptCall call) {
    return call.isNamed("listen")
        && call.receiver()
            .map(ScriptNodes::lastName)
            .filter(it -> it.matches("app|.*[sS]erver"))
            .isPresent();
  }

  /** On a request after it is made, or as a library's default. */
  private boolean setsTimeout() {
    return script.nodes("member_expression").stream()
        .map(script::path)
        .anyMatch(path -> path.matches("https?\\..*\\.setTimeout|axios\\..*defaults\\.timeout"));
  }

  private boolean hasTimeout(ScriptCall call) {
    if (call.path().startsWith("ky")) {
      return true;
    }
    int place = call.path().matches("axios\\.(?:post|put|patch)") ? 2 : 1;
    boolean takesOnlySettings = call.isNamed("create", "extend");
    return call.args().stream()
            .anyMatch(it -> Script.mentions(script.value(it), "timeout", "signal"))
        || call.arg(takesOnlySettings ? 0 : place).filter(this::mayHoldMore).isPresent();
  }

  /** Whether settings come from elsewhere, where they may have been given a timeout. */
  private boolean mayHoldMore(Node settings) {
    Node value = script.value(settings);
    return value.is("object")
        ? value.children().stream().anyMatch(entry -> entry.is("spread_element"))
        : !ScriptNodes.isFunction(value);
  }

  /** The signal is named in the call, or in a list that a loop goes through. */
  private boolean handlesSigterm(ScriptCall call) {
    return (call.is("Deno.addSignalListener")
            || (call.isNamed("on", "once", "addListener", "prependListener")
                && (call.path().startsWith("process.")
                    || Script.mentions(call.callee(), "process"))))
        && script.string(call, 0).orElse("SIGTERM").equals("SIGTERM");
  }
}
