package dev.anc.source.link;

import dev.anc.source.SourceFile;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * How the files of one language refer to each other. A file answers to some keys, and an import
 * asks for some. Where in doubt a key fits too many files, so that no reachable one is lost.
 */
interface ModuleSystem {
  Stream<String> keysOf(SourceFile file);

  /** The keys that one import asks for. {@code exists} tells whether some file answers to a key. */
  Stream<String> resolve(SourceFile from, String use, Predicate<String> exists);

  /** The keys of what is loaded along with the file, whatever it imports. */
  default Stream<String> companionsOf(SourceFile file) {
    return Stream.empty();
  }

  /** Each end of a path: {@code a/b/c}, {@code b/c} and {@code c}. */
  static Stream<String> endsOf(String path) {
    return Stream.iterate(
        path,
        end -> !end.isEmpty(),
        end -> end.contains("/") ? end.substring(end.indexOf('/') + 1) : "");
  }

  static String stem(String path) {
    return path.replaceFirst("\\.(?:py|[cm]?[jt]sx?)$", "");
  }

  /** The key of every file in a folder, at any depth. */
  static String allIn(String folder) {
    return folder + "/**";
  }

  /** The same without the files that lie in the folder itself, as build scripts do. */
  static String allBelow(String folder) {
    return folder + "/*/**";
  }
}
