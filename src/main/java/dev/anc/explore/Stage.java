package dev.anc.explore;

import dev.anc.evidence.Command;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Secrets;
import dev.anc.text.Words;
import java.util.List;
import java.util.Set;

/** A command's place in a sequence: set up, create, list, then all the rest. */
enum Stage {
  SET_UP,
  CREATE,
  LIST,
  USE;

  private static final Set<String> SETS_UP =
      Words.set("init initialize initialise setup bootstrap quickstart configure");

  /** Those that need less come first. */
  private static final List<String> CREATES =
      List.of(
          "new",
          "create",
          "make",
          "generate",
          "insert",
          "upsert",
          "add",
          "import",
          "register",
          "put",
          "set",
          "save",
          "store",
          "backup",
          "commit",
          "tag");

  static Stage of(Command command) {
    if (command.isRoot() || CommandRole.DESTRUCTIVE.isPlayedBy(command)) {
      return USE;
    }
    if (command.isNamedWith(SETS_UP) || storesAKey(command)) {
      return SET_UP;
    }
    if (CommandRole.LIST.isPlayedBy(command)
        || CommandRole.verb(command.summary()).equals("list")) {
      return LIST;
    }
    return rank(command) < CREATES.size() ? CREATE : USE;
  }

  private static boolean storesAKey(Command command) {
    return Set.of("config", "auth").contains(command.name())
        && command.operands().stream().anyMatch(operand -> Secrets.isSecretName(operand.name()));
  }

  static boolean isVerb(String word) {
    return SETS_UP.contains(word) || CREATES.contains(word);
  }

  /** The order among commands that create. */
  static int rank(Command command) {
    List<String> words = Words.of(CommandRole.withItsVerb(command));
    if (words.stream().noneMatch(CREATES::contains)
        && CommandRole.verb(command.summary()).matches("create|add")) {
      return CREATES.size() - 1;
    }
    return words.stream()
        .filter(CREATES::contains)
        .mapToInt(CREATES::indexOf)
        .min()
        .orElse(CREATES.size());
  }

  boolean buildsState() {
    return this == SET_UP || this == CREATE;
  }
}
