package dev.anc.probe;

/** How the loopback server of a probe treats a request. */
public sealed interface Backend {
  /** The word that stands for the server's URL. */
  String PLACEHOLDER = "{backend}";

  /** It answers with this status and a small JSON object. */
  record Answers(int status) implements Backend {}

  /** It takes the request and never answers. */
  record Stalls() implements Backend {}

  /** Nothing listens on its port. */
  record Closed() implements Backend {}

  /** From {@code ok}, {@code stall}, {@code closed} or an HTTP status. */
  static Backend named(String name) {
    return switch (name) {
      case "ok" -> new Answers(200);
      case "stall" -> new Stalls();
      case "closed" -> new Closed();
      default -> new Answers(Integer.parseInt(name));
    };
  }
}
