package dev.anc.check.source;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.ProjectFiles;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Sources;
import dev.anc.source.Fact;
import java.util.List;
import java.util.regex.Pattern;

final class ClientsHaveTimeouts extends SourceCheck {
  private static final Pattern TALKS =
      Pattern.compile(
          "^(?!@types/).*(?:(?:rest|http|api|kafka)-?clients?\\b|\\baws-sdk|\\bgrpc\\b|\\boctokit\\b|[-:/]http$)|^(?:requests|httpx|aiohttp|urllib3|axios|got|node-fetch|undici|reqwest|ureq|okhttp|retrofit)$");

  ClientsHaveTimeouts() {
    super(
        Rule.must("p6-timeout", "Network clients have a timeout")
            .covers("p6-must-timeout-network")
            .why("Most HTTP libraries wait for ever by default, and the agent with them.")
            .how(
                "Finds where a network client is made or a default one is used. A timeout must be set in that file, or be the library's default; for the JDK's `HttpClient`, on a request in any file. A limit on connecting alone does not count, except for a bare socket.")
            .blindSpot(
                "A timeout that another file applies, and clients of libraries that anc does not know.")
            .fix(
                "Set a timeout for the whole request where the client is made, and take its value from a `--timeout` option that has a default. Give the option a variable, and show that and the default in the help."));
  }

  @Override
  protected Outcome judge(Sources sources, ProjectFiles project) {
    List<Fact.Client> clients = sources.all(Fact.Client.class);
    if (clients.isEmpty()) {
      return project.dependencies().stream()
          .filter(TALKS.asPredicate())
          .findFirst()
          .map(
              library ->
                  Outcome.unverified(
                      "it depends on "
                          + library
                          + ", whose clients anc cannot read; see p6-network-timeout"))
          .orElse(Outcome.notApplicable("no network client in " + extent(sources)));
    }
    boolean timesRequests = sources.has(Fact.TimedRequest.class);
    List<Fact.Client> patient =
        clients.stream()
            .filter(client -> !client.hasTimeout() && !(client.timedByRequest() && timesRequests))
            .toList();
    return patient.isEmpty()
        ? Outcome.declared("a timeout for " + Quote.count(clients.size(), "network client"))
        : missedAt(
            "no timeout for "
                + patient.size()
                + " of "
                + Quote.count(clients.size(), "network client"),
            patient);
  }
}
