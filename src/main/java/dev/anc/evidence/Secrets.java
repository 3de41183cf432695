package dev.anc.evidence;

import dev.anc.help.HelpOption;
import dev.anc.help.HelpVariable;
import dev.anc.text.Words;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Which options and variables hold a secret. */
public final class Secrets {
  /** A value that nothing but a leak can put into the output. */
  public static final String MARKER = "anc0secret0marker0f7c3e91b";

  private static final Pattern NAME =
      Pattern.compile(
          "(?:.*-)?(?:token|password|passwd|passphrase|pass|secret|api-?key|(?:access|secret|license|auth|session)-key|bearer|credentials?)");

  /** Negations, counts, and tokens that are a place in a list or a piece of text. */
  private static final Pattern NO_SECRET =
      Pattern.compile(
          "(?:no|use|ask|max|min|per|show|print|with)-.*|.*(?:page|next|starting|continuation|sync|stop|start|end|eos|bos|pad|idempotency|cancel|prerelease|version|prefix|suffix|separator|placeholder)-token|(?:one|two|first|second|multi|single)-pass");

  private static final Pattern PLACE =
      Words.prose("file|path|dir|name|cmd|command|var|^n$|int|num|mode|type");
  private static final Pattern DESCRIBES_A_PLACE =
      Words.prose("^(?:\\w+ ){0,2}(?:path|file|name|command|environment variable|id)\\b");

  private static final Pattern DESCRIBES_A_SECRET =
      Words.prose("\\b(?:api|access|secret|licen[sc]e) key\\b|\\btoken\\b");

  private Secrets() {}

  public static boolean isSecretName(String name) {
    String words = Words.kebab(name);
    return NAME.matcher(words).matches() && !NO_SECRET.matcher(words).matches();
  }

  /** Whether the option's value is the secret itself, and not a place to find it. */
  public static boolean takesSecret(HelpOption option) {
    return option.takesValue()
        && option.choices().isEmpty()
        && (isSecretName(option.name())
            || (option.name().equals("--key")
                && DESCRIBES_A_SECRET.matcher(option.description()).find()))
        && !PLACE.matcher(option.valueName()).find()
        && !DESCRIBES_A_PLACE.matcher(option.description()).find();
  }

  /** The secret variables on a command's page. */
  public static List<String> variables(Command command) {
    Stream<String> named =
        command.page().variables().stream().map(HelpVariable::name).filter(Secrets::isSecretName);
    Stream<String> tied =
        command.page().options().stream()
            .filter(Secrets::takesSecret)
            .flatMap(option -> option.variables().stream());
    return Stream.concat(named, tied).filter(name -> !name.equals("PWD")).distinct().toList();
  }
}
