package dev.anc.probe.service;

import dev.anc.probe.Request;
import java.time.Duration;
import java.util.List;

/**
 * One request and what came of it.
 *
 * @param status 0 if it got no response
 * @param body the start of the response's body
 * @param values some texts and numbers of a true answer, by which it is known in the output
 * @param isMischief whether this is where the server misbehaved as it was told to
 * @param at how long after the start of the server it came
 */
public record Exchange(
    Request request,
    Source source,
    int status,
    String body,
    List<String> values,
    boolean isMischief,
    Duration at) {
  /**
   * Whether it may change something. A GraphQL query, a remote call that only asks and a request
   * for a token do not.
   */
  public static boolean isAWrite(Request request) {
    return request.mutates()
        && GraphQl.of(request)
            .map(GraphQl::isMutation)
            .or(() -> RemoteCall.of(request).map(RemoteCall::isAWrite))
            .orElse(!request.method().equals("POST") || !SignIn.isAskedFor(Address.of(request)));
  }

  /** With no more of the body than this. Many calls get the same guess, and so share one copy. */
  Exchange cutTo(int length) {
    String start = body.substring(0, Math.min(body.length(), length)).intern();
    return new Exchange(request, source, status, start, values, isMischief, at);
  }

  /** Where a reply came from. */
  public enum Source {
    ROUTE,
    MOCK,
    RECORDING,
    OPENAPI,
    GUESS,
    /** The probe asked for this very reply, such as a 500 or a stall. */
    ORDERED;

    /** Whether the real service would answer like this, so that a tool must cope with it. */
    public boolean isTrue() {
      return compareTo(GUESS) < 0;
    }
  }
}
