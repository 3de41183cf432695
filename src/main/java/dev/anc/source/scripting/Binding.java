package dev.anc.source.scripting;

import dev.anc.source.syntax.Node;
import java.util.Optional;

/** What a name stands for in Python or JavaScript. */
public sealed interface Binding {
  /** A module, or something in one, by its dotted path. */
  record Import(String path) implements Binding {}

  /** An expression, a function or a class. */
  record Value(Node node) implements Binding {}

  /** A part of a value that is taken apart. */
  record Member(Node of, String name) implements Binding {}

  record Parameter(Node function, int index, Optional<Node> type) implements Binding {}

  /** The error that a handler has caught. */
  record Caught() implements Binding {}

  /** Anything else, which still hides an outer name. */
  record Unknown() implements Binding {}
}
