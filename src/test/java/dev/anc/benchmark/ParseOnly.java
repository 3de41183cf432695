package dev.anc.benchmark;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParserConfiguration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The benchmark's measure of parsing a folder on one thread, with JavaParser's usual settings. */
public final class ParseOnly {
  private ParseOnly() {}

  public static void main(String[] args) throws IOException {
    JavaParser parser =
        new JavaParser(
            new ParserConfiguration().setLanguageLevel(ParserConfiguration.LanguageLevel.JAVA_26));
    int parsed = 0;
    try (Stream<Path> files = Files.walk(Path.of(args[0]))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        parsed += parser.parse(file).isSuccessful() ? 1 : 0;
      }
    }
    System.out.println(parsed);
  }
}
