package dev.anc.probe.service;

/** One thing that a tool has shown to expect of the answers on one route. */
public sealed interface Lesson {
  /**
   * A field has this type.
   *
   * @param parent the field that it stands in; empty for wherever it stands
   */
  record Field(String parent, String name, FieldType type) implements Lesson {
    public Field(String name, FieldType type) {
      this("", name, type);
    }
  }

  /** A field that the tool's code may want. It is added where a record lacks it. */
  record Extra(String name, FieldType type) implements Lesson {}

  /** A field holds this very word. */
  record Word(String name, String word) implements Lesson {}

  record Status(int code) implements Lesson {}

  /** The form of the whole answer. */
  enum Shape implements Lesson {
    /** A record, which also stands in each usual envelope. */
    RECORD,
    /** An object with a list of records in each usual envelope. */
    ENVELOPED_LIST,
    /** The same with a name in the place of each record. */
    ENVELOPED_NAMES,
    BARE_LIST
  }

  /** Records are closed, and what was not so of them is so, as a command that undoes needs. */
  record OtherState() implements Lesson {}

  /** The tool refuses fields that it does not know, so only the learnt ones are sent. */
  record OnlyKnownFields() implements Lesson {}
}
