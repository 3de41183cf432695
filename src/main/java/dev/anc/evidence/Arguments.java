package dev.anc.evidence;

import dev.anc.help.HelpOption;
import dev.anc.text.Internal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;

/**
 * The words of a call of one command, sorted into operands and options.
 *
 * @param positions where each operand stands among the words
 */
@Internal
public record Arguments(
    List<String> operands, List<Integer> positions, Map<String, String> options) {

  public static Arguments of(Command command, List<String> args) {
    List<Integer> positions = new ArrayList<>();
    Map<String, String> options = new LinkedHashMap<>();
    Deque<Command> path = new ArrayDeque<>();
    command.lineage().filter(each -> !each.isRoot()).forEach(path::push);
    for (ListIterator<String> words = args.listIterator(); words.hasNext(); ) {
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
      } else if (!path.isEmpty() && path.element().isCalled(word)) {
        path.pop();
      } else if (!word.equals("--")) {
        positions.add(words.previousIndex());
      }
    }
    return new Arguments(positions.stream().map(args::get).toList(), positions, options);
  }

  public static Arguments of(Call call) {
    return of(call.command(), call.probe().args());
  }
}
