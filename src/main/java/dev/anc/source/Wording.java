package dev.anc.source;

import dev.anc.text.Internal;
import dev.anc.text.Parts;
import dev.anc.text.Words;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** What names and messages say, whatever the language around them. */
public final class Wording {
  private static final Pattern HOLDS_OPTIONS =
      Pattern.compile("(?:.*-)?(?:args|argv|arguments|opts|options|flags)|opt|flag|cli|matches");

  private static final Pattern QUESTION =
      Words.prose(
          "\\?(?:\\s|\\\\n|\\uFFFC|[(\\[][^)\\]]{0,40}[)\\]]|:)*+$|\\by(?:es)?/no?\\b|^\\W*(?:please )?(?:enter|type|press|choose|select|paste)\\b");
  private static final Pattern ERROR =
      Words.prose(
          "^(?:\\[[a-z ]+\\]|\\\\n|\\W){0,12}(?:(?:error|fatal)(?:[:!\\]]| (?!codes?\\b)[a-z]+ing\\b| (?:in|while|on|at|during)\\b)|(?:failed|unable) to\\b|(?:could not|couldn't|cannot|can't)\\b)");
  private static final Pattern COLOUR_CODE =
      Pattern.compile(
          "(?:\\\\(?:x1[bB]|0?33|u001[bB]|u\\{0*1[bB]\\}|N\\{ESC\\w*\\})|\\x1b)\\[(?!0*m)(?:[\\d;]|%[dsv]|\\$?\\{[\\w.]*\\}){1,40}m");
  private static final Pattern ASKS = Pattern.compile("(?:.*-)?(?:prompt|confirm|ask)(?:-.*)?");
  private static final Pattern REJECTS =
      Words.prose(
          "\\b(?:invalid|incorrect|illegal|unknown|unsupported|unrecogni[sz]ed|bad|must be|not (?:a )?(?:valid|supported))\\b");
  private static final Pattern COMMAND = Words.prose("\\b(?:sub)?command\\b");
  private static final Pattern LONG_OPTION = Pattern.compile("(?<![\\w-])--[a-z]");
  private static final Pattern DEVICE_FLOW =
      Pattern.compile("(?:.*-)?device-(?:code|flow|auth|authorization|access-token)(?:-.*)?");

  private static final Pattern ASKS_FOR_CODE =
      Words.prose("\\b(?:paste|enter)\\b.{0,40}\\b(?:code|token)\\b");
  private static final Pattern VARIABLE = Pattern.compile("[A-Z][A-Z0-9_]+");
  private static final Pattern COMPLETION_SCRIPT =
      Pattern.compile(
          "#compdef \\S|\\bcomplete (?:-o \\w+ ){0,4}-[FC] \\S+ \\S|\\bcomplete (?:-f )?-c \\S+ -|Register-ArgumentCompleter -");

  private static final Set<String> PAGERS = Words.set("less more most pager");
  private static final Set<String> OPENERS =
      Words.set("xdg-open sensible-browser x-www-browser wslview");

  private Wording() {}

  /** Whether a program, given by its name or path, is a pager. */
  @Internal
  public static boolean isPager(String program) {
    return PAGERS.contains(Parts.afterLast(program, "/"));
  }

  /** Whether it opens an address in a browser. The plain word "open" is left to the caller. */
  @Internal
  public static boolean isOpener(String program) {
    return OPENERS.contains(Parts.afterLast(program, "/"));
  }

  /** Whether a literal registers completions with bash, zsh, fish or PowerShell. */
  public static boolean isCompletionScript(String text) {
    return (text.contains("comp") || text.contains("Comp"))
        && COMPLETION_SCRIPT.matcher(text).find();
  }

  /** Whether a variable of this name is taken to hold the parsed command line. */
  public static boolean holdsOptions(String name) {
    return HOLDS_OPTIONS.matcher(Words.kebab(name)).matches();
  }

  /** Whether a literal, with its escapes as written, waits for an answer. */
  public static boolean isQuestion(String text) {
    return QUESTION.matcher(text).find();
  }

  /** Whether a literal, with its escapes as written, opens as the report of an error does. */
  @Internal
  public static boolean isError(String text) {
    return ERROR.matcher(text).find();
  }

  /** Whether a literal holds the escape sequence of a colour or a style, other than the reset. */
  @Internal
  public static boolean hasColourCode(String text) {
    return COLOUR_CODE.matcher(text).find();
  }

  /** Whether a literal, with its escapes as written, is more than a blank line or a rule. */
  @Internal
  public static boolean hasWords(String text) {
    return text.replaceAll("\\\\[nrt]", "")
        .chars()
        .anyMatch(letter -> Character.isLetter(letter) || letter == '{');
  }

  /** Whether a function is named for asking a person. */
  public static boolean asks(String function) {
    return ASKS.matcher(Words.kebab(function)).matches();
  }

  /** Whether a literal asks for the code or token of a sign-in. */
  public static boolean asksForCode(String text) {
    return ASKS_FOR_CODE.matcher(text).find();
  }

  /** Whether a name is spelled like an environment variable. */
  public static boolean isVariable(String name) {
    return VARIABLE.matcher(name).matches();
  }

  /** Whether a message refuses a value. An unknown command is no value. */
  public static boolean rejectsValue(String message) {
    return REJECTS.matcher(message).find() && !COMMAND.matcher(message).find();
  }

  public static boolean namesAnOption(String message) {
    return LONG_OPTION.matcher(message).find();
  }

  public static boolean namesSeveral(String message, List<String> values) {
    String words = "-" + Words.kebab(message) + "-";
    return values.stream().filter(value -> words.contains("-" + Words.kebab(value) + "-")).count()
        > 1;
  }

  /** This is asked of every name in a file, so the cheap test comes first. */
  public static boolean isDeviceFlow(String name) {
    return Words.mayHold(name, "device") && DEVICE_FLOW.matcher(Words.kebab(name)).matches();
  }
}
