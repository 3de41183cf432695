package dev.anc.check.p1;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.Offer;
import dev.anc.evidence.Secrets;
import dev.anc.help.HelpOption;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

final class SecretsNeedNoArgument extends BehavioralCheck {
  private static final Set<String> FORMS = Words.set("file stdin command cmd fd path helper");
  private static final Pattern GENERAL_FORM =
      Pattern.compile(
          "(?:credentials?|creds|secrets?|auth|netrc)-?file|(?:no-)?netrc|(?:use-)?askpass|with-token");
  private static final Pattern FORM_IN_PROSE =
      Words.prose(
          "\\bstdin\\b|\\bprompted\\b|\\bstandard input\\b|@\\W?file|\\bfile:|\\bfrom (?:a |the )?file\\b");

  SecretsNeedNoArgument() {
    super(
        Rule.must("p1-secret-non-leaky-path", "Secrets can come from a file or stdin")
            .covers("p1-must-secret-non-leaky-path")
            .why(
                "An argument shows in the process list, in shell history and in an agent's transcript.")
            .how(
                "Finds the options whose value is a secret, and looks for a way to give each from a file, a command or stdin instead.")
            .blindSpot(
                "Secrets under names that do not say so, and those that a config file can hold.")
            .fix(
                "Beside `--token`, add `--token-file FILE`, where `-` means stdin. A variable alone is not enough, since child processes inherit it."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    List<Offer> secrets =
        tool.commands().offers().filter(offer -> Secrets.takesSecret(offer.option())).toList();
    Map<Command, OtherForms> forms = new HashMap<>();
    List<Offer> leaky =
        secrets.stream()
            .filter(
                secret ->
                    !forms.computeIfAbsent(secret.command(), OtherForms::of).cover(secret.option()))
            .toList();
    if (!leaky.isEmpty()) {
      return Outcome.lacking(
          "a secret is taken as an argument, with no file, command or stdin form, by "
              + Offer.list(leaky),
          leaky.get(0).command());
    }
    if (!secrets.isEmpty()) {
      return Outcome.declared("there is a file, command or stdin form for " + Offer.list(secrets));
    }
    List<Offer> safe =
        tool.commands()
            .offers()
            .filter(offer -> stem(offer.option()).filter(Secrets::isSecretName).isPresent())
            .toList();
    return safe.isEmpty()
        ? Outcome.notApplicable("no option takes a secret")
        : Outcome.declared("secrets are taken only through " + Offer.list(safe));
  }

  /**
   * The ways other than an argument in which a command takes secrets.
   *
   * @param forAll whether one option serves for any secret
   * @param stems the secrets that have a form of their own
   */
  private record OtherForms(boolean forAll, Set<String> stems) {
    static OtherForms of(Command command) {
      return new OtherForms(
          command.offers().anyMatch(offer -> offer.option().isNamed(GENERAL_FORM)),
          command
              .offers()
              .flatMap(offer -> stem(offer.option()).stream())
              .collect(Collectors.toSet()));
    }

    boolean cover(HelpOption secret) {
      List<String> name = Words.of(secret.name());
      return forAll
          || stems.contains(String.join("-", name))
          || stems.contains(name.get(name.size() - 1))
          || FORM_IN_PROSE.matcher(secret.description()).find();
    }
  }

  /** For {@code --token-file} and its kin: what it is a form of. */
  private static Optional<String> stem(HelpOption option) {
    List<String> words = new ArrayList<>(Words.of(option.name()));
    boolean isForm = words.removeIf(FORMS::contains);
    words.remove("from");
    return isForm && !words.isEmpty() ? Optional.of(String.join("-", words)) : Optional.empty();
  }
}
