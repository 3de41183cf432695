package dev.anc.source.scripting;

import dev.anc.source.syntax.Node;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Where the trees of Python and JavaScript differ, as far as a {@link Script} needs to know. */
public interface ScriptDialect {
  /** Gives the names that the node binds in the scope around it. */
  void declare(Node node, BiConsumer<String, Binding> names);

  /** The name of a function; none for one that is only handed on. */
  Optional<String> functionName(Node function);

  /** The module that an expression loads. */
  Optional<String> loadedModule(Node node);

  /** The path of a name that the file does not bind. */
  String globalPath(String name);

  /** The classes that a class extends. */
  List<Node> bases(Node type);

  /** One spelling for a path that has several. */
  String canonical(String path);
}
