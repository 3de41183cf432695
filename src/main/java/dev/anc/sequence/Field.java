package dev.anc.sequence;

import dev.anc.evidence.Offer;
import dev.anc.probe.Probe;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.List;

/** A place in a call that may take any text. */
public sealed interface Field {
  /** As help has it. */
  String name();

  String description();

  /** The call with this value in the place. */
  Probe set(Probe call, String value);

  /** The call without this place, if it can be left out. */
  default Probe unset(Probe call) {
    return call;
  }

  /** The same for {@code TITLE} and {@code --title}. */
  default String key() {
    return Words.kebab(name());
  }

  /** It is counted from the end of the call, so that options can be put before it. */
  record Operand(String name, String description, int fromTheEnd) implements Field {
    /** Of {@code key=value}, only the value is replaced. */
    @Override
    public Probe set(Probe call, String value) {
      List<String> args = new ArrayList<>(call.args());
      String old = args.get(args.size() - fromTheEnd);
      args.set(args.size() - fromTheEnd, old.substring(0, old.indexOf('=') + 1) + value);
      return call.withArgs(args);
    }
  }

  record Option(Offer offer) implements Field {
    @Override
    public String name() {
      return offer.option().name();
    }

    @Override
    public String description() {
      return offer.option().description();
    }

    @Override
    public Probe set(Probe call, String value) {
      return add(unset(call), value);
    }

    @Override
    public Probe unset(Probe call) {
      List<String> args = new ArrayList<>(call.args());
      for (int i = args.size() - 1; i >= 0; i--) {
        if (offer.isSetIn(List.of(args.get(i)))) {
          args.subList(i, Math.min(args.size(), args.get(i).contains("=") ? i + 1 : i + 2)).clear();
        }
      }
      return call.withArgs(args);
    }

    /** The call with the option once more. */
    public Probe add(Probe call, String value) {
      return offer.placedIn(call, offer.with(value));
    }
  }
}
