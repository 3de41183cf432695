package dev.anc.probe;

import dev.anc.probe.service.KnownAnswers;
import java.nio.file.Path;
import java.util.List;

/**
 * What every probe of one target starts.
 *
 * @param command an absolute path, and any fixed arguments
 * @param visible files and folders that it needs, wherever they are; secrets in them stay hidden
 * @param named files and folders that the user has named, which are shown even if they are secrets
 * @param answers what is known of the service whose client it is
 */
public record Program(
    List<String> command, List<Path> visible, List<Path> named, KnownAnswers answers) {
  public Program {
    command = List.copyOf(command);
    visible = List.copyOf(visible);
    named = List.copyOf(named);
  }

  public Program(List<String> command, List<Path> visible, List<Path> named) {
    this(command, visible, named, KnownAnswers.NONE);
  }

  public Program(List<String> command, List<Path> visible) {
    this(command, visible, List.of());
  }
}
