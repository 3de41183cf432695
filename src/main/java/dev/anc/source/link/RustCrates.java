package dev.anc.source.link;

import dev.anc.source.SourceFile;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Rust's crates. All of a crate is compiled, along with the members that it depends on. */
record RustCrates(Packages packages) implements ModuleSystem {
  @Override
  public Stream<String> keysOf(SourceFile file) {
    return Stream.of(packages.around(file.path()));
  }

  @Override
  public Stream<String> resolve(SourceFile from, String use, Predicate<String> exists) {
    return Stream.empty();
  }

  @Override
  public Stream<String> companionsOf(SourceFile file) {
    String crate = packages.around(file.path());
    return Stream.concat(Stream.of(crate), packages.neededBy(crate));
  }
}
