package dev.anc.probe.standin;

import java.io.IOException;
import java.net.Socket;
import java.security.GeneralSecurityException;
import java.security.Principal;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.net.ssl.ExtendedSSLSession;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SNIHostName;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509ExtendedKeyManager;
import org.jspecify.annotations.Nullable;

/** Gives a TLS client a certificate for whatever host it asks for. The alias is that host. */
final class AnyHost extends X509ExtendedKeyManager {
  private final Authority authority;
  private final Map<String, X509Certificate> issued = new ConcurrentHashMap<>();

  private AnyHost(Authority authority) {
    this.authority = authority;
  }

  static SSLContext context(Authority authority) throws GeneralSecurityException {
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(new KeyManager[] {new AnyHost(authority)}, new TrustManager[0], null);
    return context;
  }

  @Override
  public @Nullable String chooseEngineServerAlias(
      String keyType, Principal[] issuers, SSLEngine engine) {
    if (!keyType.equals("EC")) {
      return null;
    }
    return ((ExtendedSSLSession) engine.getHandshakeSession())
        .getRequestedServerNames().stream()
            .filter(SNIHostName.class::isInstance)
            .map(name -> ((SNIHostName) name).getAsciiName())
            .findFirst()
            .orElse("localhost");
  }

  @Override
  public X509Certificate[] getCertificateChain(String host) {
    return new X509Certificate[] {issued.computeIfAbsent(host, this::issue)};
  }

  private X509Certificate issue(String host) {
    try {
      return authority.issue(host);
    } catch (GeneralSecurityException | IOException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public PrivateKey getPrivateKey(String host) {
    return authority.serverKey();
  }

  @Override
  public String[] getServerAliases(String keyType, Principal[] issuers) {
    return new String[0];
  }

  @Override
  public String[] getClientAliases(String keyType, Principal[] issuers) {
    return new String[0];
  }

  @Override
  public @Nullable String chooseServerAlias(String keyType, Principal[] issuers, Socket socket) {
    return null;
  }

  @Override
  public @Nullable String chooseClientAlias(String[] keyTypes, Principal[] issuers, Socket socket) {
    return null;
  }
}
