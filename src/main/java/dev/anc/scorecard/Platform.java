package dev.anc.scorecard;

import java.util.Locale;

/** An operating system and a processor, as a scorecard spells them. */
public record Platform(String os, String arch) {
  public static Platform current() {
    return fromJvmNames(System.getProperty("os.name", ""), System.getProperty("os.arch", ""));
  }

  static Platform fromJvmNames(String os, String arch) {
    return new Platform(
        osName(os.toLowerCase(Locale.ROOT)), archName(arch.toLowerCase(Locale.ROOT)));
  }

  private static String osName(String name) {
    if (name.startsWith("mac") || name.equals("darwin")) {
      return "macos";
    }
    return name.startsWith("windows") ? "windows" : name;
  }

  private static String archName(String name) {
    return switch (name) {
      case "amd64" -> "x86_64";
      case "arm64" -> "aarch64";
      default -> name;
    };
  }
}
