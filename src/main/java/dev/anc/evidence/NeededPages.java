package dev.anc.evidence;

import dev.anc.help.HelpOperand;
import dev.anc.help.HelpOption;
import dev.anc.help.HelpPage;
import dev.anc.text.Words;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The help pages that a few commands need: their own, and those of the commands that may set them
 * up or show their work.
 *
 * @param judged the paths of those commands; with none, every page is needed
 * @param pages their own pages, whose operands may name other kinds of record
 */
record NeededPages(List<List<String>> judged, List<HelpPage> pages) {
  private static final Set<String> PREPARES =
      Words.set(
          "init initialize initialise setup bootstrap quickstart configure login new create make generate insert add import register put set save store backup commit tag start");

  boolean include(Command command) {
    List<String> path = command.path();
    List<String> words = Words.of(command.name());
    boolean mayServe =
        !Collections.disjoint(words, PREPARES) || CommandRole.soundsReadOnly(command.name());
    return judged.isEmpty()
        || judged.stream().anyMatch(own -> opens(own, path) || opens(path, own))
        || mayServe
        || words.stream().anyMatch(this::isNamed);
  }

  private boolean isNamed(String word) {
    return pages.stream()
        .flatMap(
            page ->
                Stream.concat(
                    page.operands().stream().map(HelpOperand::name),
                    page.options().stream().filter(HelpOption::required).map(HelpOption::name)))
        .flatMap(name -> Words.of(name).stream())
        .anyMatch(noun -> word.equals(noun) || word.equals(noun + "s"));
  }

  private static boolean opens(List<String> path, List<String> start) {
    return Collections.indexOfSubList(path, start) == 0;
  }
}
