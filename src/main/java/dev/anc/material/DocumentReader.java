package dev.anc.material;

import dev.anc.target.Executable;
import dev.anc.target.Project;
import dev.anc.text.InputException;
import dev.anc.text.TextFile;
import dev.anc.text.Words;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Finds and reads the documents of a tool. */
public final class DocumentReader {
  private static final int MAX_DOCUMENTS = 400;
  private static final int MAX_CHARACTERS = 3 << 20;
  private static final int MAX_SHOWN = 5_000;
  private static final int MAX_NOTES = 20;
  private static final int MAX_PLACE = 500;

  private final String tool;
  private final List<ShownCall> calls = new ArrayList<>();
  private final List<Snippet> snippets = new ArrayList<>();
  private final Map<String, String> variables = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();

  private DocumentReader(String tool) {
    this.tool = tool;
  }

  /** Those of the project, and those that the installed tool carries. */
  public static Documents read(Executable tool, Optional<Project> project) {
    DocumentReader reader = new DocumentReader(tool.name());
    List<DocumentFile> files = new ArrayList<>();
    try {
      project.ifPresent(own -> files.addAll(ProjectDocuments.of(own, tool.name())));
    } catch (InputException tooLarge) {
      reader.notes.add("the documents of the project were passed over: " + tooLarge.getMessage());
    }
    files.addAll(InstalledDocuments.of(tool));
    reader.readAll(files);
    return reader.documents();
  }

  /** One text, such as a help page or a guide that the tool printed. */
  public static Documents of(String tool, String path, String text) {
    DocumentReader reader = new DocumentReader(tool);
    if (text.length() > DocumentFile.MAX_BYTES) {
      reader.passOver(path, "it is larger than 1 mebibyte");
    } else {
      reader.take(path, TextFile.decode(text.getBytes(StandardCharsets.UTF_8)));
    }
    return reader.documents();
  }

  private void readAll(List<DocumentFile> files) {
    Set<String> seen = new HashSet<>();
    int characters = 0;
    for (int i = 0; i < files.size(); i++) {
      if (i == MAX_DOCUMENTS || characters > MAX_CHARACTERS || calls.size() >= MAX_SHOWN) {
        notes.add(
            "the limit of what is read was reached before "
                + Words.count(files.size() - i, "more document"));
        return;
      }
      DocumentFile file = files.get(i);
      try {
        String text = file.text();
        characters += text.length();
        if (seen.add(text)) {
          take(file.shown(), text);
        }
      } catch (IOException e) {
        passOver(file.shown(), InputException.reason(e));
      }
    }
  }

  private void take(String path, String text) {
    List<String> lines = text.lines().toList();
    DocumentFormat format = DocumentFormat.of(path, text);
    Map<Integer, Place> known = new HashMap<>();
    Function<Integer, Place> places =
        number -> known.computeIfAbsent(number, any -> place(path, number, lines, format));
    boolean isCurrent = Currency.ofDocument(path);
    try {
      for (Passage passage : format.passages(text, lines)) {
        String first = passage.lines().isEmpty() ? "" : passage.lines().get(0);
        if (!passage.isSpan() || first.contains(tool) || first.startsWith("export ")) {
          take(passage.withoutSecrets(), isCurrent, places);
        }
      }
    } catch (StackOverflowError tooDeep) {
      passOver(path, "it is nested too deeply");
    }
  }

  private void take(Passage passage, boolean isCurrent, Function<Integer, Place> places) {
    ShellPassage shell = new ShellPassage(tool, passage, isCurrent, places);
    Documents shown = shell.shown();
    shown.calls().stream().limit(MAX_SHOWN - calls.size()).forEach(calls::add);
    shown.variables().forEach(variables::putIfAbsent);
    if (!passage.isSpan() && snippets.size() < MAX_SHOWN) {
      snippets.addAll(shown.snippets());
      ShownFiles.of(passage, places.apply(passage.line()), shell.holdsCommands())
          .ifPresent(snippets::add);
    }
  }

  private static Place place(String path, int number, List<String> lines, DocumentFormat format) {
    String line = number <= lines.size() ? lines.get(number - 1) : "";
    String safe = Dummies.in(format == DocumentFormat.ROFF ? RoffPassages.plain(line) : line);
    return new Place(path, number, safe.substring(0, Math.min(safe.length(), MAX_PLACE)));
  }

  private void passOver(String path, String cause) {
    if (notes.size() < MAX_NOTES) {
      notes.add(path + " was passed over: " + cause);
    }
  }

  private Documents documents() {
    return new Documents(
        List.copyOf(calls),
        List.copyOf(snippets),
        Collections.unmodifiableMap(variables),
        List.copyOf(notes));
  }
}
