package dev.anc.check.p6;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.Quote;
import dev.anc.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

final class UsesUsualNames extends BehavioralCheck {
  /** The usual word, and the synonyms that nobody would guess. */
  private static final Map<String, Set<String>> SYNONYMS =
      Map.of(
          "list", Words.set("enumerate enum showall listall itemize"),
          "show", Words.set("gimme grab retrieve obtain reveal"),
          "create", Words.set("conjure fabricate craft summon"),
          "update", Words.set("tweak mutate revise"),
          "delete",
              Words.set(
                  "nuke obliterate annihilate eradicate expunge exterminate zap yeet banish eliminate"),
          "--quiet", Words.set("--hush --shh --shush --be-quiet"),
          "--verbose", Words.set("--chatty --noisy --talkative --loud --wordy"),
          "--yes", Words.set("--yolo --just-do-it --sure --no-questions-asked"));

  UsesUsualNames() {
    super(
        Rule.may("p6-standard-names", "Uses the usual names")
            .covers("p6-may-standard-names")
            .why("An agent guesses `list` and `delete` rightly without reading any help.")
            .how(
                "Looks among commands and options for an unusual synonym with no usual name beside it. Words of the tool's own field are fine.")
            .blindSpot("Synonyms that are not on its short list.")
            .fix(
                "Use `list`, `show` or `get`, `create` or `add`, `update` and `delete`, and keep your own word as an alias."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    CommandTree commands = tool.commands();
    if (!commands.hasSubcommands()) {
      return Outcome.notApplicable("it has no subcommands");
    }
    for (Command parent : commands.all().toList()) {
      List<String> names =
          Stream.concat(
                  parent.children().stream()
                      .flatMap(
                          child ->
                              Stream.concat(
                                  Stream.of(child.name()), child.listing().aliases().stream())),
                  parent.page().options().stream().flatMap(option -> option.names().stream()))
              .toList();
      for (String name : names) {
        Optional<String> usual =
            SYNONYMS.keySet().stream()
                .filter(
                    word ->
                        SYNONYMS.getOrDefault(word, Set.of()).contains(name)
                            && !names.contains(word))
                .findFirst();
        if (usual.isPresent() && !tool.vocabulary().domainVerbs().contains(name)) {
          return Outcome.lacking(
                  "`" + name + "` stands where `" + usual.get() + "` is usual", parent)
              .inferred();
        }
      }
    }
    return Outcome.inferred(
        "no unusual synonym among " + Quote.count(commands.subcommands().count(), "command"));
  }
}
