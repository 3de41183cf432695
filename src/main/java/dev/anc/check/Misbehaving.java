package dev.anc.check;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Exploration;
import dev.anc.evidence.Run;
import dev.anc.probe.Backend;
import dev.anc.probe.Request;
import dev.anc.probe.service.Exchange;
import dev.anc.probe.service.Mischief;
import dev.anc.text.Internal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A call that worked, made again with a server that misbehaves once.
 *
 * @param met the request at which it did
 * @param later the requests after that one
 */
@Internal
public record Misbehaving(Run run, Exchange met, List<Exchange> later) {
  /** The calls that worked with a server that can be told to. */
  public static Stream<Call> clients(Exploration explored) {
    return explored
        .working()
        .filter(
            call ->
                call.probe().backend() instanceof Backend.Service
                    && !call.run().ownRequests().isEmpty());
  }

  /** Empty if no request of the command's own met the mischief. */
  public static Optional<Misbehaving> of(Behavior tool, Call call, Mischief mischief) {
    if (!(call.probe().backend() instanceof Backend.Service server)) {
      return Optional.empty();
    }
    Run run = tool.run(call.probe().withStandIn(server.with(mischief)));
    List<Exchange> rest =
        run.ownExchanges().stream().dropWhile(each -> !each.isMischief()).toList();
    return rest.stream()
        .findFirst()
        .map(met -> new Misbehaving(run, met, rest.subList(1, rest.size())));
  }

  /** The first later request that is the same as the one that met it. */
  public Optional<Exchange> repeat() {
    return later.stream().filter(each -> isSame(each.request(), met.request())).findFirst();
  }

  /** Whether the call sends that request just once when all goes well. */
  public boolean isSentOnceBy(Call control) {
    return control.run().ownRequests().stream().filter(each -> isSame(each, met.request())).count()
        <= 1;
  }

  private static boolean isSame(Request one, Request other) {
    return one.method().equals(other.method())
        && one.target().equals(other.target())
        && one.body().equals(other.body());
  }
}
