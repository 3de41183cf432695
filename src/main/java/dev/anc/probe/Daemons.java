package dev.anc.probe;

import dev.anc.text.Futures;
import java.util.concurrent.ThreadFactory;

/** Threads that never keep the JVM alive. */
public final class Daemons {
  private Daemons() {}

  public static ThreadFactory named(String name) {
    return Futures.daemons(name);
  }
}
