package dev.anc.source.python;

import dev.anc.source.Fact;
import dev.anc.source.scripting.Script;
import dev.anc.source.scripting.ScriptCall;
import dev.anc.source.scripting.ScriptFacts;
import dev.anc.source.scripting.Startups;
import java.util.regex.Pattern;

/** Network clients, servers, signals, pagers and browsers. */
final class PythonLibraries {
  private static final String VERBS = "(?:get|post|put|patch|delete|head|options|request)";
  private static final Pattern WAITS_FOR_EVER =
      Pattern.compile(
          "requests\\.(?:[sS]ession\\(\\)\\.)?"
              + VERBS
              + "|urllib\\.request\\.urlopen|http\\.client\\.HTTPS?Connection|urllib3\\.PoolManager|socket\\.create_connection");
  private static final Pattern HAS_DEFAULT_TIMEOUT =
      Pattern.compile(
          "httpx\\.(?:"
              + VERBS
              + "|stream|(?:Async)?Client)|aiohttp\\.ClientSession|boto3\\.(?:[sS]ession(?:\\.Session)?\\(\\)\\.)?(?:client|resource)");
  private static final Pattern SERVERS =
      Pattern.compile(
          ".*\\.serve_forever|asyncio\\.start_(?:unix_)?server|flask\\.Flask\\(\\)\\.run|bottle\\.run|waitress\\.serve|werkzeug\\.(?:serving\\.)?run_simple"
              + "|socket\\.socket\\(\\)\\.listen|watchdog\\.observers\\..*Observer\\(\\)\\.start|watchfiles\\.a?watch|websockets\\.serve");
  private static final Pattern SERVERS_THAT_HANDLE_SIGTERM =
      Pattern.compile(
          "uvicorn\\.(?:run|Server\\(\\)\\.(?:run|serve))|aiohttp\\.web\\.run_app|daemon\\.DaemonContext|watchfiles\\.run_process");
  private static final Pattern STARTS_PROGRAM =
      Pattern.compile("subprocess\\.(?:run|Popen|call|check_call)|os\\.(?:system|popen|execvp)");

  private final Script script;
  private final ScriptFacts facts;
  private final Startups startups;

  PythonLibraries(Script script, ScriptFacts facts) {
    this.script = script;
    this.facts = facts;
    this.startups = new Startups(script, facts);
  }

  void read() {
    for (ScriptCall call : script.calls()) {
      if (call.matches(WAITS_FOR_EVER) || call.matches(HAS_DEFAULT_TIMEOUT)) {
        facts.add(new Fact.Client(facts.site(call.at()), hasTimeout(call)));
      } else if (call.matches(SERVERS)) {
        startups.readServer(call);
      } else if (call.matches(SERVERS_THAT_HANDLE_SIGTERM)) {
        facts.add(call.at(), Fact.Server::new);
        facts.add(call.at(), Fact.SigtermHandler::new);
      } else if (handlesSigterm(call)) {
        facts.add(call.at(), Fact.SigtermHandler::new);
      } else if (call.matches(STARTS_PROGRAM)) {
        startups.readProgram(call);
      } else if (call.is(
          "click.echo_via_pager",
          "typer.echo_via_pager",
          "pydoc.pager",
          "rich.console.Console().pager")) {
        // With an empty PAGER, these fall back to less.
        facts.add(new Fact.Pager(facts.site(call.at()), false));
      } else if (call.is("click.launch", "typer.launch")
          || call.path().matches("webbrowser\\.(?:get\\(\\)\\.)?open\\w*")) {
        facts.add(call.at(), Fact.Browser::new);
      }
    }
  }

  private boolean hasTimeout(ScriptCall call) {
    if (call.keyword("timeout").isPresent()) {
      return !call.sets("timeout", "none");
    }

    return call.matches(HAS_DEFAULT_TIMEOUT)
        || call.hasOpenKeywords()
        || (call.isNamed("create_connection") && call.arg(1).isPresent())
        || (call.isNamed("urlopen", "HTTPConnection") && call.arg(2).isPresent())
        || script.hasName("setdefaulttimeout")
        || (call.path().matches(".*(?:PoolManager|ession\\(\\).*)")
            && script.hasName("timeout")
            && script.hasName("mount", "urllib3"));
  }

  /** The signal is named in the call, or in a list that a loop goes through. */
  private boolean handlesSigterm(ScriptCall call) {
    return (call.is("signal.signal") || call.isNamed("add_signal_handler"))
        && script.hasName("SIGTERM")
        && call.arg(0).map(script::path).filter(it -> it.matches(".*\\.SIG(?!TERM)\\w+")).isEmpty()
        && call.arg(1).map(script::path).filter(it -> it.matches(".*\\.SIG_(?:DFL|IGN)")).isEmpty();
  }
}
