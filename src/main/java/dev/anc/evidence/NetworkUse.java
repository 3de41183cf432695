package dev.anc.evidence;

import dev.anc.help.HelpOption;
import dev.anc.target.Scenario;
import dev.anc.text.Words;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Signs that a tool makes requests over a network. */
public final class NetworkUse {
  private static final Pattern CLIENT_OPTION =
      Pattern.compile(
          "(?:https?-)?proxy|(?:api|base|server|index|registry|endpoint)-ur[li]|endpoint|api-(?:key|token|host)|insecure(?:-.*)?|ca-?cert(?:ificate)?|user-agent|offline");

  private static final Pattern URL_OPERAND = Words.prose("^ur[li]s?$");

  /** These name a peer only where their value is a URL: a host may also be one to listen on. */
  private static final Pattern PEER_OPTION =
      Pattern.compile("(?:\\w+-?)?server|host|remote|registry");

  private static final Pattern NAMES_A_SERVICE =
      Words.prose(
          "\\b(?:ur[li]|address|host ?name) of (?:the |an? |your )?(?:[\\w.-]+ ){0,3}(?:server|cluster|api|instance|service)\\b|\\b(?:server|cluster|api|instance) ur[li]\\b|\\b(?:server|host|cluster) to connect to\\b");

  private static final Pattern TRANSFERS =
      Words.prose(
          "^(?:upload|download)s? |\\b(?:on|from|to) (?:the |an? )?(?:\\w+ )?(?:registry|remote server)\\b");

  private NetworkUse() {}

  /** The plainest sign, as words for evidence; empty if there is none. */
  public static Optional<String> sign(Behavior tool) {
    if (tool.explored().staysOffline()) {
      return Optional.empty();
    }
    CommandTree commands = tool.commands();
    Stream<String> scenarios =
        tool.trials().declared(Scenario.Kind.values()).stream()
            .filter(trial -> trial.probe().backend() != null)
            .map(trial -> "a scenario has a backend");
    Stream<String> options =
        commands
            .offers()
            .filter(offer -> isOfAClient(offer.option()))
            .map(offer -> "help offers " + offer.shown());
    Stream<String> signIns =
        commands.leaves(CommandRole.SIGN_IN).stream().map(command -> "it has " + command.shown());
    Stream<String> urls =
        commands
            .all()
            .filter(
                command ->
                    command.operands().stream()
                        .anyMatch(operand -> URL_OPERAND.matcher(operand.name()).find()))
            .map(command -> command.shown() + " takes a URL");
    Stream<String> requests =
        tool.explored()
            .furthest()
            .filter(call -> asks(tool, call) && !tool.help().seen().traces().triedNetwork())
            .map(call -> call.command().shown() + " makes a request");
    Stream<String> summaries =
        commands
            .subcommands()
            .filter(command -> TRANSFERS.matcher(command.summary()).find())
            .map(command -> "the summary of " + command.shown() + " says so");
    return Stream.of(scenarios, requests, urls, options, signIns, summaries)
        .flatMap(signs -> signs)
        .findFirst();
  }

  /** Where it could not be run with a server, a try at the network has to do. */
  private static boolean asks(Behavior tool, Call call) {
    boolean hadNoServer =
        !tool.hasStandIn() || tool.explored().stopped().containsKey(call.command());
    return !call.run().ownRequests().isEmpty()
        || (hadNoServer && call.run().seen().traces().triedNetwork());
  }

  private static boolean isOfAClient(HelpOption option) {
    return option.isNamed(CLIENT_OPTION)
        || (option.takesValue() && NAMES_A_SERVICE.matcher(option.description()).find())
        || (URL_OPERAND.matcher(option.valueName()).find() && option.isNamed(PEER_OPTION));
  }
}
