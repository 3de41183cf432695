package dev.anc.check;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.Offer;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.help.HelpOption;
import dev.anc.text.Internal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** An option that help lists counts only if the parser accepts it. */
@Internal
public final class Refusals {
  private Refusals() {}

  /** The miss, if the parser refuses some of these. Only exploring tries that. */
  public static Optional<Outcome> among(Behavior tool, Stream<Offer> offers) {
    Map<Command, Offer> byCommand = new LinkedHashMap<>();
    offers
        .distinct()
        .forEach(
            offer ->
                tool.explored()
                    .furthest()
                    .filter(
                        call ->
                            call.command().lineage().anyMatch(offer.command()::equals)
                                && offer.isPromisedFor(call.command())
                                && !call.run().stopped())
                    .findFirst()
                    .ifPresent(call -> byCommand.putIfAbsent(call.command(), offer)));
    Stream<Call> calls =
        tool.explored().furthest().filter(call -> byCommand.containsKey(call.command()));
    return Survey.sampling(
            tool,
            calls,
            call -> judge(tool, call, Objects.requireNonNull(byCommand.get(call.command()))))
        .miss();
  }

  private static Judgement judge(Behavior tool, Call call, Offer offer) {
    HelpOption option = offer.option();
    List<String> words = offer.on(option.choices().stream().findFirst().orElse("1"));
    Run run = tool.trials().runWith(call.trial(), offer, words);
    return run.diagnosis().refuses(option.name()) ? refused(run) : Judgement.held(run);
  }

  public static Fault refused(Run run) {
    return Fault.breaks(
            "option-refused",
            run,
            "refuses an option that its help lists: " + Quote.of(run.diagnosis().message()),
            Repro.Show.EXIT_CODE)
        .fix("Make the parser accept the option in this command, or take it out of the help.");
  }
}
