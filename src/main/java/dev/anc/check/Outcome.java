package dev.anc.check;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.Exploration;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.text.Internal;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a check found. The engine turns it into a row. */
public sealed interface Outcome {
  /** The good property holds. */
  record Met(String evidence, Confidence confidence) implements Outcome {}

  /** It does not hold. */
  record Missed(
      String evidence,
      Confidence confidence,
      @Nullable String repro,
      List<Location> locations,
      List<Fault> faults)
      implements Outcome {
    /** A miss of the tool as a whole. */
    public Missed(
        String evidence, Confidence confidence, @Nullable String repro, List<Location> locations) {
      this(evidence, confidence, repro, locations, List.of());
    }

    /** Its faults. A miss that names none stands as one. */
    @Internal
    public List<Fault> allFaults() {
      return faults.isEmpty()
          ? List.of(new Fault(Fault.MISSED, Finding.Impact.LACKS, evidence, "", null, repro, null))
          : faults;
    }

    /** The same miss, resting on names or wording. */
    public Missed inferred() {
      return new Missed(evidence, Confidence.LOW, repro, locations, faults);
    }
  }

  /** The subject of the check is absent. */
  record NotApplicable(String reason) implements Outcome {}

  /** The subject may be there and could not be tested. The reason says what would change that. */
  record Unverified(String reason) implements Outcome {}

  /** Met, and seen in a run. */
  static Outcome observed(String evidence) {
    return new Met(evidence, Confidence.HIGH);
  }

  /** Met by what help, a manifest or the source says. */
  static Outcome declared(String evidence) {
    return new Met(evidence, Confidence.MEDIUM);
  }

  /** Met as far as names and wording tell. */
  static Outcome inferred(String evidence) {
    return new Met(evidence, Confidence.LOW);
  }

  /** Missed in this run. The evidence is the command followed by {@code what}. */
  static Missed fault(Run run, String what, Repro.Show show) {
    return missed(Fault.lacks(Fault.MISSED, run, what, show));
  }

  /** Missed by this fault, seen in a run. */
  @Internal
  static Missed missed(Fault fault) {
    return missed(List.of(fault), Confidence.HIGH);
  }

  /** Missed by these faults. Those that break an agent go first. */
  @Internal
  static Missed missed(List<Fault> faults, Confidence confidence) {
    List<Fault> ranked = faults.stream().sorted(Comparator.comparing(Fault::impact)).toList();
    return new Missed(ranked.get(0).seen(), confidence, ranked.get(0).repro(), List.of(), ranked);
  }

  /** Missed because this run had to fail, and exited 0 or did not end. */
  static Missed didNotFail(Run run) {
    return missed(Fault.accepted(run));
  }

  /** Missed because this run gave no result: by {@code what} if it exited 0, else by its ending. */
  static Missed noResult(Run run, String what) {
    return fault(run, run.succeeded() ? what : run.outcome(), Repro.Show.EXIT_CODE);
  }

  /** Missed because the help of this command does not offer something. */
  static Missed lacking(String evidence, Command command) {
    return missed(List.of(Fault.inHelp(Fault.MISSED, evidence, command)), Confidence.MEDIUM);
  }

  /** Missed because no help page offers something, unless help lists too little to tell. */
  static Outcome notOffered(String what, CommandTree commands) {
    if (commands.isSignpost()) {
      return unverified(
          "`--help` only points to other documents; list the options there, so that "
              + what
              + " can be looked for");
    }
    return lacking(
        "no " + what.replaceFirst("^an? ", "") + " in " + commands.extent(), commands.root());
  }

  /** For a tool with no sign of network use. Commands that never got to work may yet use it. */
  @Internal
  static Outcome noNetworkUse(Behavior tool) {
    Exploration explored = tool.explored();
    long idle = explored.commands().size() - explored.completing().count();
    return explored.commands().size() > 1 && idle * 2 > explored.commands().size()
        ? unverified(
            "no call tried the network, but "
                + idle
                + " of "
                + Quote.count(explored.commands().size(), "command")
                + " could not be made to work; declare a scenario in .anc.toml")
        : notApplicable("nothing shows that it uses the network");
  }

  /** Missed because the project lacks something. */
  static Missed absent(String evidence) {
    return new Missed(evidence, Confidence.MEDIUM, null, List.of());
  }

  /** Missed at a line of one of the project's files. */
  static Missed missedIn(String path, int line, String evidence) {
    return new Missed(evidence, Confidence.MEDIUM, null, List.of(new Location(path, line, 1, "")));
  }

  /** The same outcome, with more words at the end of its evidence. */
  default Outcome noting(String more) {
    if (this instanceof Met met) {
      return new Met(met.evidence() + more, met.confidence());
    }
    if (this instanceof Missed missed) {
      return new Missed(
          missed.evidence() + more,
          missed.confidence(),
          missed.repro(),
          missed.locations(),
          missed.faults());
    }
    return this instanceof NotApplicable absent
        ? notApplicable(absent.reason() + more)
        : unverified(((Unverified) this).reason() + more);
  }

  static Outcome notApplicable(String reason) {
    return new NotApplicable(reason);
  }

  static Outcome unverified(String reason) {
    return new Unverified(reason);
  }
}
