package dev.anc.sequence;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.JsonRun;
import dev.anc.probe.Probe;

/** A call that prints a part of the state: as it was found, and in JSON if it can. */
public record Read(Call call, Probe best) {

  public static Read of(Behavior tool, Call call) {
    JsonRun json = JsonRun.of(call.trial(), tool.json().inJsonMode(call.trial()));
    return new Read(
        call, json.run().succeeded() && json.isStructured() ? json.run().probe() : call.probe());
  }

  public Command command() {
    return call.command();
  }

  /** The same without its JSON option. */
  public Read asText() {
    return new Read(call, call.probe());
  }
}
