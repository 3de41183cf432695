package dev.anc.probe.standin;

import dev.anc.probe.isolation.View;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes the clients in a probe find the stand-in server, and trust its authority alone. */
public final class Trust {
  static final String PEM = "authority.pem";
  static final String KEY_STORE = "authority.jks";
  static final String RESOLVER = "resolv.conf";

  /** Where a probe in the sandbox sees those files. */
  public static final String FOLDER = "/tmp/.anc-trust";

  private static final List<String> VARIABLES =
      List.of(
          "SSL_CERT_FILE",
          "CURL_CA_BUNDLE",
          "REQUESTS_CA_BUNDLE",
          "HTTPLIB2_CA_CERTS",
          "AWS_CA_BUNDLE",
          "PIP_CERT",
          "NODE_EXTRA_CA_CERTS",
          "DENO_CERT",
          "GIT_SSL_CAINFO",
          "CARGO_HTTP_CAINFO");

  /** The system's list of authorities, on the usual distributions. */
  private static final List<String> BUNDLES =
      List.of(
          "/etc/ssl/certs/ca-certificates.crt",
          "/etc/pki/tls/certs/ca-bundle.crt",
          "/etc/ssl/ca-bundle.pem",
          "/etc/ssl/cert.pem");

  private Trust() {}

  /** For a probe that sees the files in this folder. */
  public static Map<String, String> variables(String folder) {
    return VARIABLES.stream().collect(Collectors.toMap(name -> name, name -> folder + "/" + PEM));
  }

  /** The same for the JVM, which reads no variable of its own for this. */
  public static String javaOption(String folder) {
    return "-Djavax.net.ssl.trustStore=\"" + folder + "/" + KEY_STORE + "\"";
  }

  /** The lists of Python environments in these places. A client may read those and no variable. */
  public static List<Path> bundlesIn(List<Path> places) {
    return places.stream()
        .flatMap(place -> Stream.of(place, place.resolve(".venv")))
        .map(environment -> environment.resolve("lib"))
        .flatMap(
            lib ->
                Stream.ofNullable(lib.toFile().list())
                    .flatMap(Stream::of)
                    .sorted()
                    .map(lib::resolve))
        .map(python -> python.resolve("site-packages/certifi/cacert.pem"))
        .filter(bundle -> Files.isRegularFile(bundle) && View.real(bundle).equals(bundle))
        .distinct()
        .toList();
  }

  /** Bubblewrap's options, for the files that the stand-in has put into this folder. */
  public static List<String> mounts(Path folder, List<Path> ownBundles) {
    List<String> words = new ArrayList<>(List.of("--ro-bind", folder.toString(), FOLDER));
    Stream.concat(BUNDLES.stream(), ownBundles.stream().map(Path::toString))
        .forEach(bundle -> words.addAll(replace(bundle, folder.resolve(PEM))));
    words.addAll(replace("/etc/resolv.conf", folder.resolve(RESOLVER)));
    return words;
  }

  private static List<String> replace(String file, Path replacement) {
    return Files.isRegularFile(Path.of(file))
        ? List.of("--ro-bind", replacement.toString(), View.real(Path.of(file)).toString())
        : List.of();
  }
}
