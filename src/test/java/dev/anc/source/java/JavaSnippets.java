package dev.anc.source.java;

import dev.anc.check.Verdict;
import dev.anc.check.source.Snippets;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** Judges Java code that is given without its class. */
abstract class JavaSnippets {
  static final String IMPORTS =
      """
      package tool;
      import java.io.*;
      import java.net.*;
      import java.util.*;
      import picocli.CommandLine;
      import picocli.CommandLine.*;
      import picocli.CommandLine.Model.*;
      """;

  @TempDir Path folder;

  /** Statements in a method of a class that is no entry point. */
  Verdict statements(String id, String code) {
    return members(id, "void work(String[] args) throws Exception {\n" + code + "\n}");
  }

  Verdict members(String id, String code) {
    return types(id, "class Logic {\n" + code + "\n}");
  }

  Verdict types(String id, String code) {
    return file(id, IMPORTS + code);
  }

  Verdict file(String id, String code) {
    return files(id, "src/tool/Logic.java", code);
  }

  Verdict files(String id, String... pathsAndTexts) {
    return Snippets.judge(folder, id, pathsAndTexts);
  }
}
