package dev.anc.material;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.anc.material.service.FieldsInCode;
import dev.anc.target.Executable;
import dev.anc.target.Project;
import dev.anc.target.ProjectFile;
import dev.anc.target.walk.FileNames;
import dev.anc.text.InputException;
import dev.anc.text.Parts;
import dev.anc.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a tool's own code as plain text: that of its installed package, or else of its project. */
final class ToolCode {
  private static final int MAX_FILES = 3_000;
  private static final int MAX_CHARACTERS = 16 << 20;
  private static final int MAX_DEPTH = 8;
  private static final int BLOCK = 4 << 20;
  private static final int MAX_TAGS = 50_000;

  /** A client's name may only start like that of its service. */
  private static final int STEM = 5;

  private static final Set<String> OF_OTHERS =
      Words.set("node_modules test tests __tests__ vendor");

  private ToolCode() {}

  static List<String> read(Executable tool, Optional<Project> project) {
    InstalledPackage installed = new InstalledPackage(tool);
    List<String> code =
        texts(
            Stream.concat(
                installed.ofNode().stream()
                    .flatMap(
                        home ->
                            below(home, MAX_DEPTH).map(file -> DocumentFile.within(home, file))),
                installed.ofPython().stream().flatMap(ToolCode::recorded)));
    if (code.isEmpty()) {
      code =
          texts(
              Stream.concat(
                  installed.script().stream().map(script -> DocumentFile.within(script, script)),
                  project.stream().flatMap(ToolCode::sources)));
    }
    return code.isEmpty() ? installed.script().map(ToolCode::tags).stream().toList() : code;
  }

  /** A compiled Go program still has the tags of its structs' fields. */
  private static String tags(Path program) {
    Set<String> tags = new LinkedHashSet<>();
    try (InputStream in = Files.newInputStream(program)) {
      for (byte[] block = in.readNBytes(BLOCK);
          block.length > 0 && tags.size() < MAX_TAGS;
          block = in.readNBytes(BLOCK)) {
        FieldsInCode.tagsIn(new String(block, ISO_8859_1)).forEach(tags::add);
      }
    } catch (IOException unreadable) {
      return "";
    }
    return String.join("\n", tags);
  }

  /** The names in capitals that open with the tool's own, as its variables do. */
  static List<String> variables(List<String> code, String tool) {
    List<String> words = Words.of(tool);
    if (words.isEmpty()) {
      return List.of();
    }
    Pattern own =
        Pattern.compile(
            "(?<=[\"']|env\\.)"
                + words
                    .get(0)
                    .substring(0, Math.min(STEM, words.get(0).length()))
                    .toUpperCase(Locale.ROOT)
                + "[A-Z0-9]{0,20}+_[A-Z0-9_]{1,40}+\\b");
    return code.stream()
        .flatMap(text -> own.matcher(text).results())
        .map(MatchResult::group)
        .distinct()
        .toList();
  }

  static Optional<String> firstMember(List<String> code, String enumeration) {
    String opening = "class " + enumeration + "(";
    return code.stream()
        .filter(text -> text.contains(opening))
        .flatMap(
            text ->
                Parts.afterLast(text, opening)
                    .lines()
                    .skip(1)
                    .takeWhile(line -> line.isEmpty() || line.startsWith(" ")))
        .map(line -> line.replace('\'', '"'))
        .filter(line -> line.contains(" = \""))
        .map(line -> Parts.before(Parts.afterLast(line, " = \""), "\""))
        .findFirst()
        .filter(
            word ->
                !word.isEmpty()
                    && word.chars().allMatch(c -> c == '-' || Character.isJavaIdentifierPart(c)));
  }

  private static Stream<Path> below(Path folder, int depth) {
    return InstalledPackage.entries(folder, name -> depth > 0 && !OF_OTHERS.contains(name))
        .flatMap(
            entry ->
                Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
                    ? below(entry, depth - 1)
                    : Stream.of(entry).filter(file -> FileNames.isSource(file.toString())));
  }

  /** The installer lists a Python package's files. */
  private static Stream<DocumentFile> recorded(Path info) {
    Path packages = info.resolveSibling("");
    return DocumentFile.within(info, info.resolve("RECORD"))
        .textOrNothing()
        .lines()
        .map(line -> Parts.before(line, ","))
        .filter(path -> path.endsWith(".py") && path.chars().allMatch(c -> c >= ' ' && c <= '~'))
        .filter(path -> Stream.of(path.split("/", -1)).noneMatch(OF_OTHERS::contains))
        .map(path -> DocumentFile.within(packages, packages.resolve(path)));
  }

  private static Stream<DocumentFile> sources(Project project) {
    try {
      return project.files().stream()
          .filter(file -> file.role() == ProjectFile.Role.MAIN && FileNames.isSource(file.path()))
          .map(file -> DocumentFile.within(project.root(), project.root().resolve(file.path())));
    } catch (InputException tooLarge) {
      return Stream.empty();
    }
  }

  private static List<String> texts(Stream<DocumentFile> files) {
    List<String> texts = new ArrayList<>();
    long size = 0;
    for (Iterator<DocumentFile> next = files.limit(MAX_FILES).toList().iterator();
        next.hasNext() && size < MAX_CHARACTERS; ) {
      String text = next.next().textOrNothing();
      size += text.length();
      texts.add(text);
    }
    return texts.stream().filter(text -> !text.isEmpty()).toList();
  }
}
