package dev.anc.probe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes the stand-ins for pager, editor and browser, and reads which ones were called. */
final class Stubs {
  static final String LOG_VARIABLE = "ANC_STUB_LOG";

  /** Where this is set, the editor adds its value to the file as a line, and succeeds. */
  static final String TEXT_VARIABLE = "ANC_STUB_TEXT";

  /** Asking a pager for its version, to choose options for it, is not paging. */
  private static final String RECORD =
      """
      #!/bin/sh
      case $1 in --version|-V) echo "less 590"; exit 0;; esac
      echo %s >> "${ANC_STUB_LOG:-/dev/null}"
      """;

  private static final String SHOW =
      """
      for word; do [ -f "$word" ] && exec cat -- "$word"; done
      [ -t 0 ] || exec cat
      """;

  /** A failed editor makes a tool give up, where a successful one lets it go ahead. */
  private static final String EDIT =
      """
      [ -n "$ANC_STUB_TEXT" ] && [ $# -gt 0 ] || exit 1
      for file; do :; done
      [ -s "$file" ] && [ -n "$(tail -c 1 -- "$file")" ] && echo >> "$file"
      echo "$ANC_STUB_TEXT" >> "$file"
      """;

  private Stubs() {}

  static void install(Path folder) throws IOException {
    Files.createDirectory(folder);
    for (Stub stub : Stub.values()) {
      Path script = folder.resolve(stub.programs().get(0));
      Files.writeString(script, RECORD.formatted(stub.name()) + ending(stub));
      Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwxr-xr-x"));
      for (String alias : stub.programs().subList(1, stub.programs().size())) {
        Files.createSymbolicLink(folder.resolve(alias), script.getFileName());
      }
    }
  }

  private static String ending(Stub stub) {
    return switch (stub) {
      case PAGER -> SHOW;
      case EDITOR -> EDIT;
      case BROWSER -> "";
    };
  }

  static boolean shadows(String program) {
    return Arrays.stream(Stub.values()).anyMatch(stub -> stub.programs().contains(program));
  }

  static Set<Stub> called(String log) {
    return Arrays.stream(Stub.values())
        .filter(stub -> log.contains(stub.name()))
        .collect(Collectors.toUnmodifiableSet());
  }
}
