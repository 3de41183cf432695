package dev.anc.skill;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Where the hosts keep their skills, for one home and one set of variables. */
record HostFolders(Path home, Map<String, String> env) {
  private static final String SKILL = "skills/agent-native-cli";

  boolean isPresent(Host host) {
    return Files.isDirectory(host.folder(home, env));
  }

  Path destination(Host host) {
    return host.folder(home, env).resolve(SKILL);
  }

  /**
   * The hosts to install into so that each present one finds the skill, and finds it once where
   * that can be. Those that have it keep it; then come the folders that most hosts read.
   */
  List<Host> covering(List<Host> installed) {
    List<Host> present = Stream.of(Host.values()).filter(this::isPresent).toList();
    Set<Host> chosen = EnumSet.noneOf(Host.class);
    chosen.addAll(installed);
    for (Host host :
        Stream.concat(Stream.of(Host.CLAUDE_CODE, Host.AGENTS), present.stream())
            .filter(present::contains)
            .toList()) {
      // The shared folder is no program, so it is used only where it gives nobody a second copy.
      boolean isWanted =
          host == Host.AGENTS
              ? present.stream().noneMatch(each -> loads(each, host) && isServed(each, chosen))
              : !isServed(host, chosen);
      if (isWanted) {
        chosen.add(host);
      }
    }
    return List.copyOf(chosen);
  }

  private boolean isServed(Host host, Set<Host> chosen) {
    return chosen.stream().anyMatch(owner -> loads(host, owner));
  }

  private boolean loads(Host reader, Host owner) {
    return Stream.concat(
            Stream.of(reader.folder(home, env)),
            reader.alsoReads().stream().map(other -> other.usualFolder(home)))
        .anyMatch(owner.folder(home, env)::equals);
  }
}
