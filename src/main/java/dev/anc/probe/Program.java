package dev.anc.probe;

import java.nio.file.Path;
import java.util.List;

/**
 * What every probe of one target starts.
 *
 * @param command an absolute path, and any fixed arguments
 * @param visible files and folders that it needs, wherever they are
 */
public record Program(List<String> command, List<Path> visible) {
  public Program {
    command = List.copyOf(command);
    visible = List.copyOf(visible);
  }
}
