package dev.anc.material;

import dev.anc.text.Tokens;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells which blocks are the text of a file, and what the file is called. */
final class ShownFiles {
  private static final Set<String> DATA =
      Words.set(
          "toml yaml yml json jsonc json5 jsonl ndjson ini cfg conf sql csv tsv xml hcl properties");
  private static final Set<String> OTHER_EXTENSIONS =
      Words.set(
          "txt md rst py js mjs cjs ts mts jsx tsx html css svg sh rs go java rb lua tf config mod tmpl j2");
  private static final Map<String, String> USUAL_EXTENSION =
      Map.ofEntries(
          Map.entry("yml", "yaml"),
          Map.entry("jsonc", "json"),
          Map.entry("json5", "json"),
          Map.entry("cfg", "ini"),
          Map.entry("conf", "ini"),
          Map.entry("python", "py"),
          Map.entry("javascript", "js"),
          Map.entry("mjs", "js"),
          Map.entry("cjs", "js"),
          Map.entry("typescript", "ts"),
          Map.entry("mts", "ts"),
          Map.entry("markdown", "md"),
          Map.entry("rust", "rs"),
          Map.entry("ruby", "rb"),
          Map.entry("tf", "hcl"));
  private static final Set<String> UNLABELLED = Set.of("", "text", "txt", "plain", "none");
  private static final Set<String> COMMENTS = Words.set("# // -- ; /* <!--");
  private static final Pattern BETWEEN_NAMES = Pattern.compile("[\\s`\"'=:,;()\\[\\]{}*]++");

  private ShownFiles() {}

  /** The block as a file; empty if it has neither a name nor a data language. */
  static Optional<Snippet> of(Passage block, Place place, boolean holdsCommands) {
    String language = block.language();
    if (block.lines().stream().allMatch(String::isBlank) || language.endsWith("env")) {
      return Optional.empty();
    }
    List<String> first = words(block.lines().get(0));
    List<String> inComment =
        first.size() <= 4 && COMMENTS.contains(block.lines().get(0).strip().split(" ", 2)[0])
            ? names(first).filter(name -> fits(name, language)).toList()
            : List.of();
    List<String> inProse = new ArrayList<>(names(words(block.prose())).toList());
    Collections.reverse(inProse);
    Optional<String> name =
        names(words(block.info()))
            .findFirst()
            .or(() -> inComment.stream().findFirst())
            .or(() -> inProse.stream().filter(each -> fits(each, language)).findFirst());
    if (holdsCommands || (name.isEmpty() && !DATA.contains(language))) {
      return Optional.empty();
    }
    // JSON has no comments.
    int skipped = !inComment.isEmpty() && language.startsWith("json") ? 1 : 0;
    String text =
        String.join("\n", block.lines().subList(skipped, block.lines().size())).stripTrailing()
            + "\n";
    return name.isEmpty()
        ? Optional.of(new Snippet(place, "", language, text))
        : named(place, name.get(), language, text);
  }

  /** Empty if the name leads out of the scratch folders, or is that of a file of secrets. */
  static Optional<Snippet> named(Place place, String name, String language, String text) {
    return safe(name)
        .filter(any -> !text.isBlank())
        .map(path -> new Snippet(place, path, language, text));
  }

  static Optional<String> safe(String name) {
    String path = name.startsWith("$HOME/") ? "~" + name.substring("$HOME".length()) : name;
    path =
        path.startsWith("$XDG_CONFIG_HOME/")
            ? "~/.config" + path.substring(path.indexOf('/'))
            : path;
    path = path.startsWith("./") ? path.substring(2) : path;
    List<String> parts = List.of((path.startsWith("~/") ? path.substring(2) : path).split("/", -1));
    String last = parts.get(parts.size() - 1);
    boolean isSafe =
        path.length() < 200
            && Tokens.masked(path).equals(path)
            && parts.stream().allMatch(ShownFiles::isPlainName)
            && !last.startsWith(".env")
            && !last.endsWith(".env");
    return isSafe ? Optional.of(path) : Optional.empty();
  }

  private static boolean isPlainName(String part) {
    return !part.isEmpty()
        && !part.equals(".")
        && !part.contains("..")
        && part.chars().allMatch(c -> Character.isLetterOrDigit(c) || "._-+@".indexOf(c) >= 0);
  }

  private static List<String> words(String text) {
    return BETWEEN_NAMES.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
  }

  private static Stream<String> names(List<String> words) {
    return words.stream()
        .map(word -> word.endsWith(".") ? word.substring(0, word.length() - 1) : word)
        .filter(word -> !word.startsWith("//") && isFileName(word));
  }

  private static boolean isFileName(String word) {
    String last = word.substring(word.lastIndexOf('/') + 1);
    String extension = extension(word);
    boolean isHidden =
        last.startsWith(".")
            && (last.endsWith("rc") || last.endsWith("ignore") || last.startsWith(".env"));
    return isHidden
        || DATA.contains(extension)
        || OTHER_EXTENSIONS.contains(extension)
        || extension.equals("env")
        || (last.length() > "file".length()
            && last.endsWith("file")
            && Character.isUpperCase(last.charAt(0))
            && !last.equals("Profile"))
        || (!last.isEmpty() && (word.startsWith("~/.") || word.startsWith("$HOME/.")));
  }

  /** Whether a block in this language can be that file. */
  private static boolean fits(String name, String language) {
    String extension = extension(name);
    boolean isTyped = DATA.contains(extension) || OTHER_EXTENSIONS.contains(extension);
    if (UNLABELLED.contains(language)) {
      return !OTHER_EXTENSIONS.contains(extension) || extension.equals("txt");
    }
    return isTyped
        ? USUAL_EXTENSION
            .getOrDefault(extension, extension)
            .equals(USUAL_EXTENSION.getOrDefault(language, language))
        : DATA.contains(language) || name.toLowerCase(Locale.ROOT).contains(language);
  }

  private static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot > name.lastIndexOf('/') + 1 ? name.substring(dot + 1) : "";
  }
}
