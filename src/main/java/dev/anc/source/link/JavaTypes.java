package dev.anc.source.link;

import dev.anc.source.SourceFile;
import dev.anc.target.walk.FileNames;
import dev.anc.text.Parts;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Java's types, by their simple names. A class also answers to the project's types that it
 * implements, since a service loader or an injector may stand between the two.
 */
record JavaTypes(Set<String> own) implements ModuleSystem {
  static JavaTypes among(List<SourceFile> files) {
    return new JavaTypes(files.stream().map(JavaTypes::name).collect(Collectors.toSet()));
  }

  @Override
  public Stream<String> keysOf(SourceFile file) {
    return Stream.concat(
        Stream.of(name(file)), file.facts().links().serves().stream().filter(own::contains));
  }

  @Override
  public Stream<String> resolve(SourceFile from, String use, Predicate<String> exists) {
    return Stream.of(use);
  }

  private static String name(SourceFile file) {
    return Parts.withoutSuffix(FileNames.name(file.path()), ".java");
  }
}
