package dev.anc.sequence;

import dev.anc.evidence.Arguments;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.JsonRun;
import dev.anc.probe.Probe;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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

  /**
   * With the write's own word in each operand that has the same name, as in {@code set KEY} and
   * {@code get KEY}.
   */
  Read askingFor(Call write) {
    List<String> given = Arguments.of(write).operands();
    List<String> own = Arguments.of(call).operands();
    Map<String, String> words = new HashMap<>();
    for (int i = 0; i < own.size(); i++) {
      for (int j = 0; j < given.size(); j++) {
        if (Fields.operand(call, i).key().equals(Fields.operand(write, j).key())) {
          words.putIfAbsent(own.get(i), given.get(j));
        }
      }
    }
    return new Read(
        call,
        best.withArgs(best.args().stream().map(word -> words.getOrDefault(word, word)).toList()));
  }
}
