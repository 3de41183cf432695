package dev.anc.source.java;

import dev.anc.check.Verdict;
import dev.anc.check.source.SnippetChecks;

/** Judges Java code that is given without its class. */
abstract class JavaSnippets extends SnippetChecks {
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

  JavaSnippets() {
    super("src/tool/Logic.java");
  }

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
}
