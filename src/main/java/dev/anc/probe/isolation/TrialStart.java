package dev.anc.probe.isolation;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.anc.probe.Patience;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Proves a containment before it is trusted: a write outside and a connection must both fail. */
public final class TrialStart {
  private static final String RAN = "anc-trial-ran";
  private static final String SCRIPT = "(: >\"$1\") 2>/dev/null; shift; \"$@\" 2>/dev/null";

  /** Starts a program inside the containment. */
  @FunctionalInterface
  public interface Starter {
    Process start(List<String> command) throws IOException;
  }

  private TrialStart() {}

  /**
   * What is wrong with a containment; empty if it holds.
   *
   * @param folder a folder that is in the program's view and must not be writable
   * @param bash the quickest program that can open a connection; without it a JVM does
   */
  public static Optional<String> flaw(Starter starter, Path folder, Optional<String> bash)
      throws IOException, InterruptedException {
    Path outside = folder.resolve("outside");
    try (ServerSocketChannel host = ServerSocketChannel.open()) {
      host.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
          .configureBlocking(false);
      String address = host.socket().getInetAddress().getHostAddress();
      String port = Integer.toString(host.socket().getLocalPort());
      List<String> trial =
          new ArrayList<>(List.of("/bin/sh", "-c", SCRIPT, "sh", outside.toString()));
      trial.addAll(connecting(bash, address, port));
      Process process = starter.start(trial);
      String said = output(process);
      if (!said.contains(RAN)) {
        return Optional.of(
            "cannot start ("
                + said.lines().findFirst().orElse("exit " + process.exitValue())
                + ")");
      }
      if (Files.exists(outside)) {
        return Optional.of("let a trial write outside its folder");
      }
      try (SocketChannel reached = host.accept()) {
        return reached == null
            ? Optional.empty()
            : Optional.of("let a trial reach the host's network");
      }
    }
  }

  /** A command that connects to this address, and fails if it cannot. */
  public static List<String> connecting(Optional<String> bash, String address, String port) {
    List<String> command =
        new ArrayList<>(
            bash.map(path -> List.of(path, "-c", "echo " + RAN + "; : <\"/dev/tcp/$0/$1\""))
                .orElseGet(() -> OwnJava.command(TrialStart.class)));
    command.addAll(List.of(address, port));
    return command;
  }

  /** What a short program printed, once it has ended. */
  public static String output(Process process) throws IOException, InterruptedException {
    process.getOutputStream().close();
    try (InputStream out = process.getInputStream();
        InputStream err = process.getErrorStream()) {
      if (!Patience.awaitEnd(Duration.ofSeconds(20), process)) {
        process.destroyForcibly();
        throw new IOException("the trial stood still for 20 s");
      }
      return (new String(out.readAllBytes(), UTF_8) + new String(err.readAllBytes(), UTF_8))
          .strip();
    }
  }

  /** Connects to an address and a port. */
  public static void main(String[] args) throws IOException {
    try (OutputStream out = new FileOutputStream(FileDescriptor.out)) {
      out.write((RAN + "\n").getBytes(UTF_8));
    }
    try (Socket socket = new Socket()) {
      socket.connect(new InetSocketAddress(args[0], Integer.parseInt(args[1])), 5000);
    }
  }
}
