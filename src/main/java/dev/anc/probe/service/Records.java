package dev.anc.probe.service;

/** What the server remembers. */
public record Records() {
  public static final Records NONE = new Records();
}
