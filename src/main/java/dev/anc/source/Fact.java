package dev.anc.source;

import dev.anc.text.Internal;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Something that a source file does, in terms that hold for every language. A front end says what
 * its frameworks do by themselves; the checks know no framework.
 */
public sealed interface Fact {
  Site site();

  /** The program starts here: a main function, a main guard, a {@code #!} script, a top command. */
  record EntryPoint(Site site) implements Fact {}

  /**
   * A command of the argument parser.
   *
   * @param key what its options name as their owner, such as its class, variable or function;
   *     unique enough within a project
   * @param name as a user types it; empty for the tool itself
   * @param summary its help text, or empty
   * @param top whether it is the tool itself. A command that another one {@link Includes} as a
   *     subcommand is never taken for the top
   */
  record Command(Site site, String key, String name, String summary, boolean top) implements Fact {}

  /**
   * The function around this site is what a command runs; the command may be declared elsewhere.
   */
  record CommandAction(Site site) implements Fact {}

  /**
   * One owner takes in another.
   *
   * @param asSubcommand true if {@code part} is a subcommand of {@code owner}; false if its options
   *     become the owner's, as with a mixin, a superclass, a flattened struct, a parent parser or a
   *     shared decorator
   */
  record Includes(Site site, String owner, String part, boolean asSubcommand) implements Fact {}

  /**
   * A declared option. A parser written by hand declares one by comparing an argument with its
   * name.
   *
   * @param owner the key of a command, or of a part that commands include; empty if it cannot be
   *     told
   * @param names with their dashes
   * @param choices the closed set that the parser enforces, where it is written here
   * @param typeName the simple name of its type, which may be an {@link Enumeration}; or empty
   * @param hasVariable whether the parser also reads it from an environment variable
   * @param inherited whether subcommands accept it, before or behind their names
   */
  record Option(
      Site site,
      String owner,
      List<String> names,
      boolean takesValue,
      String description,
      List<String> choices,
      String typeName,
      boolean hasVariable,
      boolean inherited)
      implements Fact {
    /** One of a parser that is written by hand, where nothing more is known. */
    public static Option byHand(Site site, List<String> names, boolean takesValue) {
      return new Option(site, "", names, takesValue, "", List.of(), "", false, false);
    }
  }

  /** Options are declared here whose names are not spelled out, as in a loop over a table. */
  record ComputedOptions(Site site) implements Fact {}

  /** A named closed set: an enum, or a constant list of strings. */
  record Enumeration(Site site, String name, List<String> values) implements Fact {}

  /**
   * The arguments are parsed.
   *
   * @param handled whether the program's own code gets to report a usage error
   */
  record Parse(Site site, boolean handled) implements Fact {}

  /**
   * The program's own code rejects an option's value for not being in a fixed set.
   *
   * @param listsValues whether the message gives the valid ones
   */
  record Rejection(Site site, boolean listsValues) implements Fact {}

  /**
   * An exit code is chosen.
   *
   * @param literal the code, where it is written as a bare number
   * @param terminates true for a call that ends the process; false for a code that is returned
   */
  record Exit(Site site, OptionalInt literal, boolean terminates) implements Fact {}

  /**
   * A direct print to stdout, not through a writer that was handed in.
   *
   * @param reportsError whether it is an error message: it prints a caught error, starts with
   *     "error" or the like, or is the message right before a failing exit
   */
  record Print(Site site, boolean reportsError) implements Fact {}

  /**
   * A question to a person. Reading piped data is not one. A prompt that itself refuses to ask
   * without a terminal has {@link Guard#STDIN_TERMINAL}.
   */
  record Prompt(Site site) implements Fact {}

  /** The conditions that lead to the prompt at this site have these names, in kebab case. */
  @Internal
  record Condition(Site site, Set<String> names) implements Fact {}

  /** A {@link Rejection}, if an option that another file may declare has this name. */
  @Internal
  record RejectionOf(Site site, String option, boolean listsValues) implements Fact {}

  /** A test of whether a stream is a terminal. */
  record TerminalTest(Site site, boolean ofStdin) implements Fact {}

  /**
   * An environment variable is read.
   *
   * @param name exact; {@code *} where a library maps variables to all options
   */
  record VariableRead(Site site, String name) implements Fact {}

  /**
   * Colour is emitted, by an escape code in a literal or through a library that does or does not do
   * these by itself.
   */
  record Colour(Site site, boolean heedsNoColor, boolean testsTerminal) implements Fact {}

  /** A server, daemon or file watcher is started. A loop alone is none. */
  record Server(Site site) implements Fact {}

  /** SIGTERM is handled, by the code or by the framework that it starts. */
  record SigtermHandler(Site site) implements Fact {}

  /** An error type of the program's own. */
  record ErrorType(Site site, String name) implements Fact {}

  /** A stack trace is printed to stdout or stderr. Handing an error to a logger is not that. */
  record TracePrint(Site site) implements Fact {}

  /**
   * A pager is started.
   *
   * @param heedsVariable whether an empty PAGER stops it without more code
   */
  record Pager(Site site, boolean heedsVariable) implements Fact {}

  /** A browser is opened. */
  record Browser(Site site) implements Fact {}

  /** A sign-in with a device code, or with a code that the user pastes. */
  record DeviceFlow(Site site) implements Fact {}

  /**
   * A network client is made, or a request with a default one.
   *
   * @param hasTimeout whether it has a timeout: here, elsewhere in this file, or by the library's
   *     default. One that only limits connecting does not count
   * @param timedByRequest whether the library takes the timeout with each {@link TimedRequest}
   */
  record Client(Site site, boolean hasTimeout, boolean timedByRequest) implements Fact {
    public Client(Site site, boolean hasTimeout) {
      this(site, hasTimeout, false);
    }
  }

  /** A request is built with a timeout, for a client that may be made in another file. */
  record TimedRequest(Site site) implements Fact {}

  /** Shell completions are generated, by the code or by its parser unasked. */
  record Completions(Site site) implements Fact {}

  /** A parser generates shell completions unasked, from this release of the dependency on. */
  record CompletionsSince(Site site, String dependency, int major, int minor) implements Fact {}

  /**
   * An argument parser is used.
   *
   * @param name in lower case, such as picocli, clap, argparse, click, cobra, commander or flag
   */
  record ParserLibrary(Site site, String name) implements Fact {}

  /** A JSON library is used; the standard library's counts. */
  record JsonLibrary(Site site, String name) implements Fact {}

  /** Rust's {@code .unwrap()}. */
  record Unwrap(Site site) implements Fact {}

  /** Python's {@code except:}. */
  record BareExcept(Site site) implements Fact {}

  /** An empty catch with no comment, whose variable has no name such as {@code ignored}. */
  record SwallowedException(Site site) implements Fact {}
}
