package dev.anc.material;

import dev.anc.target.Project;
import dev.anc.target.ProjectFile;
import dev.anc.target.walk.FileNames;
import dev.anc.text.Words;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Chooses the documents among the files of a project. */
final class ProjectDocuments {
  private static final Set<String> FOLDERS =
      Words.set("doc docs documentation man manual guide guides skills");

  /** Documents below these are data, or of another project. */
  private static final Set<String> ASIDE =
      Words.set(
          "test tests __tests__ testdata fixtures __fixtures__ resources templates third_party");

  private static final int NONE = Integer.MAX_VALUE;

  private ProjectDocuments() {}

  /**
   * The README first, then guides for agents, then the rest, and last what tells of other times.
   */
  static List<DocumentFile> of(Project project, String tool) {
    record Ranked(int rank, int depth, String path) {}
    Path root = DocumentFile.real(project.root());
    Set<String> own = project.files().stream().map(ProjectFile::path).collect(Collectors.toSet());
    Predicate<Path> isOwn = real -> own.contains(root.relativize(real).toString());
    return project.files().stream()
        .map(ProjectFile::path)
        .filter(path -> DocumentFormat.ofName(path).isPresent())
        .map(path -> new Ranked(rank(path, tool), FileNames.depth(path), path))
        .filter(each -> each.rank() != NONE)
        .sorted(
            Comparator.comparingInt(Ranked::rank)
                .thenComparingInt(Ranked::depth)
                .thenComparingInt(each -> each.rank() == 0 ? each.path().length() : 0)
                .thenComparing(Ranked::path))
        .map(each -> new DocumentFile(each.path(), root.resolve(each.path()), isOwn))
        .toList();
  }

  private static int rank(String path, String tool) {
    List<String> parts = List.of(path.toLowerCase(Locale.ROOT).split("/", -1));
    List<String> folders = parts.subList(0, parts.size() - 1);
    String name = parts.get(parts.size() - 1);
    DocumentFormat format = DocumentFormat.ofName(name).orElseThrow();
    int rank;
    if (folders.stream().anyMatch(ASIDE::contains)) {
      return NONE;
    } else if (name.startsWith("readme")) {
      rank = folders.isEmpty() ? 0 : 3;
    } else if (name.equals("agents.md") || name.equals("skill.md") || name.equals("claude.md")) {
      rank = 1;
    } else if (format == DocumentFormat.ROFF) {
      rank = name.startsWith(tool.toLowerCase(Locale.ROOT)) ? 2 : NONE;
    } else if (folders.isEmpty()) {
      rank = format == DocumentFormat.PLAIN ? NONE : 2;
    } else {
      rank = folders.stream().anyMatch(FOLDERS::contains) ? 2 : NONE;
    }
    return rank == NONE || Currency.ofDocument(path) ? rank : 4;
  }
}
