package dev.anc.scorecard;

import dev.anc.text.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * The tool that was audited.
 *
 * @param binary the executable's base name, if there is one
 */
public record ToolInfo(String name, @Nullable String binary, @Nullable String version) {
  public ToolInfo {
    version = version == null ? null : Tokens.masked(version);
  }
}
