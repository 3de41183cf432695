package dev.anc.scorecard;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.text.Internal;
import dev.anc.text.Json;
import dev.anc.text.Spelling;

/**
 * A change of the interface that stops a call that used to work.
 *
 * @param command where it is; for a command that is gone, that command
 * @param name what broke: a command, an option, {@code option=choice}, an operand, a kind of
 *     failure or a JSON path
 * @param seen the change in a sentence
 */
@Internal
public record Break(Kind kind, String command, String name, String seen) {

  /** What happened to the name. */
  public enum Kind {
    COMMAND_GONE,
    OPTION_GONE,
    CHOICE_GONE,
    NEWLY_REQUIRED,
    EXIT_CODE_CHANGED,
    JSON_PATH_GONE,
    JSON_TYPE_CHANGED,
    STOPPED_WORKING
  }

  /** The command in whose help the name stood. */
  public String owner() {
    return kind == Kind.COMMAND_GONE
        ? command.substring(0, Math.max(0, command.lastIndexOf(' ')))
        : command;
  }

  /** Whether the name has only left the help, and the tool was seen to accept it all the same. */
  boolean isHiddenIn(ToolInterface now) {
    return now.entry(owner()).filter(entry -> entry.hidden().contains(name)).isPresent();
  }

  /** Format 1.1 knows a command that stopped working only as another exit code. */
  public ObjectNode json(SchemaVersion version) {
    boolean isKnown = kind != Kind.STOPPED_WORKING || version == SchemaVersion.V1_2;
    return Json.object()
        .put("kind", Spelling.kebab(isKnown ? kind : Kind.EXIT_CODE_CHANGED))
        .put("command", command)
        .put("name", name)
        .put("seen", seen);
  }
}
