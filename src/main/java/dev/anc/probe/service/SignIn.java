package dev.anc.probe.service;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.text.Words;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The fields with which a service lets a client in: by password, OAuth token or device flow. */
public final class SignIn {
  /** An unsigned JSON Web Token, since a client may look up in it who it is and when it expires. */
  private static final String TOKEN =
      Stream.of(
              "{\"alg\":\"HS256\",\"typ\":\"JWT\"}",
              "{\"sub\":\"example\",\"login\":\"example\",\"iat\":1705320000,\"exp\":4102444800}",
              "made-up")
          .map(
              part ->
                  Base64.getUrlEncoder()
                      .withoutPadding()
                      .encodeToString(part.getBytes(StandardCharsets.UTF_8)))
          .collect(Collectors.joining("."));

  private static final Set<String> WORDS =
      Words.set(
          "token login signin session auth authenticate authorize oauth oauth2 device devicecode openid oidc");

  private SignIn() {}

  /** Whether it asks to be let in. A path in the plural, such as {@code /tokens}, is of records. */
  public static boolean isAskedFor(Address address) {
    return address.id().isEmpty()
        && !address.namesACollection()
        && address.segments().stream()
            .flatMap(each -> Words.of(each).stream())
            .anyMatch(WORDS::contains);
  }

  static void addTo(ObjectNode answer, Address address) {
    if (!isAskedFor(address)) {
      return;
    }
    String origin = address.origin();
    Stream.of("data", "result")
        .map(answer::get)
        .filter(ObjectNode.class::isInstance)
        .map(ObjectNode.class::cast)
        .forEach(envelope -> envelope.put("token", TOKEN).put("access_token", TOKEN));
    Stream.of("token", "access_token", "accessToken", "id_token", "refresh_token", "device_code")
        .forEach(field -> answer.put(field, TOKEN));
    answer
        .put("token_type", "Bearer")
        .put("expires_in", 86_400)
        .put("interval", 1)
        .put("user_code", "ABCD-1234")
        .put("verification_uri", origin + "/device")
        .put("verification_uri_complete", origin + "/device?code=ABCD-1234")
        .put("issuer", origin)
        .put("authorization_endpoint", origin + "/oauth/authorize")
        .put("device_authorization_endpoint", origin + "/oauth/device")
        .put("token_endpoint", origin + "/oauth/token")
        .put("registration_endpoint", origin + "/oauth/register")
        .put("userinfo_endpoint", origin + "/oauth/userinfo")
        .put("revocation_endpoint", origin + "/oauth/revoke")
        .put("client_id", Markers.TEXT)
        .put("resource", origin)
        .putArray("authorization_servers")
        .add(origin);
  }
}
