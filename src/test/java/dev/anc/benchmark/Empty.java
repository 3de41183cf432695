package dev.anc.benchmark;

/** The benchmark's measure of how long a JVM takes to start. */
public final class Empty {
  private Empty() {}

  public static void main(String[] args) {}
}
