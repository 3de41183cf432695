package dev.anc.probe.isolation;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import dev.anc.text.Internal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The calls of the C library that the JDK does not offer. */
@Internal
public interface Libc extends Library {
  int EINTR = 4;

  /** The first call unpacks JNA's native code into {@code scratch}. */
  static Libc load(Path scratch) throws IOException {
    return Loader.load(scratch);
  }

  /** Why the last call on this thread failed. */
  static IOException failure(Libc libc, String call) {
    return new IOException(call + ": " + libc.strerror(Native.getLastError()));
  }

  String strerror(int error);

  int open(String path, int flags);

  int close(int descriptor);

  int pipe(int[] ends);

  int socket(int family, int type, int protocol);

  int connect(int socket, byte[] address, int length);

  int setsockopt(int socket, int level, int name, Pointer value, int length);

  int unshare(int flags);

  NativeLong read(int descriptor, byte[] buffer, NativeLong count);

  NativeLong write(int descriptor, byte[] buffer, NativeLong count);

  int poll(Pointer descriptors, NativeLong count, int timeout);

  int ioctl(int descriptor, NativeLong request, Object... arguments);

  int prctl(int option, Object... arguments);

  long syscall(long number, Object... arguments);

  int kill(int pid, int signal);

  int waitpid(int pid, int[] status, int options);

  int posix_spawn(
      int[] pid, String path, Pointer actions, Pointer attributes, String[] argv, String[] env);

  int posix_spawn_file_actions_init(Pointer actions);

  int posix_spawn_file_actions_destroy(Pointer actions);

  int posix_spawn_file_actions_adddup2(Pointer actions, int from, int to);

  int posix_spawn_file_actions_addclose(Pointer actions, int descriptor);

  int posix_spawn_file_actions_addclosefrom_np(Pointer actions, int first);

  int posix_spawnattr_init(Pointer attributes);

  int posix_spawnattr_destroy(Pointer attributes);

  int posix_spawnattr_setflags(Pointer attributes, short flags);

  int posix_spawnattr_setsigmask(Pointer attributes, byte[] signals);

  /** Left to itself, JNA would unpack into the user's home and run ldconfig. */
  final class Loader {
    private static @Nullable Libc loaded;

    private Loader() {}

    private static synchronized Libc load(Path scratch) throws IOException {
      if (loaded == null) {
        System.setProperty("jna.tmpdir", scratch.toString());
        System.setProperty("jna.platform.library.path", "");
        try {
          loaded =
              Native.load(
                  Platform.C_LIBRARY_NAME,
                  Libc.class,
                  Map.of(Library.OPTION_STRING_ENCODING, "UTF-8"));
        } catch (LinkageError e) {
          throw new IOException(
              "the library for system calls cannot be loaded; set TMPDIR to a folder that allows programs",
              e);
        }
      }
      return loaded;
    }
  }
}
