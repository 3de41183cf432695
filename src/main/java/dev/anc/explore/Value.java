package dev.anc.explore;

import dev.anc.diagnose.MadeUp;
import dev.anc.material.MadeUpFiles;
import dev.anc.target.walk.FileNames;
import dev.anc.text.Content;
import dev.anc.text.Parts;
import java.util.HashMap;
import java.util.Map;

/**
 * A word for a call, and the files that must be there for it.
 *
 * @param names whether it names something that must exist, so that a made-up one is a mistake
 */
record Value(String word, Map<String, Content> files, boolean names) {
  private static final String ABSENT = MadeUp.WORD + "-thing";

  /** No format with a syntax accepts this. */
  private static final String GARBAGE = "}{ \"<\t[,\n\u0001: ((\n";

  static Value of(String word) {
    return new Value(word, Map.of(), false);
  }

  static Value naming(String word) {
    return new Value(word, Map.of(), true);
  }

  static Value file(String path) {
    return file(path, MadeUpFiles.at(path));
  }

  static Value file(String path, Content content) {
    return new Value(path, Map.of(path, content), true);
  }

  static Value folder(String path) {
    return folder(path, "txt");
  }

  /** With one file that has this ending. */
  static Value folder(String path, String ending) {
    return new Value(
        path,
        file(path + (path.endsWith("/") ? "" : "/") + MadeUpFiles.name(ending)).files(),
        true);
  }

  /** Whether it is the plain text that stands in where no format is known. */
  boolean isOfNoFormat() {
    return equals(file(MadeUpFiles.name("txt")));
  }

  /** A name of the same form for something new. */
  Value other() {
    return of("other" + ending());
  }

  /** That of a file's name, with its dot. */
  String ending() {
    String name = FileNames.name(word);
    return name.indexOf('.') > 0 ? name.substring(name.indexOf('.')) : "";
  }

  boolean isAMadeUpFile() {
    return isAFile() && files.values().stream().allMatch(each -> each.origin().isEmpty());
  }

  boolean holdsNothing() {
    return files.values().stream().allMatch(each -> each.data().isEmpty());
  }

  boolean isAFile() {
    return files.containsKey(word);
  }

  /** One of the same form, so that the parser lets it through, which names nothing. */
  Value absent() {
    if (Parts.isDigits(word)) {
      return of("987654");
    }
    int dot = word.lastIndexOf('.');
    return of(
        word.matches("[0-9a-f-]{6,}")
            ? word.replaceAll("[0-9a-f]", "e")
            : ABSENT + (dot >= 0 && word.length() - dot <= 6 ? word.substring(dot) : ""));
  }

  /** Such files with nonsense in them, and with this before their names. */
  Value damaged(String prefix) {
    return holding(GARBAGE, prefix);
  }

  Value emptied(String prefix) {
    return holding("", prefix);
  }

  /** For a folder, one with no file in it. */
  Value cleared(String prefix) {
    return new Value(
        prefix + word, Map.of(prefix + Parts.withoutSuffix(word, "/") + "/", Content.of("")), true);
  }

  private Value holding(String text, String prefix) {
    Map<String, Content> spoilt = new HashMap<>();
    files.keySet().forEach(path -> spoilt.put(prefix + path, Content.of(text)));
    return new Value(prefix + word, spoilt, true);
  }
}
