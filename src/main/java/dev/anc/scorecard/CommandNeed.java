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

  Optional<String> config(String command, String name) {
    return Optional.ofNullable(
        switch (this) {
          case VARIABLE -> "[env] " + name + " = \"VALUE\"";
          case CREDENTIAL -> "[env] NAME_OF_ITS_VARIABLE = \"dummy\"";
          case FILE ->
              name.startsWith("~/")
                  ? "[[scenario]] home = " + Json.quoted("FOLDER that holds " + name.substring(2))
                  : "[[scenario]] write = { " + Json.quoted(name) + " = \"TEXT\" }";
          case CONFIG -> "[[scenario]] files = \"FOLDER with a sample\"";
          case SET_UP -> "[[scenario]] setup = [" + words(name.isEmpty() ? "COMMAND" : name) + "]";
          case REPOSITORY -> "[[scenario]] git = true";
          case INPUT -> "[[scenario]] stdin = \"TEXT\"";
          case SERVER -> "[[scenario]] env = { NAME_OF_ITS_URL = \"{backend}\" }";
          case ARGUMENTS, RECORD, ANSWER, EVIDENCE, UNKNOWN ->
              "[[scenario]] args = " + words((command + " ARGUMENT").strip());
          case SERVER_ANSWER, PROGRAM, MACHINE, TIME, END -> null;
        });
  }

  private static String words(String call) {
    return Stream.of(call.split(" ", -1))
        .map(Json::quoted)
        .collect(Collectors.joining(", ", "[", "]"));
  }
}
