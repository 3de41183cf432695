package dev.anc.source.go;

import dev.anc.source.Fact;
import dev.anc.source.UsageText;
import dev.anc.source.compiled.CompiledCall;
import dev.anc.source.compiled.CompiledFacts;
import dev.anc.source.compiled.Outline;
import dev.anc.source.compiled.StartedPrograms;
import dev.anc.source.syntax.Node;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What well-known packages do: parsing, JSON, colour, the network, signals, pagers and browsers.
 */
record GoLibraries(Outline outline, CompiledFacts facts, Packages packages) {
  private static final List<String> PARSERS =
      List.of(
          "spf13/cobra",
          "spf13/pflag",
          "flag",
          "urfave/cli",
          "alecthomas/kong",
          "alecthomas/kingpin",
          "jessevdk/go-flags",
          "alexflint/go-arg",
          "peterbourgon/ff",
          "docopt/docopt-go");
  private static final List<String> JSON =
      List.of(
          "encoding/json",
          "json-iterator/go",
          "goccy/go-json",
          "bytedance/sonic",
          "tidwall/gjson",
          "mailru/easyjson");
  private static final Set<String> ACTIONS =
      Set.of(
          "spf13/cobra.Command, []string",
          "urfave/cli.Context",
          "context.Context, urfave/cli.Command");
  private static final Pattern SERVER =
      Pattern.compile(
          "net/http\\.(?:ListenAnd)?Serve(?:TLS)?|(?:fsnotify/)?fsnotify\\.New(?:Buffered)?Watcher|grpc\\.NewServer");
  private static final Pattern CLIENT =
      Pattern.compile(
          "net/http\\.(?:Get|Head|Post|PostForm)|net\\.Dial(?:TCP)?|crypto/tls\\.Dial|(?:go-resty/)?resty\\.New");
  private static final Pattern BROWSER =
      Pattern.compile(
          "(?:pkg|cli)/browser\\.OpenURL|skratchdot/open-golang/open\\.(?:Run|Start)|toqueteos/webbrowser\\.Open");

  void read(List<StructLiteral> literals) {
    readImports();
    boolean timed = setsTimeout();
    outline.calls().forEach(call -> readCall(call, timed));
    readClientValues(literals, timed);
    outline.nodes("function_declaration", "method_declaration").stream()
        .filter(this::isAction)
        .flatMap(function -> function.field("body").stream())
        .forEach(body -> facts.add(body, Fact.CommandAction::new));
  }

  private void readImports() {
    PARSERS.forEach(
        path ->
            packages
                .find(path)
                .ifPresent(
                    at ->
                        facts.add(
                            new Fact.ParserLibrary(
                                facts.site(at), path.replaceFirst("^(?!urfave).*/", "")))));
    JSON.forEach(
        path ->
            packages
                .find(path)
                .ifPresent(at -> facts.add(new Fact.JsonLibrary(facts.site(at), path))));
    packages
        .find("posener/complete", "willabides/kongplete", "alecthomas/kingpin", "jessevdk/go-flags")
        .ifPresent(at -> facts.add(at, Fact.Completions::new));
    colour(true, true, "fatih/color", "muesli/termenv");
    readLipgloss();
    if (packages.has("docopt/docopt-go", "docopt/docopt.go")) {
      outline
          .nodes("raw_string_literal")
          .forEach(
              text ->
                  UsageText.factsOf(Outline.unquote(text), facts.site(text)).forEach(facts::add));
    }
    colour(true, false, "gookit/color", "pterm/pterm");
    colour(
        false, false, "logrusorgru/aurora", "mgutz/ansi", "ttacon/chalk", "mitchellh/colorstring");
  }

  /** From its second version on it always colours, and leaves the rest to what prints the text. */
  private void readLipgloss() {
    Optional<Node> library = packages.find("charmbracelet/lipgloss", "charm.land/lipgloss");
    library.ifPresent(
        at ->
            facts.add(
                new Fact.Colour(
                    facts.site(at), !at.text().contains("/v2"), !at.text().contains("/v2"))));
    library
        .filter(
            at ->
                outline.calls().stream()
                    .flatMap(call -> call.paths().stream())
                    .anyMatch(path -> path.matches(".*lipgloss\\.[FS]?[pP]rint\\w*")))
        .or(() -> packages.find("charmbracelet/colorprofile", "charm.land/bubbletea"))
        .ifPresent(
            at -> {
              facts.add(new Fact.VariableRead(facts.site(at), "NO_COLOR"));
              facts.add(new Fact.TerminalTest(facts.site(at), false));
            });
  }

  /** Anywhere in the file, on a context, a connection or a client. */
  private boolean setsTimeout() {
    return outline.hasName(
            "WithTimeout",
            "WithDeadline",
            "SetTimeout",
            "SetDeadline",
            "SetReadDeadline",
            "ResponseHeaderTimeout")
        || outline.nodes("assignment_statement").stream()
            .anyMatch(assignment -> assignment.textOf("left").endsWith(".Timeout"));
  }

  /** The clients that no call makes. */
  private void readClientValues(List<StructLiteral> literals, boolean timed) {
    literals.stream()
        .filter(literal -> literal.type().equals("net/http.Client"))
        .forEach(
            client ->
                facts.add(new Fact.Client(facts.site(client.node()), timed || hasTimeout(client))));
    outline.nodes("selector_expression").stream()
        .filter(this::storesDefaultClient)
        .forEach(client -> facts.add(new Fact.Client(facts.site(client), timed)));
  }

  /** In a field of a struct, through which other code makes its requests. */
  private boolean storesDefaultClient(Node name) {
    return Outline.holder(name).is("keyed_element")
        && packages.resolve(name).contains("net/http.DefaultClient");
  }

  /** By the signature that cobra or urfave/cli asks of an action. */
  private boolean isAction(Node function) {
    if (!function.textOf("result").matches("(?:error)?")) {
      return false;
    }
    String parameters =
        function.field("parameters").map(Node::children).orElse(List.of()).stream()
            .flatMap(parameter -> parameter.field("type").stream())
            .map(type -> type.is("pointer_type") ? type.first().orElse(type) : type)
            .map(type -> packages.resolve(type).stream().findFirst().orElse(type.text()))
            .collect(Collectors.joining(", "));
    return ACTIONS.contains(parameters);
  }

  private static boolean hasTimeout(StructLiteral client) {
    return client.field("Timeout").filter(timeout -> !timeout.text().equals("0")).isPresent();
  }

  private void colour(boolean heedsNoColor, boolean testsTerminal, String... paths) {
    packages
        .find(paths)
        .ifPresent(at -> facts.add(new Fact.Colour(facts.site(at), heedsNoColor, testsTerminal)));
  }

  private void readCall(CompiledCall call, boolean timed) {
    if (call.matches(SERVER)
        || call.isMethod("ListenAndServe", "ListenAndServeTLS")
        || acceptsConnections(call)) {
      facts.add(call.at(), Fact.Server::new);
    } else if (call.is("os/signal.Notify", "os/signal.NotifyContext") && coversSigterm(call)) {
      facts.add(call.at(), Fact.SigtermHandler::new);
    } else if (call.is("charmbracelet/bubbletea.NewProgram")
        && !outline.hasName("WithoutSignalHandler")) {
      facts.add(call.at(), Fact.SigtermHandler::new);
    } else if (call.matches(CLIENT) || usesDefaultClient(call)) {
      facts.add(new Fact.Client(facts.site(call.at()), timed));
    } else if (call.is("net.DialTimeout")) {
      facts.add(new Fact.Client(facts.site(call.at()), true));
    } else if (call.matches(BROWSER)) {
      facts.add(call.at(), Fact.Browser::new);
    } else if (call.is("os/exec.Command", "os/exec.CommandContext")) {
      StartedPrograms.read(call, call.isNamed("Command") ? 0 : 1, outline, facts);
    }
  }

  /** Listening alone may only look for a free port. */
  private boolean acceptsConnections(CompiledCall call) {
    return call.is("net.Listen", "crypto/tls.Listen") && outline.hasName("Accept", "Serve");
  }

  /** With no signal named, all are relayed. */
  private boolean coversSigterm(CompiledCall call) {
    return call.args().size() == 1
        || outline.mentions(call.node(), "sigterm")
        || call.args().stream()
            .anyMatch(
                signals ->
                    signals.is("variadic_argument")
                        && signals.first().flatMap(outline::bound).isEmpty());
  }

  private boolean usesDefaultClient(CompiledCall call) {
    return call.isMethod("Do", "Get", "Head", "Post", "PostForm")
        && call.receiver()
            .map(outline::value)
            .map(packages::resolve)
            .orElse(List.of())
            .contains("net/http.DefaultClient");
  }
}
