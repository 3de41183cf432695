package dev.anc.check.api;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Secrets;
import dev.anc.probe.Probe;
import dev.anc.text.Escapes;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

final class NamesItsCredentials extends BehavioralCheck {
  private static final Pattern VARIABLE = Pattern.compile("\\b[A-Z][A-Z0-9]*+(?:_[A-Z0-9]++)++\\b");

  NamesItsCredentials() {
    super(
        Rule.must("api-auth", "auth names the variables and never prints them")
            .why(
                "An agent must learn which variable to ask for, without a key ever entering its transcript.")
            .how(
                "`auth` must name variables. A marker in the secret ones must show neither there nor in a dry run.")
            .blindSpot("Encoded secrets, as in a Basic header.")
            .fix(
                "Let `auth` print each scheme's variable and whether it is set, never its value. Redact credentials in the headers and URL of a dry run."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    Run auth = tool.run(Probe.of("auth"));
    if (!auth.succeeded()) {
      return Outcome.fault(auth, auth.outcome(), Repro.Show.EXIT_CODE);
    }
    List<String> named =
        VARIABLE
            .matcher(Escapes.withoutPiledMarks(auth.out()))
            .results()
            .map(MatchResult::group)
            .distinct()
            .limit(50)
            .toList();
    if (named.isEmpty()) {
      return Outcome.fault(auth, "names no environment variable", Repro.Show.OUTPUT);
    }
    List<String> secrets =
        named.stream()
            .filter(name -> Secrets.isSecretName(name) || name.matches(".*_(?:KEY|AUTH)"))
            .toList();
    if (secrets.isEmpty()) {
      return Outcome.declared(
          auth.command() + " names " + Quote.list(named) + ", none of them a secret");
    }
    Api api = new Api(tool);
    Map<String, String> marked =
        secrets.stream().collect(Collectors.toMap(name -> name, name -> Secrets.MARKER));
    Stream<Probe> dryRuns =
        tool.sandboxed()
            ? api.rehearse(api.sample()).stream().map(Run::probe)
            : api.declaredCalls().stream().map(trial -> trial.plus("--dry-run").probe());
    List<Run> runs =
        tool.runAll(
            Stream.concat(Stream.of(auth.probe()), dryRuns).map(probe -> probe.withEnv(marked)));
    return runs.stream()
        .filter(run -> run.text().contains(Secrets.MARKER))
        .findFirst()
        .<Outcome>map(
            run ->
                Outcome.fault(run, "prints the value of " + Quote.list(secrets), Repro.Show.OUTPUT))
        .orElseGet(
            () ->
                Outcome.observed(
                    "it names "
                        + Quote.list(secrets)
                        + ", and a marker there appears in none of "
                        + Quote.count(runs.size(), "run")));
  }
}
