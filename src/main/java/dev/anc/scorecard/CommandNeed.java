package dev.anc.scorecard;

import dev.anc.text.Internal;
import dev.anc.text.Json;
import dev.anc.text.Words;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Why a command did not work, as a report groups it. */
@Internal
public enum CommandNeed {
  CONFIG("a config file or a project"),
  FILE("a file"),
  VARIABLE("a variable"),
  CREDENTIAL("a credential"),
  SET_UP("another command first"),
  REPOSITORY("a git repository"),
  ARGUMENTS("other arguments"),
  RECORD("something that exists to work on"),
  INPUT("data on stdin"),
  ANSWER("a person to answer"),
  SERVER("a server that it can reach"),
  SERVER_ANSWER("a real answer from the server"),
  PROGRAM("a program that this machine lacks"),
  MACHINE("something that this machine or the sandbox does not give"),
  TIME("more time"),
  /** It went on until it was stopped. */
  END(""),
  /** It exited 0, and nothing shows that it did anything. */
  EVIDENCE(""),
  UNKNOWN("");

  private final String what;

  CommandNeed(String what) {
    this.what = what;
  }

  /** As in "31 commands need a variable". */
  public String sentence(int commands) {
    return Words.count(commands, "command")
        + switch (this) {
          case END -> " did not end";
          case EVIDENCE -> " exited 0 with no sign of work";
          case UNKNOWN -> " failed for a reason that anc could not tell";
          default -> (commands == 1 ? " needs " : " need ") + what;
        };
  }

  /** A whole table of {@code .anc.toml}, with capitals for what has to be filled in. */
  Optional<String> config(String command, String name) {
    return Optional.ofNullable(
        switch (this) {
          case VARIABLE -> "[env]\n" + Json.quoted(name) + " = \"VALUE\"";
          case CREDENTIAL -> "[env]\nNAME_OF_ITS_VARIABLE = \"dummy\"";
          case FILE ->
              scenario(
                  command,
                  "write = { %s = \"TEXT\" }"
                      .formatted(Json.quoted(name.endsWith("/") ? name + "FILE" : name)));
          case CONFIG -> scenario(command, "files = \"FOLDER\"  # with a sample");
          case SET_UP ->
              scenario(command, "setup = [" + words(name.isEmpty() ? "COMMAND" : name) + "]");
          case REPOSITORY -> scenario(command, "git = true");
          case INPUT -> scenario(command, "stdin = \"TEXT\"");
          case SERVER ->
              scenario(
                  command,
                  "backend = \"service\"",
                  "network = \"private\"",
                  "env = { NAME_OF_ITS_URL = \"{backend}\" }");
          case ARGUMENTS, RECORD, ANSWER, EVIDENCE, UNKNOWN ->
              scenario((command + " ARGUMENT").strip());
          case SERVER_ANSWER -> name.contains(" ") ? route(name.split(" ", 2)) : null;
          case PROGRAM, MACHINE, TIME, END -> null;
        });
  }

  private static String route(String[] methodAndPath) {
    return "[[route]]\nmethod = %s\npath = %s\nbody = '{\"FIELD\": \"VALUE\"}'"
        .formatted(Json.quoted(methodAndPath[0]), Json.quoted(methodAndPath[1]));
  }

  private static String scenario(String call, String... more) {
    return Stream.concat(
            Stream.of(
                "[[scenario]]",
                "name = " + Json.quoted(call.isEmpty() ? "NAME" : call),
                "kind = \"read\"  # or \"write\", if it changes something",
                "args = " + words(call)),
            Stream.of(more))
        .collect(Collectors.joining("\n"));
  }

  private static String words(String call) {
    return Stream.of(call.split(" ", -1))
        .filter(word -> !word.isEmpty())
        .map(Json::quoted)
        .collect(Collectors.joining(", ", "[", "]"));
  }
}
