package dev.anc.probe.standin;

import java.util.List;

/** The words that make and enter the namespaces of private networks. */
final class Namespaces {
  private Namespaces() {}

  /** The words that start a program where it may make networks, and has none. */
  static List<String> withRights(String bwrap) {
    return List.of(
        bwrap,
        "--dev-bind",
        "/",
        "/",
        "--unshare-user",
        "--unshare-net",
        "--new-session",
        "--cap-add",
        "ALL",
        "--");
  }

  /** The words that start a program in the network of this folder in /proc. */
  static List<String> entry(String nsenter, String namespaces) {
    return List.of(
        nsenter,
        "--preserve-credentials",
        "-U" + namespaces + "/user",
        "-n" + namespaces + "/net",
        "--");
  }
}
