package dev.anc.source.link;

import dev.anc.source.SourceFile;
import dev.anc.target.walk.FileNames;
import dev.anc.text.Parts;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Python's modules, known by the ends of their paths, since no file tells the import root. */
final class PythonModules implements ModuleSystem {
  @Override
  public Stream<String> keysOf(SourceFile file) {
    return ModuleSystem.endsOf(Parts.withoutSuffix(ModuleSystem.stem(file.path()), "/__init__"));
  }

  /** To import {@code a.b.c} is to import {@code a} and {@code a.b} too. */
  @Override
  public Stream<String> resolve(SourceFile from, String use, Predicate<String> exists) {
    String name = use.replaceFirst("^\\.+", "");
    String base = use.startsWith(".") ? from.path() : "";
    for (int dots = use.length() - name.length(); dots > 0; dots--) {
      base = FileNames.folder(base);
    }
    return Stream.iterate(
        FileNames.join(base, name.replace('.', '/')), path -> !path.isEmpty(), FileNames::folder);
  }

  @Override
  public Stream<String> companionsOf(SourceFile file) {
    String folder = FileNames.folder(file.path());
    return Stream.of(folder, FileNames.join(folder, "__main__"));
  }
}
