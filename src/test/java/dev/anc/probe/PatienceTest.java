package dev.anc.probe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Machine;
import dev.anc.probe.isolation.Libc;
import dev.anc.probe.service.Conversation;
import dev.anc.probe.service.KnownAnswers;
import dev.anc.probe.service.Records;
import dev.anc.probe.standin.BackendServer;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatienceTest extends Probing {
  @ParameterizedTest
  @CsvSource({"false,10,true", "false,11,false", "true,50,true", "true,51,false"})
  void aStepCountsLessWhileThereIsWork(boolean working, int needed, boolean done) throws Exception {
    AtomicInteger steps = new AtomicInteger();
    assertThat(
            Patience.await(
                Duration.ofMillis(400),
                5,
                () -> working,
                millis -> steps.incrementAndGet() == needed))
        .isEqualTo(done);
  }

  @Test
  void theServerWaitsForHandlersThatHaveNotHadTheirTurn() throws Exception {
    Machine.needLinux();
    Conversation conversation =
        new Conversation(new Backend.Answers(200), KnownAnswers.NONE, Records.NONE);
    try (BackendServer server = new BackendServer(conversation)) {
      URI address = URI.create(server.url());
      List<Socket> clients = new ArrayList<>();
      // Each keeps one of the server's threads waiting for a body.
      for (int i = 0; i < 8; i++) {
        Socket client = new Socket(address.getHost(), address.getPort());
        client
            .getOutputStream()
            .write("POST / HTTP/1.0\r\nContent-Length: 1\r\n\r\n".getBytes(UTF_8));
        clients.add(client);
      }
      CompletableFuture<Void> work =
          afterWork(
              Duration.ofSeconds(6),
              () -> {
                for (Socket client : clients) {
                  try (client) {
                    client.getOutputStream().write('x');
                  }
                }
              });
      server.settle();
      assertThat(conversation.exchanges()).hasSize(8);
      work.join();
    }
  }

  @Test
  void aTerminalIsReadToItsEndWhileThereIsWork() throws Exception {
    Machine.needLinux();
    Capture screen = new Capture(100, Probe.Stdout.TERMINAL);
    CompletableFuture<Void> work;
    try (Terminal terminal = Terminal.open(screen, folder, 80, false)) {
      Process writer =
          new ProcessBuilder(
                  "sh", "-c", "exec 3>\"$0\"; echo; read _; echo late >&3", terminal.path() + "")
              .start();
      assertThat(writer.getInputStream().read()).isEqualTo('\n');
      work = afterWork(Duration.ofSeconds(3), writer.getOutputStream());
    }
    assertThat(screen.output(text -> text).text()).contains("late");
    work.join();
  }

  @Test
  void aChildThatIsStillOnItsWayOutIsNoSurvivor() {
    Machine.needLinux();
    String script =
        """
        #!/usr/bin/env python3
        import os, sys, time
        ended, held = os.pipe()
        if os.fork() == 0:
            os.close(held); os.read(ended, 1)
            end = time.time() + 1.5
            while time.time() < end: pass
            if sys.argv[1] == "leaves": os._exit(0)
        time.sleep(1000)
        """;
    assertThat(run(Isolation.SCRATCH, script, Probe.of("leaves").withSigterm()).survivors())
        .isEmpty();
    assertThat(run(Isolation.SCRATCH, script, Probe.of("stays").withSigterm()).survivors())
        .hasSize(1);
  }

  @Test
  void onlyAChildThatHasTheOutputOpenHoldsIt() throws Exception {
    Machine.needLinux();
    Libc libc = Libc.load(folder);
    Process other = new ProcessBuilder("sh", "-c", "read _").start();
    SessionLeader leader =
        new SessionLeader(
            libc, SessionLeader.spawn(libc, List.of("/bin/sh", "-c", "read _"), Map.of()));
    try {
      assertThat(leader.sharesOutputWith(Long.toString(leader.pid()))).isTrue();
      assertThat(leader.sharesOutputWith(Long.toString(other.pid()))).isFalse();
    } finally {
      leader.destroyForcibly();
      other.destroyForcibly();
    }
  }

  /** To the kernel, a thread that spins looks like one that waits for a processor. */
  private static CompletableFuture<Void> afterWork(Duration length, Closeable then) {
    long end = System.nanoTime() + length.toNanos();
    return CompletableFuture.runAsync(
        () -> {
          try (then) {
            while (System.nanoTime() < end) {
              Thread.onSpinWait();
            }
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        },
        task -> new Thread(task).start());
  }
}
