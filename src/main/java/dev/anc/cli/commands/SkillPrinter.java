package dev.anc.cli.commands;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.cli.options.Invocation;
import dev.anc.report.Format;
import dev.anc.skill.Outcome;
import dev.anc.text.Json;
import dev.anc.text.Printable;
import dev.anc.text.Spelling;
import java.util.List;

/** Prints what a skill command did, and then ends it with its first failure, if there is one. */
record SkillPrinter(Invocation invocation, String verb, boolean dryRun) {
  int one(Outcome outcome) {
    if (invocation.output().format().isMachine()) {
      invocation.printJson(envelope(outcome));
    } else if (outcome.failure() == null) {
      printLine(outcome);
    }
    return end(List.of(outcome));
  }

  int many(List<Outcome> outcomes) {
    if (!invocation.output().format().isMachine()) {
      outcomes.forEach(this::printLine);
    } else if (invocation.output().format() != Format.JSON) {
      outcomes.forEach(outcome -> invocation.printJson(envelope(outcome)));
    } else {
      ObjectNode answer = Json.object().put("action", "skill-" + verb);
      answer.putArray("results").addAll(outcomes.stream().map(this::envelope).toList());
      invocation.printJson(answer);
    }
    return end(outcomes);
  }

  private static int end(List<Outcome> outcomes) {
    for (Outcome outcome : outcomes) {
      if (outcome.failure() != null) {
        throw outcome.failure().error();
      }
    }
    return 0;
  }

  private ObjectNode envelope(Outcome outcome) {
    Outcome.Failure failure = outcome.failure();
    ObjectNode envelope =
        Json.object()
            .put("action", "skill-" + verb)
            .put("host", outcome.host().key())
            .put("mode", dryRun ? "dry-run" : "install")
            .put("command", outcome.command())
            .put("destination", outcome.destination().toString())
            .put("destination_status", Spelling.kebab(outcome.found()))
            .put("status", failure == null ? "success" : "error");
    if (dryRun) {
      envelope.put("would_succeed", failure == null);
    }
    return failure == null
        ? envelope.put("changed", outcome.changed())
        : envelope
            .put("reason", Spelling.kebab(failure.reason()))
            .put("message", failure.error().getMessage());
  }

  private void printLine(Outcome outcome) {
    if (outcome.failure() != null || !invocation.output().quiet) {
      invocation
          .console()
          .print(Printable.line(outcome.host().key() + ": " + told(outcome)) + "\n");
    }
  }

  private String told(Outcome outcome) {
    if (outcome.failure() != null) {
      return (dryRun ? "would fail: " : "failed: ") + outcome.failure().error().getMessage();
    }
    String what = outcome.destination() + " (source: " + outcome.source() + ")";
    if (!outcome.changed()) {
      return "up to date: " + what;
    }
    return (dryRun ? "would write " : "wrote ") + what;
  }
}
