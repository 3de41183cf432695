package dev.anc.explore;

import dev.anc.diagnose.Need;
import dev.anc.evidence.Command;
import dev.anc.evidence.Intent;
import dev.anc.evidence.Secrets;
import dev.anc.material.MadeUpFiles;
import dev.anc.probe.service.Markers;
import dev.anc.text.Parts;
import dev.anc.text.Words;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A value that suits a placeholder's name, type and description. */
final class Guess {
  static final String WORD = Markers.GIVEN_NAME;
  static final String HOST = "example.test";
  static final String URL = "http://" + HOST + "/example";

  /** The one kind of database that needs no server. */
  static final String DATABASE = "sqlite:///example.db";

  static final String DATE = "2024-01-15";

  /** Not the marker of the check for leaks, so that a call which is given it is never blamed. */
  static final String SECRET = "made-up-secret-0000";

  private static final Set<String> FILES =
      Words.set(
          "file filename filepath pathspec input infile source src script document manifest spec config archive tarball wheel dist zipfile");

  /** Choices that need no server and no other program. */
  private static final Set<String> AT_HAND = Words.set("sqlite sqlite3 duckdb local bash");

  private static final Set<String> ADDRESSES = Words.set("url uri");
  private static final Set<String> OWNERS = Words.set("owner org organization namespace user");
  private static final Set<String> HOSTS = Words.set("host hostname remote registry server");
  private static final Set<String> FOLDERS = Words.set("dir directory folder root workspace");
  private static final Set<String> PLACES = Words.set("path source src files");
  private static final Set<String> OUTPUTS =
      Words.set("out output outfile outdir dest destination dst new");

  private static final Set<String> IDS =
      Words.set("id uuid uid number index idx hash sha ref revision rev identifier");

  private static final Set<String> EXPRESSIONS =
      Words.set("filter expression expr query selector xpath jsonpath formula");
  private static final Set<String> RESERVED =
      Words.set(
          "path home tmpdir xdg ld anc editor visual pager browser shell term java bash env http https all ssl");

  /** As in {@code IMGFILE} or {@code workdir}. */
  private static final Pattern JOINED_KIND =
      Pattern.compile("(?<=\\w\\w)(?:(?<!pro)file|dir|path)$");

  /** By the last word of a name that is here. */
  private static final Map<String, String> PLAIN =
      table(
          Map.ofEntries(
              Map.entry(
                  "n num int integer count limit size amount quantity seconds float priority depth percent percentage ratio rate threshold",
                  "1"),
              Map.entry("port", "8080"),
              Map.entry("field column col selection", "name"),
              Map.entry("dsn connection", DATABASE),
              Map.entry("url uri endpoint link", URL),
              Map.entry("host hostname domain server", HOST),
              Map.entry("email mail", "user@example.test"),
              Map.entry("date day since until due", DATE),
              Map.entry("time", "12:00"),
              Map.entry("datetime timestamp", DATE + "T12:00:00"),
              Map.entry("duration interval timeout", "1s"),
              Map.entry("version semver release", "1.0.0"),
              Map.entry("shell", "bash"),
              Map.entry("sql", "select 1"),
              Map.entry("json payload", "{}"),
              Map.entry("bool boolean", "true"),
              Map.entry("lang language locale", "en"),
              Map.entry("ip address addr", "127.0.0.1")));

  private Guess() {}

  private static Map<String, String> table(Map<String, String> byNames) {
    Map<String, String> byName = new HashMap<>();
    byNames.forEach((names, value) -> Words.set(names).forEach(name -> byName.put(name, value)));
    return Map.copyOf(byName);
  }

  /** The usual value for a name that ends in this word, such as {@code port}. */
  static Optional<String> plain(String word) {
    return Optional.ofNullable(PLAIN.get(word));
  }

  static boolean isId(Slot slot) {
    List<String> words = Words.of(slot.key());
    return !words.isEmpty() && IDS.contains(words.get(words.size() - 1));
  }

  static boolean mayBeAFolder(Slot slot) {
    List<String> said = Words.of(slot.key() + " " + slot.description());
    return !Words.of(slot.key()).contains("file")
        && said.stream().anyMatch(word -> FOLDERS.contains(word) || PLACES.contains(word));
  }

  /** Whether it takes a text in some language, which no made-up word is. */
  static boolean isAnExpression(Slot slot) {
    return !Collections.disjoint(Words.of(slot.key()), EXPRESSIONS);
  }

  /** Whether a document may set this variable for a probe. These would undo what anc arranges. */
  static boolean maySet(String variable) {
    return Words.of(variable).stream().limit(1).noneMatch(RESERVED::contains);
  }

  static Value of(Need.Type type) {
    return switch (type) {
      case INTEGER -> Value.naming("1");
      case DATE -> Value.of(DATE);
      case URL -> Value.of(URL);
      case VERSION -> Value.of("1.0.0");
      case UUID -> Value.naming(Markers.uuid(0));
      case OWNER_AND_NAME -> Value.naming(WORD + "/" + WORD);
      case KEY_VALUE -> Value.of(WORD + "=" + WORD);
      case FOLDER -> Value.folder("examples");
      case FILE -> Value.file(WORD + ".txt");
      case JSON -> Value.file(WORD + ".json");
    };
  }

  /** A date may have to have a time and a zone, and JSON may be wanted as the word itself. */
  static Stream<Value> all(Need.Type type) {
    return Stream.concat(
        Stream.of(of(type)),
        switch (type) {
          case DATE -> Stream.of(Value.of(DATE + "T12:00:00Z"));
          case JSON -> Stream.of(Value.of("{}"), Value.of("[]"));
          default -> Stream.<Value>empty();
        });
  }

  /** The best guess, then a word for an id, and for an expression what most languages take. */
  static Stream<Value> all(Slot slot, Command command) {
    return Stream.of(
            Stream.of(of(slot, command)),
            Stream.of(Value.naming(WORD)).filter(word -> isId(slot)),
            Stream.of("1", ".", "*").filter(word -> isAnExpression(slot)).map(Value::of))
        .flatMap(some -> some);
  }

  static Value of(Slot slot, Command command) {
    if (!slot.choices().isEmpty()) {
      return Value.of(
          slot.choices().stream()
              .filter(AT_HAND::contains)
              .findFirst()
              .orElse(slot.choices().get(0)));
    }
    if (Secrets.isSecretName(slot.name()) && !slot.type().matches("(?i).*(?:file|path).*")) {
      return Value.of(SECRET);
    }
    List<String> about = Words.of(slot.name() + " " + slot.description());
    if (about.stream().anyMatch(ADDRESSES::contains)
        && (about.contains("database") || about.contains("db"))) {
      return Value.of(DATABASE);
    }
    if (Intent.namesAProgram(slot.name())) {
      return Value.naming("true");
    }
    String shown = Parts.before(slot.name(), "|").toLowerCase(Locale.ROOT);
    String ending = MadeUpFiles.ending(shown);
    boolean isAnInput =
        slot.position() >= 0
            && MadeUpFiles.knows(shown)
            && Collections.disjoint(Words.of(shown), OUTPUTS);
    if (!ending.isEmpty() && (isAnInput || FILES.contains(Parts.before(shown, ".")))) {
      return Value.file(MadeUpFiles.name(ending));
    }
    Optional<String> template =
        Stream.of(slot.name(), slot.type()).filter(Guess::isATemplate).findFirst();
    if (template.isPresent()) {
      return Value.naming(filled(template.get()));
    }
    List<String> words =
        new ArrayList<>(
            Words.of(JOINED_KIND.matcher(slot.key().replaceFirst("\\d$", "")).replaceFirst("-$0")));
    Collections.reverse(words);
    words.addAll(Words.of(slot.type()));
    // A description counts only by its opening, as in "the file to check".
    Words.of(slot.description()).stream()
        .limit(4)
        .filter(word -> word.matches("file|directory|folder|path|url"))
        .forEach(words::add);
    return words.stream()
        .flatMap(word -> byWord(word, words, slot, command).stream())
        .findFirst()
        .orElse(Value.naming(WORD));
  }

  /** Such as {@code owner/repo} or {@code [HOST/]OWNER/REPO}. */
  private static boolean isATemplate(String placeholder) {
    return placeholder.contains("/") && Words.of(placeholder).stream().anyMatch(OWNERS::contains);
  }

  private static String filled(String template) {
    String required =
        template.substring(template.indexOf("/]") < 0 ? 0 : template.indexOf("/]") + 2);
    return Stream.of(required.split("/", -1))
        .map(part -> Words.of(part).stream().anyMatch(HOSTS::contains) ? HOST : WORD)
        .collect(Collectors.joining("/"));
  }

  private static Optional<Value> byWord(String word, List<String> all, Slot slot, Command command) {
    boolean isOutput = all.stream().anyMatch(OUTPUTS::contains);
    List<String> said = Words.of(slot.name() + " " + slot.description());
    // A project that is made in place is found by the commands that follow.
    if (FOLDERS.contains(word) && all.contains("project") && Stage.of(command).buildsState()) {
      return Optional.of(Value.of("."));
    }
    if (FOLDERS.contains(word)
        || (word.equals("path")
            && said.stream().anyMatch(FOLDERS::contains)
            && !said.contains("file"))) {
      return Optional.of(
          isOutput || Stage.of(command) == Stage.SET_UP
              ? Value.of(isOutput ? "out" : WORD)
              : Value.folder(
                  "examples",
                  FileFormats.namedIn(slot.description())
                      .orElseGet(() -> FileFormats.of(command))));
    }
    if (word.matches("db|database")
        || (word.matches("path|file")
            && (all.contains("db")
                || all.contains("database")
                || slot.description().contains("database file")))
        || (word.equals("path")
            && command.page().text().matches("(?s).*\\w\\.(?:db|sqlite3?)\\b.*")
            && slot.description().isEmpty())) {
      return Optional.of(Value.file(WORD + ".db"));
    }
    if (FILES.contains(word)
        || word.equals("path")
        || (OUTPUTS.contains(word) && !word.equals("new"))) {
      String ending =
          FileFormats.namedIn(slot.name() + " " + slot.description())
              .orElseGet(
                  () ->
                      all.contains("config")
                          ? FileFormats.ofSettings(command)
                          : FileFormats.of(command));
      boolean mayBeAFolder =
          ending.equals("txt") && !said.contains("file") && !all.contains("file");
      return Optional.of(
          isOutput
              ? Value.of(mayBeAFolder ? "out" : "out." + ending)
              : Value.file(MadeUpFiles.name(ending)));
    }
    return IDS.contains(word) ? Optional.of(Value.naming("1")) : plain(word).map(Value::of);
  }
}
