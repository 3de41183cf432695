package dev.anc.evidence;

import dev.anc.help.HelpOption;
import dev.anc.probe.Probe;
import dev.anc.text.Internal;
import dev.anc.text.Parts;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** An option, and the command on whose page it stands. */
public record Offer(Command command, HelpOption option) {
  private static final Set<String> INHERITED = Words.set("global inherited persistent common");

  /** The option in backticks, behind its subcommand, for evidence. */
  public String shown() {
    return "`"
        + String.join(" ", command.path())
        + (command.isRoot() ? "" : " ")
        + option.name()
        + "`";
  }

  /** The words that give the option a value, in the way that help writes it. */
  public List<String> with(String value) {
    boolean joined = option.joinedValue() || option.arity() == HelpOption.Arity.OPTIONAL;
    // Help may list the form that turns it off first, and that one takes no value.
    String name =
        option.names().stream()
            .filter(each -> option.name().equals("--no-" + Parts.withoutPrefix(each, "--")))
            .findFirst()
            .orElse(option.name());
    return joined && name.length() > 2 ? List.of(name + "=" + value) : List.of(name, value);
  }

  /** The probe with these words right behind the command whose page shows the option. */
  public Probe placedIn(Probe probe, List<String> words) {
    List<String> args = new ArrayList<>(probe.args());
    args.addAll(command.isRoot() ? 0 : args.indexOf(command.name()) + 1, words);
    return probe.withArgs(args);
  }

  /**
   * Whether help promises it for that command: on its own page, or under a heading that says so.
   */
  @Internal
  public boolean isPromisedFor(Command below) {
    return below.equals(command)
        || below.page().option(option.name()).isPresent()
        || !Collections.disjoint(Words.of(option.section()), INHERITED);
  }

  /** Whether these arguments give this option. */
  @Internal
  public boolean isSetIn(List<String> args) {
    return args.stream().anyMatch(arg -> option.names().contains(Parts.before(arg, "=")));
  }

  /** The first few, for evidence. */
  public static String list(List<Offer> offers) {
    Set<String> names = new HashSet<>();
    return Quote.list(
        offers.stream()
            .filter(offer -> names.add(offer.option().name()))
            .map(Offer::shown)
            .toList());
  }

  /** The same option under one of its names alone. */
  public Offer spelled(String name) {
    return new Offer(
        command,
        new HelpOption(
            List.of(name),
            option.arity(),
            option.valueName(),
            option.joinedValue(),
            option.description(),
            option.choices(),
            option.defaultValue(),
            option.variables(),
            option.required(),
            option.section()));
  }

  /** The words that turn the option on: its name, with this value if it needs one. */
  @Internal
  public List<String> on(String value) {
    return option.arity() == HelpOption.Arity.REQUIRED ? with(value) : List.of(option.name());
  }

  /** The same, with the option's own spelling of that value where it lists one. */
  @Internal
  public List<String> choosing(String value) {
    return on(option.choices().stream().filter(value::equalsIgnoreCase).findFirst().orElse(value));
  }

  // See Probe for why this is written out.
  @Override
  public int hashCode() {
    return option.names().hashCode();
  }
}
