package dev.anc.source;

import dev.anc.source.go.GoFrontEnd;
import dev.anc.source.java.JavaFrontEnd;
import dev.anc.source.javascript.JavaScriptFrontEnd;
import dev.anc.source.python.PythonFrontEnd;
import dev.anc.source.rust.RustFrontEnd;
import dev.anc.target.Project;
import dev.anc.target.ProjectFile;
import dev.anc.target.ProjectFile.Role;
import dev.anc.text.Futures;
import dev.anc.text.InputException;
import dev.anc.text.Printable;
import dev.anc.text.TextFile;
import dev.anc.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Parses each source file of a project once, in parallel, and keeps only its facts. */
public final class SourceReader {
  private static final long MAX_BYTES = 5_000_000;

  /**
   * A tree is some hundred times its file, so larger files are read one at a time, to fit a small
   * heap.
   */
  private static final long LARGE = 400_000;

  /** Parsers recurse. Only the part of a stack that is used takes memory. */
  private static final long STACK_BYTES = 256L << 20;

  private static final Pattern GENERATED =
      Words.prose(
          "(?m)^\\s*+(?://|#|/?\\*).{0,200}(?:@generated\\b|generated\\b.{0,200}\\bdo not (?:edit|modify)|\\b(?:auto-?|automatically )generated (?:by|file|code|from)\\b|\\b(?:code|file) (?:was|is) generated\\b|(?<=[/*#] )generated (?:by:|from \\S+\\.g4))");

  private final Project project;
  private final boolean includeTests;
  private final Map<Language, FrontEnd> frontEnds = new ConcurrentHashMap<>();
  private final Map<String, SourceFile> files = new ConcurrentHashMap<>();
  private final Map<String, String> unread = new ConcurrentHashMap<>();

  private SourceReader(Project project, boolean includeTests) {
    this.project = project;
    this.includeTests = includeTests;
  }

  public static SourceSet read(Project project, boolean includeTests) {
    return new SourceReader(project, includeTests).readAll();
  }

  private SourceSet readAll() {
    ExecutorService threads =
        Executors.newFixedThreadPool(
            Math.min(8, Runtime.getRuntime().availableProcessors()),
            work -> {
              Thread thread = new Thread(null, work, "anc-source", STACK_BYTES);
              thread.setDaemon(true);
              return thread;
            });
    try {
      Function<ProjectFile, CompletableFuture<Void>> start =
          file -> CompletableFuture.runAsync(() -> read(file), threads);
      Map<Boolean, List<ProjectFile>> bySize =
          project.files().stream()
              .filter(
                  file -> file.role() == Role.MAIN || (includeTests && file.role() == Role.TEST))
              .collect(Collectors.partitioningBy(file -> file.size() > LARGE));
      bySize.getOrDefault(false, List.of()).stream().map(start).toList().forEach(Futures::join);
      bySize.getOrDefault(true, List.of()).forEach(file -> Futures.join(start.apply(file)));
    } finally {
      threads.shutdownNow();
    }
    return new SourceSet(
        List.copyOf(new TreeMap<>(files).values()),
        new TreeMap<>(unread)
            .entrySet().stream()
                .map(entry -> entry.getKey() + " (" + entry.getValue() + ")")
                .toList());
  }

  private Optional<Language> languageOf(ProjectFile file) {
    if (file.path().lastIndexOf('.') > file.path().lastIndexOf('/')) {
      return Language.ofPath(file.path());
    }
    try (InputStream in = Files.newInputStream(project.root().resolve(file.path()))) {
      return TextFile.decode(in.readNBytes(200))
          .lines()
          .findFirst()
          .flatMap(Language::ofFirstLine)
          .filter(
              language ->
                  file.role() == Role.TEST
                      || !project.isForeignScript(file.path(), language.extension()));
    } catch (IOException | InvalidPathException unreadable) {
      return Optional.empty();
    }
  }

  private void read(ProjectFile file) {
    Optional<Language> language = languageOf(file);
    if (language.isEmpty()) {
      return;
    }
    if (file.size() > MAX_BYTES) {
      unread.put(file.path(), "larger than 5 MB");
      return;
    }
    try {
      parse(file.path(), language.get());
    } catch (OutOfMemoryError e) {
      if (file.size() <= LARGE) {
        // The heap is full of the other files' facts, so no further file would fit either.
        throw e;
      }
      unread.put(file.path(), "too large for the heap; raise it with ANC_JAVA_OPTS=-Xmx2g");
    }
  }

  private void parse(String path, Language language) {
    try {
      String text = TextFile.decode(Files.readAllBytes(project.root().resolve(path)));
      if (!GENERATED.matcher(text.lines().limit(25).collect(Collectors.joining("\n"))).find()) {
        FrontEnd frontEnd = frontEnds.computeIfAbsent(language, SourceReader::frontEnd);
        files.put(
            path,
            new SourceFile(
                path, language, frontEnd.read(new SourceText(path, text, includeTests))));
      }
    } catch (IOException e) {
      unread.put(path, InputException.reason(e));
    } catch (Unparsable e) {
      unread.put(path, Printable.cut(String.valueOf(e.getMessage()), 120));
    } catch (StackOverflowError e) {
      unread.put(path, "it nests too deeply");

    } catch (LinkageError e) {
      unread.put(
          path,
          "the parser's library cannot be loaded; set TMPDIR to a folder with room that allows programs");
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      unread.put(path, "a fault in anc: " + e.getClass().getSimpleName());
    }
  }

  private static FrontEnd frontEnd(Language language) {
    return switch (language) {
      case JAVA -> new JavaFrontEnd();
      case RUST -> new RustFrontEnd();
      case PYTHON -> new PythonFrontEnd();
      case GO -> new GoFrontEnd();
      case JAVASCRIPT, TYPESCRIPT -> new JavaScriptFrontEnd();
    };
  }
}
