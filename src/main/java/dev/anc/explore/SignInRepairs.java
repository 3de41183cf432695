package dev.anc.explore;

import dev.anc.diagnose.Need;
import dev.anc.evidence.Call;
import dev.anc.evidence.Offer;
import dev.anc.evidence.Secrets;
import dev.anc.material.Material;
import dev.anc.probe.service.Address;
import dev.anc.probe.service.SignIn;
import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Repairs for a client that has not asked its server yet. It may want a secret, an account and an
 * address all at once, and complain alike until it has them.
 */
record SignInRepairs(Values values, Material material) {
  private static final int MAX_VARIABLES = 8;
  private static final Set<String> ACCOUNTS =
      Words.set("user username login email account org organization workspace team project id");
  private static final Set<String> ADDRESSES = Words.set("url uri endpoint server host instance");

  /** Those with the tool's name that its code has: first without the address, and then with it. */
  Stream<Draft> variablesInCode(Draft draft, Call call) {
    if (!lacksASignIn(call)) {
      return Stream.empty();
    }
    List<String> names = material.variablesInCode();
    Predicate<String> tellsWho = name -> isASecret(name) || endsIn(ACCOUNTS, name);
    return Stream.of(tellsWho, tellsWho.or(name -> endsIn(ADDRESSES, name)))
        .filter(any -> names.stream().anyMatch(SignInRepairs::isASecret))
        .map(
            wanted ->
                withVariables(draft, names.stream().filter(wanted).limit(MAX_VARIABLES).toList()));
  }

  private static Draft withVariables(Draft draft, List<String> names) {
    Context context = draft.context();
    for (String name : names) {
      if (!context.probe().env().containsKey(name)) {
        context = context.withVariable(name, valueOf(name, draft));
      }
    }
    return draft.in(context);
  }

  private static Value valueOf(String name, Draft draft) {
    if (isASecret(name)) {
      return Value.of(Guess.SECRET);
    }
    return endsIn(ADDRESSES, name)
        ? Value.of("https://" + Guess.HOST)
        : Guess.of(Slot.named(name), draft.command());
  }

  /**
   * The option for a token, alone or with an address, or those for an address, a user and a
   * password.
   */
  Stream<Draft> options(Draft draft, Call call) {
    if (!lacksASignIn(call)) {
      return Stream.empty();
    }
    Draft addressed =
        first(draft, name -> endsIn(ADDRESSES, name))
            .map(offer -> draft.with(offer, valueOf(offer.option().name(), draft)))
            .orElse(draft);
    Optional<Offer> password = first(draft, name -> name.endsWith("password"));
    Optional<Offer> user = first(draft, name -> endsIn(Set.of("user", "username", "email"), name));
    Optional<Offer> token = first(draft, name -> isASecret(name) && !name.endsWith("password"));
    return Stream.concat(
        token.stream()
            .flatMap(offer -> Stream.of(draft, addressed).map(start -> values.with(start, offer))),
        password
            .flatMap(offer -> user.map(who -> values.with(values.with(addressed, who), offer)))
            .stream());
  }

  private static Optional<Offer> first(Draft draft, Predicate<String> isWanted) {
    return draft
        .command()
        .offers()
        .filter(offer -> offer.option().takesValue() && isWanted.test(offer.option().name()))
        .findFirst();
  }

  private static boolean lacksASignIn(Call call) {
    return !call.worked()
        && call.run().ownRequests().stream().map(Address::of).allMatch(SignIn::isAskedFor)
        && (!call.run().ownRequests().isEmpty()
            || call.diagnosis().has(Need.Credential.class)
            || call.diagnosis().has(Need.Config.class)
            || call.diagnosis().question().isPresent()
            || (call.passedTheParser() && !call.completed() && call.diagnosis().needs().isEmpty()));
  }

  private static boolean isASecret(String name) {
    return Secrets.isSecretName(name) || name.endsWith("_KEY");
  }

  private static boolean endsIn(Set<String> words, String name) {
    List<String> all = Words.of(name);
    return !all.isEmpty() && words.contains(all.get(all.size() - 1));
  }
}
