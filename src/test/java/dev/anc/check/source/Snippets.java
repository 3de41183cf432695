package dev.anc.check.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.check.Catalogue;
import dev.anc.check.Engine;
import dev.anc.check.Result;
import dev.anc.check.Verdict;
import dev.anc.evidence.Evidence;
import dev.anc.target.Config;
import dev.anc.target.Executables;
import dev.anc.target.Target;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Judges a project made of a few files. */
public final class Snippets {
  private static final String MARK = "<- here";

  private static final String QUIET_OPTION =
      "import argparse\nargparse.ArgumentParser().add_argument('--quiet', action='store_true')";

  private Snippets() {}

  /**
   * Takes paths and texts in turn. If the row misses and lines are marked, its locations must be
   * exactly those lines.
   */
  public static Verdict judge(Path folder, String id, String... pathsAndTexts) {
    // A stray print counts only in a tool that has an option for it to ignore.
    Stream<String> more =
        id.equals("p7-naked-println") ? Stream.of("options.py", QUIET_OPTION) : Stream.empty();
    return judgeAsGiven(
        folder, id, Stream.concat(Stream.of(pathsAndTexts), more).toArray(String[]::new));
  }

  static Verdict judgeAsGiven(Path folder, String id, String... pathsAndTexts) {
    Path root = write(folder, pathsAndTexts);
    Target target = Target.at(root, Config.NONE, new Executables(System.getenv()));
    try (Evidence evidence = Evidence.withoutRunning(target, false)) {
      Result row =
          new Engine(evidence, null, Map.of())
              .run(List.of(Catalogue.find(id).orElseThrow()))
              .get(0);
      Set<String> marked = new TreeSet<>();
      for (int i = 0; i < pathsAndTexts.length; i += 2) {
        List<String> lines = pathsAndTexts[i + 1].lines().toList();
        for (int line = 0; line < lines.size(); line++) {
          if (lines.get(line).contains(MARK)) {
            marked.add(pathsAndTexts[i] + ":" + (line + 1));
          }
        }
      }
      if (row.status().isMiss() && !marked.isEmpty()) {
        assertThat(
                row.locations().stream().map(place -> place.path() + ":" + place.line()).distinct())
            .as(row.evidence())
            .containsExactlyInAnyOrderElementsOf(marked);
      }
      return new Verdict(row, root);
    }
  }

  /** Writes the files into a new folder below this one. */
  public static Path write(Path folder, String... pathsAndTexts) {
    try {
      Path root = Files.createTempDirectory(folder, "project");
      for (int i = 0; i < pathsAndTexts.length; i += 2) {
        Path file = root.resolve(pathsAndTexts[i]);
        Files.createDirectories(file.getParent());
        Files.writeString(file, pathsAndTexts[i + 1]);
      }
      return root;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
