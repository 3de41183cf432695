package dev.anc.explore;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Complaints;
import dev.anc.evidence.Run;
import dev.anc.probe.Backend;
import dev.anc.text.Futures;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Calls that ought to fail, made from the one that got furthest. */
final class Provocations {
  private static final String ABSENT = Behavior.MADE_UP + "-thing";
  private static final int MAX_OPERANDS = 2;

  private final Solver solver;
  private final Values values;

  Provocations(Solver solver, Values values) {
    this.solver = solver;
    this.values = values;
  }

  /** The stand-in server knows every record, so a command that asks it is left out. */
  Stream<Call> missingInput(Solver.Solution solution) {
    Run run = solution.best().run();
    if (run.stopped() || !run.ownRequests().isEmpty() || Complaints.isBadUsage(run)) {
      return Stream.empty();
    }
    Draft given = solution.draft();
    Draft draft =
        given.operands().isEmpty() && !given.command().operands().isEmpty()
            ? values.withNextOperand(given)
            : given;
    return draft
        .values()
        .filter(Value::names)
        .distinct()
        .limit(MAX_OPERANDS)
        .map(value -> draft.replacing(value, Value.of(absent(value.word()))))
        .flatMap(changed -> solver.call(changed, Call.Aim.MISSING_INPUT).stream());
  }

  /** Of the same form, so that the parser lets it through. */
  private static String absent(String word) {
    if (word.matches("\\d+")) {
      return "987654";
    }
    return word.matches("[0-9a-f-]{6,}")
        ? word.replaceAll("[0-9a-f]", "e")
        : ABSENT + word.replaceFirst("^.*?(\\.\\w{1,5})?$", "$1");
  }

  /** With {@code everyFailure}, also with no network and with 401, which mostly end as 500 does. */
  List<Call> failingServer(Solver.Solution solution, boolean everyFailure) {
    Run run = solution.best().run();
    boolean workedOffline =
        run.probe().backend() == null
            && run.seen().traces().triedNetwork()
            && solution.best().worked();
    if (run.ownRequests().isEmpty() && !workedOffline) {
      return List.of();
    }
    Draft draft = solution.draft();
    List<Setting> settings =
        new ArrayList<>(List.of(draft.setting().withServer(new Backend.Answers(500))));
    if (everyFailure) {
      settings.add(draft.setting().withServer(new Backend.Answers(401)));
      settings.add(draft.setting().withServer(null));
    }
    return Futures.each(
            settings, setting -> solver.call(draft.in(setting), Call.Aim.FAILING_SERVER))
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }
}
