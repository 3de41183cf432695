package dev.anc.source.link;

import dev.anc.target.manifest.Member;
import dev.anc.target.walk.FileNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The packages of one language that the project's manifests declare. */
final class Packages {
  private final Map<String, Member> byFolder = new HashMap<>();
  private final Map<String, List<String>> foldersByName = new HashMap<>();

  Packages(Stream<Member> members) {
    members.forEach(
        member -> {
          byFolder.put(member.folder(), member);
          foldersByName
              .computeIfAbsent(
                  String.valueOf(member.name()).toLowerCase(Locale.ROOT), name -> new ArrayList<>())
              .add(member.folder());
        });
  }

  /** The folder of the nearest one above a file. */
  String around(String path) {
    String folder = FileNames.folder(path);
    return folder.isEmpty() || byFolder.containsKey(folder) ? folder : around(folder);
  }

  /** The folders of those with this name, apart from the project's own. */
  Stream<String> named(String name) {
    return foldersByName.getOrDefault(name, List.of()).stream().filter(folder -> !folder.isEmpty());
  }

  /** The folders of those that the one in this folder depends on. */
  Stream<String> neededBy(String folder) {
    return Stream.ofNullable(byFolder.get(folder))
        .flatMap(member -> member.dependencies().stream())
        .flatMap(name -> foldersByName.getOrDefault(name, List.of()).stream());
  }

  /** The folders of those with a program whose first file is not known. */
  Stream<String> withUnknownStart() {
    return byFolder.values().stream()
        .filter(
            member -> member.programs().stream().anyMatch(program -> program.entries().isEmpty()))
        .map(Member::folder);
  }
}
