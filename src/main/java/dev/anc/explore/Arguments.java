package dev.anc.explore;

import dev.anc.evidence.Command;
import dev.anc.help.HelpOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The words of a call of one command, sorted into operands and options. */
record Arguments(List<String> operands, Map<String, String> options) {
  static Arguments of(Command command, List<String> args) {
    List<String> operands = new ArrayList<>();
    Map<String, String> options = new LinkedHashMap<>();
    Deque<String> path = new ArrayDeque<>(command.path());
    for (Iterator<String> words = args.iterator(); words.hasNext(); ) {
      String word = words.next();
      if (word.matches("--?\\p{L}.*")) {
        String[] parts = word.split("=", 2);
        boolean takesNext =
            words.hasNext()
                && command
                    .offer(word)
                    .filter(offer -> offer.option().arity() == HelpOption.Arity.REQUIRED)
                    .isPresent();
        options.put(parts[0], parts.length > 1 ? parts[1] : takesNext ? words.next() : "");
      } else if (word.equals(path.peek())) {
        path.pop();
      } else if (!word.equals("--")) {
        operands.add(word);
      }
    }
    return new Arguments(operands, options);
  }

  /** The word that it has in this place. */
  Optional<String> at(Slot slot) {
    return slot.position() >= 0
        ? operands.stream().skip(slot.position()).findFirst()
        : slot.spellings().stream()
            .map(options::get)
            .filter(value -> value != null && !value.isEmpty())
            .findFirst();
  }
}
