package dev.anc.probe;

import dev.anc.probe.service.KnownAnswers;
import dev.anc.text.Internal;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What every probe of one target starts.
 *
 * @param command an absolute path, and any fixed arguments
 * @param visible files and folders that it needs, wherever they are; secrets in them stay hidden
 * @param named files and folders that the user has named, which are shown even if they are secrets
 * @param answers what is known of the service whose client it is
 * @param mock null if the user has none
 */
public record Program(
    List<String> command,
    List<Path> visible,
    List<Path> named,
    KnownAnswers answers,
    @Nullable Mock mock) {
  /** The command of the user's own server, and the folder in which it starts. */
  @Internal
  public record Mock(List<String> command, Path folder) {}

  public Program {
    command = List.copyOf(command);
    visible = List.copyOf(visible);
    named = List.copyOf(named);
  }

  public Program(List<String> command, List<Path> visible, List<Path> named) {
    this(command, visible, named, KnownAnswers.NONE, null);
  }

  public Program(List<String> command, List<Path> visible) {
    this(command, visible, List.of());
  }
}
