package dev.anc.sequence;

import dev.anc.evidence.Arguments;
import dev.anc.evidence.Call;
import dev.anc.evidence.Ids;
import dev.anc.probe.Probe;
import java.util.List;
import java.util.Optional;

/**
 * A planted record, and a call of another command that names it.
 *
 * @param name its mark, or an id that its write printed
 */
public record Handle(Link maker, Step planted, Call call, String name) {

  /** The call's last operand is what names a record. */
  public static Optional<Handle> of(Link maker, String mark, Call call) {
    List<String> operands = Arguments.of(call).operands();
    if (operands.isEmpty()) {
      return Optional.empty();
    }
    String found = operands.get(operands.size() - 1);
    return maker
        .shows(mark)
        .flatMap(
            planted -> {
              String id =
                  Ids.renamed(Probe.of(found), maker.write().run(), planted.run()).args().get(0);
              boolean isById = Ids.printedBy(maker.write().run()).contains(found);
              boolean isByName =
                  maker.write().probe().args().contains(found)
                      && !planted.run().probe().args().contains(found);
              return Optional.of(new Handle(maker, planted, call, isById ? id : mark))
                  .filter(handle -> isById || isByName);
            });
  }

  /** The call on this record, right after it was made. */
  public Probe probe() {
    return naming(name);
  }

  /** The same with another name in that place. */
  public Probe naming(String other) {
    return planted.then(
        Fields.operand(call, Arguments.of(call).operands().size() - 1).set(call.probe(), other));
  }
}
