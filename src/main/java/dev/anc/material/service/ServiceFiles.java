package dev.anc.material.service;

import dev.anc.target.Project;
import dev.anc.target.ProjectFile;
import dev.anc.target.walk.FileNames;
import dev.anc.text.InputException;
import dev.anc.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the descriptions and recordings among the files of a project. */
final class ServiceFiles {
  private static final int MAX_LOOKS = 3_000;
  private static final Set<String> ENDINGS = Words.set("json yaml yml har");
  private static final Pattern LIKELY =
      Pattern.compile("open-?api|swagger|cassette|vcr|recording|\\.har$");

  record Found(Path file, FileKind kind) {}

  private ServiceFiles() {}

  /** Test data comes last, and otherwise the nearest to the top first. */
  static List<Found> in(Project project, Notes notes) {
    List<ProjectFile> files;
    try {
      files = project.files().stream().filter(file -> isData(file.path())).toList();
    } catch (InputException tooLarge) {
      notes.passOver("the search for OpenAPI files and recordings", "" + tooLarge.getMessage());
      return List.of();
    }
    List<Found> found = new ArrayList<>();
    files.stream()
        .map(file -> Map.entry(rankOfALook(file.path()), file))
        .sorted(Map.Entry.comparingByKey())
        .limit(MAX_LOOKS)
        .map(Map.Entry::getValue)
        .sorted(
            Comparator.comparing((ProjectFile file) -> file.role() == ProjectFile.Role.TEST)
                .thenComparingInt(file -> FileNames.depth(file.path()))
                .thenComparing(ProjectFile::path))
        .map(file -> project.root().resolve(file.path()))
        .forEach(file -> FileKind.of(file).ifPresent(kind -> found.add(new Found(file, kind))));
    return found;
  }

  static boolean isData(String path) {
    return ENDINGS.contains(path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
  }

  private static int rankOfALook(String path) {
    return FileNames.depth(path) + (LIKELY.matcher(path.toLowerCase(Locale.ROOT)).find() ? 0 : 100);
  }
}
