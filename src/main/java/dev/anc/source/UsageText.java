package dev.anc.source;

import dev.anc.help.HelpPage;
import dev.anc.help.HelpParser;
import dev.anc.text.Internal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The commands and options of a parser that is declared by its help text, as docopt is. */
@Internal
public final class UsageText {
  private static final Pattern USAGE = Pattern.compile("(?im)^\\s*usage:\\s+(\\S+)");

  private UsageText() {}

  /** None if the text has no usage. Its options belong to no command in particular. */
  public static Stream<Fact> factsOf(String text, Site site) {
    Matcher usage = USAGE.matcher(text);
    if (!usage.find()) {
      return Stream.empty();
    }
    HelpPage page = HelpParser.parse(text.stripIndent(), usage.group(1), List.of());
    String key = site.path() + ":" + site.line();
    Stream<Fact> commands =
        page.commands().stream()
            .flatMap(
                command ->
                    Stream.of(
                        new Fact.Command(
                            site,
                            key + " " + command.name(),
                            command.name(),
                            command.summary(),
                            false),
                        new Fact.Includes(site, key, key + " " + command.name(), true)));
    Stream<Fact> options =
        page.options().stream()
            .map(
                option ->
                    new Fact.Option(
                        site,
                        "",
                        option.names(),
                        option.takesValue(),
                        option.description(),
                        List.of(),
                        "",
                        false,
                        false));
    return Stream.of(Stream.<Fact>of(new Fact.Command(site, key, "", "", true)), commands, options)
        .flatMap(facts -> facts);
  }
}
