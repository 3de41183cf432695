package dev.anc.material;

import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Tells whether a document shows a call as one that works today. In doubt it does not. */
final class Currency {
  private static final Set<String> OF_ANOTHER_TIME =
      Words.set(
          """
          changelog changelogs changes history news releases releasenotes relnotes whatsnew migration
          migrating upgrade upgrading proposal proposals rfc rfcs adr adrs decisions design designs plan
          plans roadmap todo ideas blog blogs posts announcements archive archived legacy deprecated
          deprecations old unreleased drafts versioned research specs
          """);

  private static final Set<String> MARKS =
      Words.set(
          """
          old older legacy removed deprecated deprecation deprecations obsolete formerly previously
          renamed replaced superseded dropped planned proposed proposal future roadmap upcoming todo
          someday hypothetical imagine wrong incorrect bad invalid typo mistyped misspelled unknown
          unrecognized unsupported nonexistent alias aliases aliased plugin plugins extension extensions
          addon addons changelog unreleased breaking
          """);

  private static final List<String> PHRASES =
      Stream.of(
              "no longer,used to be,not yet,coming soon,instead of,rather than,there is no,there s no",
              "has no,no such,plug in,plug ins,add on,not work,t work,not exist,t exist,not supported",
              "not implemented,do not use,don t use,do not run,don t run,never use,never run,will fail",
              "this fails,is an error,is rejected,release notes,what s new,prior to,earlier versions",
              "previous versions,migrating from,migrate from,migration guide,upgrading from,upgrade guide",
              "upgrading to,migrating to,custom command,custom commands,your own,did you mean")
          .flatMap(line -> Stream.of(line.split(",")))
          .map(phrase -> " " + phrase + " ")
          .toList();

  private static final Set<String> LABELS = Words.set("before was fails error not no don t");
  private static final Set<String> FAILURES =
      Words.set("error fatal unknown unrecognized unexpected invalid failed traceback");

  private Currency() {}

  static boolean ofDocument(String path) {
    List<String> words = Words.of(path);
    String joined = " " + String.join(" ", words) + " ";
    return words.stream().noneMatch(OF_ANOTHER_TIME::contains)
        && Stream.of(" release notes ", " whats new ", " change log ").noneMatch(joined::contains);
  }

  static boolean of(Passage passage) {
    return passage.headings().stream().allMatch(Currency::ofLabel)
        && ofLabel(passage.prose())
        && ofProse(passage.info());
  }

  /** A comment, a heading or a caption, in which one word such as "Before:" may say it all. */
  static boolean ofLabel(String text) {
    List<String> words = Words.of(text);
    return ofProse(text) && (words.isEmpty() || words.size() > 2 || !LABELS.contains(words.get(0)));
  }

  /** False if the answer in a transcript starts like that to a call that fails. */
  static boolean ofOutput(List<String> output) {
    return output.stream()
        .filter(line -> !line.isBlank())
        .limit(5)
        .flatMap(line -> Words.of(line).stream().limit(3))
        .noneMatch(FAILURES::contains);
  }

  private static boolean ofProse(String text) {
    List<String> words = new ArrayList<>();
    String[] parts = text.split("`", -1);
    for (int i = 0; i < parts.length; i++) {
      // Code says nothing of itself. Where a span was cut, which parts are code is not known.
      if (i % 2 == 0 || parts.length % 2 == 0) {
        words.addAll(Words.of(parts[i]));
      }
    }
    String joined = " " + String.join(" ", words) + " ";
    return words.stream().noneMatch(MARKS::contains)
        && PHRASES.stream().noneMatch(joined::contains)
        && Stream.of("❌", "✗", "✘", "🚫", "~~").noneMatch(text::contains);
  }
}
