package dev.anc.evidence;

import dev.anc.material.service.Service;
import dev.anc.probe.Backend;
import dev.anc.probe.Isolation;
import dev.anc.probe.Observation;
import dev.anc.probe.Probe;
import dev.anc.probe.ProbeRunner;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** The runner that starts the tool. */
record Processes(ProbeRunner runner, Service service) implements Runner {
  @Override
  public Isolation isolation() {
    return runner.isolation();
  }

  @Override
  public CompletableFuture<Observation> start(Probe probe, Duration timeout) {
    if (probe.backend() instanceof Backend.Service) {
      service.prepare();
    }
    return runner.start(probe, timeout);
  }

  @Override
  public boolean isWithin(double share) {
    return runner.isWithin(share);
  }

  @Override
  public void allowFor(int commands, Duration oneStart) {
    runner.allowFor(commands, oneStart);
  }

  @Override
  public boolean ranOutOfTime() {
    return runner.ranOutOfTime();
  }

  @Override
  public boolean sharedNetwork() {
    return runner.sharedNetwork();
  }

  @Override
  public Optional<String> hiddenPathIn(String text) {
    return runner.hiddenPathIn(text);
  }

  @Override
  public Optional<String> whyNoTracing() {
    return runner.whyNoTracing();
  }

  @Override
  public Optional<String> whyNoStandIn() {
    return runner.whyNoStandIn();
  }

  @Override
  public void close() {
    runner.close();
  }
}
