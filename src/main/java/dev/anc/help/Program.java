package dev.anc.help;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names under which a page may call its tool, and the subcommand that the page is about. */
record Program(Set<String> names, List<String> path) {
  private static final Pattern LAUNCHER =
      Pattern.compile(
          "<main class>|java (?:\\[[^\\]]*+\\] )?-jar \\S++|python[\\d.]*+ -m \\S++"
              + "|(?:java|node|npx|python[\\d.]*+|ruby|perl|php|bash|sh) [\\w./-]+\\.\\w++");

  /**
   * A plug-in named {@code host-extra} may speak of itself as the subcommand {@code host extra}.
   */
  static Program of(String tool, List<String> path, String page) {
    Program program = new Program(Set.of(), path).alsoCalled(tool);
    int dash = tool.indexOf('-');
    String spaced = tool.replaceFirst("-", " ");
    if (dash < 1 || !showsSyntax(page, spaced, path) || showsSyntax(page, tool, path)) {
      return program;
    }
    List<String> hosted = new ArrayList<>(List.of(tool.substring(dash + 1)));
    hosted.addAll(path);
    return new Program(program.names, hosted).alsoCalled(tool.substring(0, dash));
  }

  private static boolean showsSyntax(String page, String call, List<String> path) {
    String command = (call + " " + String.join(" ", path)).strip();
    return page.contains(command + " [") || page.contains(command + " <");
  }

  Program alsoCalled(String name) {
    String file = fileName(name);
    Set<String> all = new HashSet<>(names);
    all.add(file);
    if (file.lastIndexOf('.') > 0) {
      all.add(file.substring(0, file.lastIndexOf('.')));
    }
    return new Program(all, path);
  }

  /** Whether the text starts with the tool's name, with or without a folder or a launcher. */
  boolean starts(String text) {
    return names.contains(fileName(Phrases.first(text))) || names.contains(fileName(call(text)));
  }

  /** The start of a pattern that calls the program: a word, or a launcher with its file. */
  static String call(String pattern) {
    Matcher launcher = LAUNCHER.matcher(pattern);
    return launcher.lookingAt() ? launcher.group() : Phrases.first(pattern);
  }

  static String arguments(String pattern) {
    return pattern.substring(call(pattern).length()).strip();
  }

  private static String fileName(String call) {
    return Phrases.lower(
        call.substring(Math.max(call.lastIndexOf('/'), call.lastIndexOf(' ')) + 1));
  }
}
