package dev.anc.diagnose;

import dev.anc.probe.service.FieldType;
import dev.anc.probe.service.Lesson;
import java.util.List;

/** What a call lacked, and the next one should have. */
public sealed interface Need {
  /** A fault in the words of the call themselves, whatever they name. */
  sealed interface Syntax extends Need {}

  /** Something that anc cannot give, and whose lack is never the tool's fault. */
  sealed interface OfTheMachine extends Need {}

  /** One of these options, each with its dashes. */
  record MissingOption(List<String> names) implements Syntax {}

  /** A value behind this option. */
  record OptionValue(String name) implements Need {}

  record MoreOperands() implements Syntax {}

  record FewerOperands() implements Syntax {}

  /** The parser does not know this option. The name is empty where it does not say which. */
  record UnknownOption(String name) implements Syntax {}

  record UnknownCommand() implements Syntax {}

  /** One of these values. */
  record Choice(List<String> values) implements Need {}

  /** A value of another type. */
  record OtherValue(Type type) implements Need {}

  /** The path is relative to the working directory, or starts with {@code ~/}. */
  record MissingFile(String path) implements Need {}

  /** A config or a project, which it does not name as a file. */
  record Config() implements Need {}

  /** {@code value} is the one that the message shows for it, or empty. */
  record Variable(String name, String value) implements Need {}

  /** A token, a password or a login, with no word on how to give it. */
  record Credential() implements Need {}

  /** This call of the tool itself, first. */
  record SetUp(List<String> args) implements Need {}

  /** A git repository. */
  record Repository() implements Need {}

  /** What the call named does not exist. */
  record Existing() implements Need {}

  /** What the call was to make exists already. */
  record NewName() implements Need {}

  /** Data on stdin. */
  record Input() implements Need {}

  /** An answer to the question; {@code offered} holds those that the question names. */
  record Answer(String question, boolean yesOrNo, List<String> offered) implements Need {}

  /** Text that it asked an editor for. */
  record Editor() implements Need {}

  record Terminal() implements Need {}

  /** A server that answers. */
  record Network() implements Need {}

  /**
   * Another answer than the one that its server gave.
   *
   * @param named what its error says of the fields and the form of that answer
   * @param unnamed the types that it may have wanted in a place which it does not name
   * @param property what it tried to read of a field that was not there; empty if it does not say
   */
  record ServerAnswer(List<Lesson> named, List<FieldType> unnamed, String property)
      implements Need {}

  /** A program that is not installed. The name is empty where it does not say which. */
  record MissingProgram(String name) implements OfTheMachine {}

  /** Room, a right or a device that this machine or the sandbox does not give. */
  record Machine() implements OfTheMachine {}

  /** What a value may have to be. */
  enum Type {
    INTEGER,
    DATE,
    URL,
    VERSION,
    UUID,
    OWNER_AND_NAME,
    KEY_VALUE,
    FOLDER,
    FILE,
    JSON
  }
}
