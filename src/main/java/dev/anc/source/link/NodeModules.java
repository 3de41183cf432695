package dev.anc.source.link;

import dev.anc.source.SourceFile;
import dev.anc.target.walk.FileNames;
import dev.anc.text.Parts;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The modules of JavaScript and TypeScript, also behind a build's output, an alias or a workspace.
 */
record NodeModules(Packages packages) implements ModuleSystem {
  private static final Pattern BUILT =
      Pattern.compile("^(?:.*/)?(?:dist|lib|build|out)(?:/(?:cjs|esm|src))?(?:/|$)");
  private static final Pattern DATA =
      Pattern.compile(".*\\.(?:json|css|html|md|txt|ya?ml|svg|png|node|wasm)");

  @Override
  public Stream<String> keysOf(SourceFile file) {
    String stem = ModuleSystem.stem(file.path());
    Stream<String> asModule =
        Stream.of(stem, Parts.withoutSuffix(stem, "/index"))
            .flatMap(path -> Stream.concat(Stream.of("/" + path), ModuleSystem.endsOf(path)));
    return Stream.concat(asModule, Stream.of("/" + stem.replaceFirst("-[^/-]+$", "-*")));
  }

  @Override
  public Stream<String> resolve(SourceFile from, String use, Predicate<String> exists) {
    if (!use.startsWith(".")) {
      String name = use.replaceFirst("^@[^/]+/", "");
      Stream<String> workspace = packages.named(Parts.before(name, "/")).map(ModuleSystem::allIn);
      return Stream.concat(
          workspace, Stream.of(ModuleSystem.stem(name.replaceFirst("^[@~#$]/?", ""))));
    }
    if (DATA.matcher(use).matches()) {
      return Stream.empty();
    }
    String path = ModuleSystem.stem(below(FileNames.folder(from.path()), use));
    String source = BUILT.matcher(path).replaceFirst("");
    // What no file answers to is made by the build, from sources that cannot be told.
    return Stream.of("/" + path, source.isEmpty() ? "index" : source)
        .filter(exists)
        .findFirst()
        .map(Stream::of)
        .orElseGet(() -> Stream.of(ModuleSystem.allBelow(packages.around(from.path()))));
  }

  private static String below(String folder, String relative) {
    String path = folder;
    for (String part : relative.split("/", -1)) {
      path =
          part.equals("..")
              ? FileNames.folder(path)
              : part.matches("\\.?") ? path : FileNames.join(path, part);
    }
    return path;
  }

  /** The command {@code tool add} may be the program {@code tool-add} beside it. */
  @Override
  public Stream<String> companionsOf(SourceFile file) {
    return Stream.of("/" + ModuleSystem.stem(file.path()) + "-*");
  }
}
