package dev.anc.check.source;

import dev.anc.check.Verdict;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** A base for tests that judge code in one language. */
public abstract class SnippetChecks {
  @TempDir protected Path folder;
  private final String path;

  /** {@code path} is where code stands that is given without one. */
  protected SnippetChecks(String path) {
    this.path = path;
  }

  protected final Verdict file(String id, String code) {
    return files(id, path, code);
  }

  protected final Verdict files(String id, String... pathsAndTexts) {
    return Snippets.judge(folder, id, pathsAndTexts);
  }
}
