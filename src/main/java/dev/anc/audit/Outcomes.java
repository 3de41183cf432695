package dev.anc.audit;

import dev.anc.check.Steps;
import dev.anc.diagnose.Need;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.Exploration;
import dev.anc.evidence.Proof;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Run;
import dev.anc.probe.service.Address;
import dev.anc.probe.service.Exchange;
import dev.anc.scorecard.CommandNeed;
import dev.anc.scorecard.CommandOutcome;
import dev.anc.text.Printable;
import dev.anc.text.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says for each command whether it worked, and if not, what it needed. */
record Outcomes(Behavior tool, Exploration explored) {
  private static final Set<CommandNeed> UNEXPLAINED =
      Set.of(CommandNeed.CONFIG, CommandNeed.UNKNOWN);

  List<CommandOutcome> all() {
    return explored.commands().stream().map(this::of).toList();
  }

  private CommandOutcome of(Command command) {
    String path = Printable.line(command.words());
    Call call = explored.outcome(command).orElse(null);
    String limit = explored.stopped().get(command);
    if (call == null) {
      return new CommandOutcome(
          path,
          "not-called",
          null,
          limit == null ? CommandNeed.TIME : CommandNeed.MACHINE,
          "",
          limit == null ? "there was no time to call " + command.shown() : limit,
          null,
          List.of());
    }
    Lack lack = call.worked() ? null : lack(call, limit);
    return new CommandOutcome(
        path,
        Spelling.kebab(call.progress()),
        call.worked() ? Spelling.kebab(call.proof()) : null,
        lack == null ? null : lack.need(),
        lack == null ? "" : Printable.cut(lack.name(), 200),
        lack == null || lack.cause().isEmpty() ? seen(call) : seen(call) + "; " + lack.cause(),
        call.run().stopped() ? null : call.run().exitCode(),
        Steps.leadingTo(call.run(), tool));
  }

  /** {@code cause} is what lies behind the call's own failure, if anything does. */
  private record Lack(CommandNeed need, String name, String cause) {
    Lack(CommandNeed need) {
      this(need, "", "");
    }
  }

  private Lack lack(Call call, @Nullable String limit) {
    Exploration.Obstacle obstacle = explored.obstacles().get(call.command());
    if (limit != null) {
      return new Lack(CommandNeed.MACHINE, "", limit);
    }
    if (obstacle != null && obstacle.ofTheMachine()) {
      return new Lack(CommandNeed.MACHINE, "", obstacle.cause());
    }
    Lack own = ownLack(call);
    if (own.need() == CommandNeed.SERVER && !tool.hasStandIn()) {
      return new Lack(CommandNeed.MACHINE, "", tool.whyNoStandIn().orElseThrow());
    }
    Optional<String> untraced =
        UNEXPLAINED.contains(own.need()) ? tool.whyNoTracing() : Optional.empty();
    return obstacle == null
        ? untraced
            .map(
                why ->
                    new Lack(
                        own.need(),
                        own.name(),
                        "which files it looks for cannot be seen, since " + why))
            .orElse(own)
        : new Lack(own.need(), own.name(), "before it, " + obstacle.cause());
  }

  private static Lack ownLack(Call call) {
    if (call.proof() == Proof.ASKS || call.proof() == Proof.WAITS) {
      return new Lack(CommandNeed.ANSWER);
    }
    if (call.proof() == Proof.LACKED_INPUT) {
      return new Lack(CommandNeed.INPUT);
    }
    Optional<String> guessed = guessedRoute(call);
    if (guessed.isPresent()
        && (call.completed()
            || call.diagnosis().needs().stream()
                .limit(1)
                .allMatch(Need.ServerAnswer.class::isInstance))) {
      return new Lack(CommandNeed.SERVER_ANSWER, guessed.get(), "");
    }
    if (call.completed() && !call.diagnosis().wantsSetUp()) {
      return new Lack(CommandNeed.EVIDENCE);
    }
    return call.diagnosis().needs().stream()
        .findFirst()
        .map(Outcomes::lack)
        .orElse(
            new Lack(
                call.run().stopped()
                    ? CommandNeed.END
                    : call.passedTheParser() ? CommandNeed.UNKNOWN : CommandNeed.ARGUMENTS));
  }

  /** The last request that got a made-up answer, as in {@code GET /items/{id}}. */
  private static Optional<String> guessedRoute(Call call) {
    return call.run().ownExchanges().stream()
        .filter(each -> each.source() == Exchange.Source.GUESS)
        .reduce((earlier, later) -> later)
        .map(each -> Address.of(each.request()).route());
  }

  private static Lack lack(Need need) {
    if (need instanceof Need.MissingFile file) {
      return new Lack(CommandNeed.FILE, file.path(), "");
    }
    if (need instanceof Need.Variable variable) {
      return new Lack(CommandNeed.VARIABLE, variable.name(), "");
    }
    if (need instanceof Need.SetUp step) {
      return new Lack(CommandNeed.SET_UP, String.join(" ", step.args()), "");
    }
    if (need instanceof Need.MissingProgram program) {
      return new Lack(CommandNeed.PROGRAM, Quote.withoutPaths(program.name()), "");
    }
    return new Lack(UNNAMED.getOrDefault(need.getClass(), CommandNeed.ARGUMENTS));
  }

  private static final Map<Class<? extends Need>, CommandNeed> UNNAMED =
      Map.ofEntries(
          Map.entry(Need.Config.class, CommandNeed.CONFIG),
          Map.entry(Need.Credential.class, CommandNeed.CREDENTIAL),
          Map.entry(Need.Repository.class, CommandNeed.REPOSITORY),
          Map.entry(Need.Existing.class, CommandNeed.RECORD),
          Map.entry(Need.Input.class, CommandNeed.INPUT),
          Map.entry(Need.Answer.class, CommandNeed.ANSWER),
          Map.entry(Need.Editor.class, CommandNeed.ANSWER),
          Map.entry(Need.Terminal.class, CommandNeed.ANSWER),
          Map.entry(Need.Network.class, CommandNeed.SERVER),
          Map.entry(Need.ServerAnswer.class, CommandNeed.SERVER_ANSWER),
          Map.entry(Need.Machine.class, CommandNeed.MACHINE));

  private static String seen(Call call) {
    Run run = call.run();
    String said =
        call.diagnosis().message().isEmpty() && !call.worked()
            ? run.message()
            : call.diagnosis().message();
    return run.command()
        + " "
        + run.ending()
        + (Quote.line(said).isEmpty() ? "" : ": " + Quote.of(said));
  }
}
