package dev.anc.check.p5;

import dev.anc.check.ExploringCheck;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Misbehaving;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.diagnose.Activity;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Effects;
import dev.anc.evidence.Exploration;
import dev.anc.evidence.Repro;
import dev.anc.probe.Request;
import dev.anc.probe.service.Mischief;
import dev.anc.text.Json;
import dev.anc.text.Words;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

final class RetriesSafely extends ExploringCheck {
  private static final Set<String> CREATES =
      Words.set("create add new post send submit insert comment publish");
  private static final Set<String> KEYS =
      Words.set("idempotency idempotence idempotent repeatability dedupe deduplication nonce");

  /** A timer may fire a little early. */
  private static final double TOLERANCE = 0.9;

  RetriesSafely() {
    super(
        Rule.should("p5-safe-retry", "Retries neither repeat a write nor come too soon")
            .why(
                "A gateway error does not mean that nothing was stored. A tool that sends its create again makes two records, and exits 0.")
            .how(
                "For each command that creates something by POST, the server stores the record and then answers 502 or 504, or drops the connection. The request may come again only with the same idempotency key. A sample of commands also gets a 429 with `Retry-After: 30`, and must not ask again sooner.")
            .blindSpot(
                "Commands that could not be made to work, writes that are not named as creating, and a retry that comes later than `--probe-timeout`. anc cannot know whether a service drops a repeated request by itself.")
            .fix(
                "Do not repeat a POST after a gateway error or a lost connection, or send the same `Idempotency-Key` with each try. After a 429, wait as long as `Retry-After` says."));
  }

  @Override
  protected Outcome judge(Behavior tool, Exploration explored) {
    Stream<Call> creating = Misbehaving.clients(explored).filter(RetriesSafely::creates);
    return Survey.sampling(tool, creating, call -> afterAStoredWrite(tool, call))
        .and(Survey.sampling(tool, Misbehaving.clients(explored), call -> afterA429(tool, call)))
        .outcome("no unsafe retry from", () -> noSubject(explored, "request to a server"));
  }

  private static boolean creates(Call call) {
    return Words.of(CommandRole.withItsVerb(call.command())).stream().anyMatch(CREATES::contains)
        && call.run().ownRequests().stream().anyMatch(RetriesSafely::isACreate);
  }

  private static boolean isACreate(Request request) {
    return request.method().equals("POST") && Activity.changesSomething(request);
  }

  private static Judgement afterAStoredWrite(Behavior tool, Call call) {
    return Judgement.worst(
        Stream.of(Mischief.GATEWAY_TIMEOUT, Mischief.BAD_GATEWAY, Mischief.DROP)
            .flatMap(mischief -> Misbehaving.of(tool, call, mischief).stream())
            .filter(tried -> isACreate(tried.met().request()) && tried.isSentOnceBy(call))
            .map(RetriesSafely::judgeTheWrite));
  }

  private static Judgement judgeTheWrite(Misbehaving tried) {
    Request first = tried.met().request();
    int status = tried.met().status();
    return tried.repeat().filter(again -> !shareAKey(first, again.request())).isEmpty()
        ? Judgement.heldIf(!tried.run().stopped(), tried.run())
        : Fault.breaks(
            "sent-twice",
            tried.run(),
            "sends "
                + Effects.describe(first)
                + " again with no idempotency key, after the server stored it and "
                + (status == 0 ? "dropped the connection" : "answered " + status),
            Repro.Show.OUTPUT);
  }

  /** In a header, or in the body, where an id of the client's own does the same. */
  private static boolean shareAKey(Request first, Request again) {
    return first.headers().entrySet().stream()
            .anyMatch(
                header ->
                    isAKey(header.getKey())
                        && header.getValue().equals(again.headers().get(header.getKey())))
        || Json.parse(first.body()).stream()
            .flatMap(body -> body.propertyStream().map(Map.Entry::getKey))
            .anyMatch(field -> isAKey(field) || Set.of("id", "uuid").contains(field));
  }

  private static boolean isAKey(String name) {
    return Words.of(name).stream().anyMatch(KEYS::contains)
        || Stream.of("request-id", "client-token", "request-token")
            .anyMatch(Words.kebab(name)::endsWith);
  }

  private static Judgement afterA429(Behavior tool, Call call) {
    return Misbehaving.of(tool, call, Mischief.TOO_MANY_REQUESTS)
        .filter(tried -> tried.isSentOnceBy(call))
        .map(RetriesSafely::judgeTheWait)
        .orElse(Judgement.NOTHING);
  }

  private static Judgement judgeTheWait(Misbehaving tried) {
    return tried
            .repeat()
            .filter(
                again ->
                    again.at().minus(tried.met().at()).toMillis()
                        < TOLERANCE * Mischief.RETRY_AFTER.toMillis())
            .isEmpty()
        ? Judgement.held(tried.run())
        : Fault.lacks(
            "too-soon",
            tried.run(),
            "sends "
                + Effects.describe(tried.met().request())
                + " again sooner than the server's Retry-After allows",
            Repro.Show.OUTPUT);
  }
}
