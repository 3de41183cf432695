package dev.anc.target.walk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jgit.ignore.IgnoreNode;

/** The ignore files that hold in one folder. The nearest one with a matching rule decides. */
final class IgnoreRules {
  static final IgnoreRules NONE = new IgnoreRules(List.of());

  private record Layer(Path folder, IgnoreNode rules) {}

  private final List<Layer> nearestFirst;

  private IgnoreRules(List<Layer> nearestFirst) {
    this.nearestFirst = nearestFirst;
  }

  /** With the rules in a file, if it is there, whose patterns are relative to {@code folder}. */
  IgnoreRules with(Path file, Path folder) throws IOException {
    if (!Files.exists(file)) {
      return this;
    }
    IgnoreNode rules = new IgnoreNode();
    rules.parse(new ByteArrayInputStream(SmallFile.read(file).getBytes(UTF_8)));
    return new IgnoreRules(
        Stream.concat(Stream.of(new Layer(folder, rules)), nearestFirst.stream()).toList());
  }

  boolean ignores(Path path, boolean isFolder) {
    for (Layer layer : nearestFirst) {
      String relative = layer.folder().relativize(path).toString().replace(File.separatorChar, '/');
      Boolean ignored = layer.rules().checkIgnored(relative, isFolder);
      if (ignored != null) {
        return ignored;
      }
    }
    return false;
  }
}
