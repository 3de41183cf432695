package dev.anc.probe.isolation;

import com.sun.jna.Memory;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A system call that waits for anc's answer, and what /proc tells of the thread that made it. */
final class HeldCall {
  private static final Pattern FLAGS = Pattern.compile("flags:\\s*([0-7]+)");
  private static final int MAX_READ = 128;

  private final Memory notice;
  private final Path thread;

  /** From a {@code struct seccomp_notif}. */
  HeldCall(Memory notice) {
    this.notice = notice;
    this.thread = Path.of("/proc", Integer.toString(notice.getInt(8)));
  }

  long id() {
    return notice.getLong(0);
  }

  boolean is(CallFilter.Call call) {
    return notice.getInt(16) == call.number();
  }

  long argument(int index) {
    return notice.getLong(32 + 8L * index);
  }

  /** The start of what an argument points to. */
  byte[] memory(long address, long length) throws IOException {
    byte[] bytes = new byte[(int) Math.min(length & 0xffffffffL, MAX_READ)];
    try (RandomAccessFile memory = new RandomAccessFile(thread.resolve("mem").toFile(), "r")) {
      memory.seek(address);
      memory.readFully(bytes);
    }
    return bytes;
  }

  int flagsOf(int descriptor) throws IOException {
    Matcher flags = FLAGS.matcher(Files.readString(thread.resolve("fdinfo/" + descriptor)));
    return flags.find() ? Integer.parseInt(flags.group(1), 8) : 0;
  }

  /** Whether the caller has put this descriptor's file into an epoll set. */
  boolean isWatching(int descriptor) throws IOException {
    long inode = (Long) Files.getAttribute(thread.resolve("fd/" + descriptor), "unix:ino");
    Pattern entry =
        Pattern.compile("tfd:\\s*" + descriptor + " .* ino:" + Long.toHexString(inode) + " ");
    try (DirectoryStream<Path> files = Files.newDirectoryStream(thread.resolve("fd"))) {
      for (Path file : files) {
        if (entry.matcher(epollSet(file)).find()) {
          return true;
        }
      }
    }
    return false;
  }

  private String epollSet(Path file) throws IOException {
    try {
      return Files.readSymbolicLink(file).toString().equals("anon_inode:[eventpoll]")
          ? Files.readString(thread.resolve("fdinfo").resolve(file.getFileName()))
          : "";
    } catch (NoSuchFileException closedMeanwhile) {
      return "";
    }
  }
}
