package dev.anc.probe.standin;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.HashMap;
import java.util.Map;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManager;

/** Speaks TLS as whatever host a client asks for. */
final class AnyHost {
  static {
    // The JDK ends a handshake for a name with an underscore, so it must not read the name.
    System.setProperty("jdk.tls.server.disableExtensions", "server_name");
  }

  private static final int MAX_HOSTS = 1000;

  private final Authority authority;
  private final Map<String, SSLSocketFactory> byHost = new HashMap<>();

  /** Makes an authority, and puts the files by which clients trust it into the folder. */
  AnyHost(Path folder) throws IOException {
    try {
      authority = new Authority();
      authority.publish(folder.resolve(Trust.PEM), folder.resolve(Trust.KEY_STORE));
    } catch (GeneralSecurityException e) {
      throw new IOException(e);
    }
  }

  /**
   * The server's end of TLS on this socket.
   *
   * @param in the socket's input, from the first byte of the handshake
   * @param usualHost the host for a client that names none
   */
  Socket secure(Socket socket, InputStream in, String usualHost) throws IOException {
    byte[] hello = ClientHello.read(in);
    return as(ClientHello.host(hello).orElse(usualHost))
        .createSocket(socket, new ByteArrayInputStream(hello), true);
  }

  private synchronized SSLSocketFactory as(String host) throws IOException {
    SSLSocketFactory known = byHost.get(host);
    if (known != null) {
      return known;
    }
    try {
      SSLContext context = SSLContext.getInstance("TLS");
      KeyManager keys = new OneCertificate(authority.issue(host), authority.serverKey());
      context.init(new KeyManager[] {keys}, new TrustManager[0], null);
      if (byHost.size() < MAX_HOSTS) {
        byHost.put(host, context.getSocketFactory());
      }
      return context.getSocketFactory();
    } catch (GeneralSecurityException e) {
      throw new IOException(e);
    }
  }
}
