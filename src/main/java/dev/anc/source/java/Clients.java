package dev.anc.source.java;

import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import dev.anc.source.Fact;
import dev.anc.source.Site;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Network clients, and whether the file gives them a timeout. */
final class Clients implements FactFinder {
  /** A limit on connecting is not among them: a server may accept and then never answer. */
  private static final Set<String> TIMEOUTS =
      Words.set(
          """
          timeout readTimeout callTimeout responseTimeout orTimeout completeOnTimeout
          setReadTimeout setSoTimeout setSocketTimeout setResponseTimeout
          withDeadlineAfter
          """);

  private static final Set<String> LOCAL_SOURCES =
      Words.set("getResource getResources getSystemResource getLocation toURI toUri");

  private final Unit unit;
  private final List<JavaCall> withoutDefault = new ArrayList<>();
  private final List<Site> requests = new ArrayList<>();
  private boolean setsTimeout;

  Clients(Unit unit) {
    this.unit = unit;
  }

  @Override
  public void call(JavaCall call) {
    if (setsTimeout(call)) {
      setsTimeout = true;
    } else if (hasDefaultTimeout(call)) {
      unit.add(new Fact.Client(call.site(), true));
    } else if (waitsForever(call)) {
      withoutDefault.add(call);
    } else if (call.is("java.net.http.HttpRequest", "newBuilder")) {
      requests.add(call.site());
    }
  }

  @Override
  public void finish() {
    withoutDefault.forEach(
        call ->
            unit.add(
                new Fact.Client(call.site(), setsTimeout, call.isOn("java.net.http.HttpClient"))));
    if (setsTimeout) {
      requests.forEach(site -> unit.add(new Fact.TimedRequest(site)));
    }
  }

  private static boolean setsTimeout(JavaCall call) {
    if (TIMEOUTS.contains(call.name())) {
      // Zero means no limit.
      return call.arguments().stream().anyMatch(value -> Values.number(value).orElse(1) != 0);
    }
    return call.name().equals("setProperty")
        && call.text(0).matches("sun\\.net\\.client\\.default\\w+Timeout");
  }

  private static boolean hasDefaultTimeout(JavaCall call) {
    return switch (call.name()) {
      case JavaCall.NEW -> call.isOn("okhttp3.OkHttpClient", "okhttp3.OkHttpClient.Builder");
      case "connect" ->
          call.isOn("org.jsoup.Jsoup")
              || (call.arguments().size() == 2 && call.isOn("java.net.Socket"));
      case "createDefault", "createSystem", "custom" ->
          call.isOn("org.apache.hc.client5.http.impl.classic.HttpClients");
      default -> false;
    };
  }

  private boolean waitsForever(JavaCall call) {
    return switch (call.name()) {
      case "newHttpClient", "newBuilder" -> call.isOn("java.net.http.HttpClient");
      case "createDefault", "createSystem", "custom", "create" ->
          call.isOn(
              "org.apache.http.impl.client.HttpClients",
              "org.apache.http.impl.client.HttpClientBuilder");
      case "openConnection", "openStream" -> opensRemoteUrl(call);
      case JavaCall.NEW ->
          (call.arguments().size() >= 2 && call.isOn("java.net.Socket"))
              || (call.arguments().isEmpty()
                  && call.isOn("org.springframework.web.client.RestTemplate"));
      default -> false;
    };
  }

  /** A URL may as well name a resource or a file, so something must speak for the network. */
  private boolean opensRemoteUrl(JavaCall call) {
    Expression url = call.receiver();
    Scope scope = call.scope();
    if (url == null
        || !call.isOn("java.net.URL", "java.net.URI")
        || Values.derives(url, scope, part -> LOCAL_SOURCES.contains(Names.of(part)))
        || Values.derives(
            url, scope, part -> startsWith(part, "file:") || startsWith(part, "jar:"))) {
      return false;
    }
    return (call.node().getParentNode().orElse(null) instanceof CastExpr cast
            && Names.ofType(cast.getType()).contains("Http"))
        || Values.derives(url, scope, part -> startsWith(part, "http") || parsesUrl(part, scope));
  }

  private boolean parsesUrl(Expression part, Scope scope) {
    JavaCall call = JavaCall.of(part, scope, unit);
    return call != null
        && (call.name().equals(JavaCall.NEW) || call.name().equals("create"))
        && call.arguments().size() == 1
        && call.isOn("java.net.URL", "java.net.URI");
  }

  private static boolean startsWith(Expression part, String prefix) {
    return part instanceof StringLiteralExpr literal && literal.getValue().startsWith(prefix);
  }
}
