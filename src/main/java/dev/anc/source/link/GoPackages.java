package dev.anc.source.link;

import dev.anc.source.SourceFile;
import dev.anc.target.walk.FileNames;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Go's packages, known by the names of their folders. */
record GoPackages(Packages packages) implements ModuleSystem {
  private static final String A_MODULE = "/";

  /** The folder of a module need not be named as its path ends. */
  @Override
  public Stream<String> keysOf(SourceFile file) {
    String folder = FileNames.folder(file.path());
    return Stream.of(
        "./" + folder, folder.equals(packages.around(file.path())) ? A_MODULE : name(folder));
  }

  @Override
  public Stream<String> resolve(SourceFile from, String use, Predicate<String> exists) {
    return Stream.of(name(use));
  }

  @Override
  public Stream<String> companionsOf(SourceFile file) {
    return Stream.of("./" + FileNames.folder(file.path()), A_MODULE);
  }

  private static String name(String path) {
    return FileNames.name(path.replaceFirst("[/.]v\\d+$", ""));
  }
}
