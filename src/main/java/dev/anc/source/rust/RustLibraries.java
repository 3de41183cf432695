package dev.anc.source.rust;

import dev.anc.source.Fact;
import dev.anc.source.compiled.CompiledCall;
import dev.anc.source.compiled.CompiledFacts;
import dev.anc.source.compiled.Outline;
import dev.anc.source.compiled.StartedPrograms;
import java.util.List;
import java.util.regex.Pattern;

/** What well-known crates do: parsing, JSON, colour, the network, signals, pagers and browsers. */
record RustLibraries(Outline outline, CompiledFacts facts, Uses uses) {
  private static final List<String> PARSERS =
      List.of(
          "clap",
          "structopt",
          "argh",
          "lexopt",
          "pico_args",
          "getopts",
          "bpaf",
          "gumdrop",
          "docopt",
          "xflags");
  private static final List<String> JSON =
      List.of("serde_json", "simd_json", "sonic_rs", "miniserde", "nanoserde", "json");
  private static final Pattern SERVER =
      Pattern.compile(
          "(?:std|tokio|async_std)::(?:os::unix::)?net::(?:Tcp|Unix)Listener::bind|axum::serve|(?:axum|hyper)::(?:server::)?Server::bind"
              + "|warp::serve|tiny_http::Server::https?|tonic::transport::Server::builder|daemonize::Daemonize::new"
              + "|notify::(?:recommended_watcher|watcher|\\w*Watcher::new)|notify_debouncer_\\w+::new_debouncer(?:_opt)?");
  private static final Pattern GRACEFUL_SERVER =
      Pattern.compile("actix_web::HttpServer::new|rocket::(?:build|custom)");
  private static final Pattern CLIENT =
      Pattern.compile(
          "reqwest::(?:get|Client::(?:new|builder|default)|ClientBuilder::new)"
              + "|ureq::(?:get|post|put|patch|delete|head|request|agent|builder|AgentBuilder::new|Agent::(?:new|new_with_defaults|config_builder))"
              + "|isahc::(?:get|post|HttpClient::(?:new|builder))|minreq::(?:get|post|put|delete)|curl::easy::Easy2?::new"
              + "|(?:std|tokio)::net::TcpStream::connect");

  /** The blocking client of reqwest gives up after 30 seconds by itself. */
  private static final Pattern TIMED_CLIENT =
      Pattern.compile(
          "reqwest::blocking::(?:get|Client::(?:new|builder|default)|ClientBuilder::new)|std::net::TcpStream::connect_timeout|attohttpc::(?:get|post|put|delete)");

  private static final Pattern BROWSER =
      Pattern.compile("webbrowser::open\\w*|open::(?:that|with)\\w*|opener::open(?:_browser)?");

  void read() {
    PARSERS.forEach(
        name ->
            uses.find(name)
                .ifPresent(at -> facts.add(new Fact.ParserLibrary(facts.site(at), name))));
    JSON.forEach(
        name ->
            uses.find(name).ifPresent(at -> facts.add(new Fact.JsonLibrary(facts.site(at), name))));
    uses.find("clap_complete", "clap_complete_command", "clap_complete_nushell", "clap_generate")
        .ifPresent(at -> facts.add(at, Fact.Completions::new));
    readColour();
    readSignals();
    boolean timed =
        outline.calls().stream()
            .anyMatch(
                call ->
                    call.name().matches("(?:\\w+_)?timeout(?:_\\w+)?")
                        && !call.isNamed(
                            "recv_timeout",
                            "wait_timeout",
                            "pool_idle_timeout",
                            "connect_timeout",
                            "timeout_connect")
                        && !call.args().isEmpty());
    outline.calls().forEach(call -> readCall(call, timed));
  }

  private void readColour() {
    boolean adapts = uses.has("anstream", "supports_color") || outline.hasName("if_supports_color");
    colour(true, true, "colored", "console::style", "console::Style", "anstream");
    colour(true, false, "termcolor", "crossterm::style");
    colour(adapts, adapts, "owo_colors", "ansi_term", "nu_ansi_term", "ansiterm", "termion::color");
    // These conditions are yansi's only tests of the environment.
    boolean conditional = outline.hasName("TTY_AND_COLOR");
    colour(conditional, conditional, "yansi");
  }

  private void colour(boolean heedsNoColor, boolean testsTerminal, String... crates) {
    uses.find(crates)
        .ifPresent(at -> facts.add(new Fact.Colour(facts.site(at), heedsNoColor, testsTerminal)));
  }

  /** The ctrlc crate counts only with its termination feature, which the manifest holds. */
  private void readSignals() {
    boolean listens =
        uses.has("signal_hook", "signal_hook_tokio", "async_signal")
            || outline.hasName("sigaction", "signal");
    outline.nodes("identifier").stream()
        .filter(name -> listens && name.text().matches("SIGTERM|TERM_SIGNALS"))
        .filter(
            name ->
                name.ancestors()
                    .noneMatch(
                        node ->
                            outline
                                    .call(node)
                                    .filter(call -> call.isNamed("kill", "killpg", "raise"))
                                    .isPresent()
                                || node.is("use_declaration")))
        .findFirst()
        .ifPresent(name -> facts.add(name, Fact.SigtermHandler::new));
  }

  private void readCall(CompiledCall call, boolean timed) {
    if (call.matches(SERVER)) {
      facts.add(call.at(), Fact.Server::new);
    } else if (call.matches(GRACEFUL_SERVER)) {
      facts.add(call.at(), Fact.Server::new);
      facts.add(call.at(), Fact.SigtermHandler::new);
    } else if (call.is("tokio::signal::unix::SignalKind::terminate")) {
      facts.add(call.at(), Fact.SigtermHandler::new);
    } else if (call.matches(CLIENT) || call.matches(TIMED_CLIENT)) {
      facts.add(new Fact.Client(facts.site(call.at()), timed || call.matches(TIMED_CLIENT)));
    } else if (call.matches(BROWSER)) {
      facts.add(call.at(), Fact.Browser::new);
    } else if (call.is("std::process::Command::new", "tokio::process::Command::new")) {
      StartedPrograms.read(call, 0, outline, facts);
    } else if (call.is(
        "pager::Pager::new", "pager::Pager::with_pager", "pager::Pager::with_default_pager")) {
      facts.add(new Fact.Pager(facts.site(call.at()), true));
    } else if (call.is("minus::page_all", "minus::dynamic_paging")) {
      facts.add(new Fact.Pager(facts.site(call.at()), false));
    } else if (call.isMethod("gen_completions", "gen_completions_to")) {
      facts.add(call.at(), Fact.Completions::new);
    }
  }
}
