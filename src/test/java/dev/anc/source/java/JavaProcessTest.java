package dev.anc.source.java;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JavaProcessTest extends JavaSnippets {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "try (var server = new ServerSocket(80)) { server.accept(); }",
        "com.sun.net.httpserver.HttpServer.create(address, 0).start();",
        "folder.getFileSystem().newWatchService();"
      })
  void aServerNeedsAShutdownHook(String code) {
    statements("p6-sigterm", code + " // <- here").misses();
    statements("p6-sigterm", code + "Runtime.getRuntime().addShutdownHook(stop);").passes();
  }

  @Test
  void aLoopOrAFreePortIsNoServer() {
    statements(
            "p6-sigterm", "new ServerSocket(0).getLocalPort(); while (true) { visitor.accept(1); }")
        .isNotApplicable();
  }

  @Test
  void clientsNeedATimeout() {
    String id = "p6-timeout";
    statements(
            id,
            """
            java.net.http.HttpClient.newHttpClient(); // <- here
            new URL(args[0]).openStream(); // <- here
            URI.create(args[0]).toURL().openConnection().setReadTimeout(0); // <- here
            new Socket("localhost", 80); // <- here
            """)
        .misses();
    statements(id, "new URL(args[0]).openConnection().setReadTimeout(900);").passes();
    statements(id, "new okhttp3.OkHttpClient();").passes();
    statements(id, "URL url = getClass().getResource(\"a\"); url.openStream();").isNotApplicable();
  }

  @Test
  void aPagerNeedsAnOffSwitch() {
    String id = "p6-no-pager";
    statements(id, "new ProcessBuilder(\"less\", \"-R\").start(); // <- here").misses();
    statements(id, "String p = System.getenv(\"PAGER\"); new ProcessBuilder(\"sh\", \"-c\", p);")
        .passes();
    statements(id, "String p; p = \"less\"; new ProcessBuilder(p).start(); // <- here").misses();
    statements(id, "String p; other.p = \"less\"; new ProcessBuilder(p).start();")
        .isNotApplicable();
    statements(id, "new ProcessBuilder(\"grep\", \"less\"); say(\"more\");").isNotApplicable();
  }

  @Test
  void signingInNeedsAnotherPath() {
    String id = "p1-headless-auth";
    String browse = "java.awt.Desktop.getDesktop().browse(page);";
    members(id, "void login() { " + browse + " } // <- here").misses();
    members(id, "void login() { new ProcessBuilder(\"xdg-open\", page); }").misses();
    members(id, "void login() { " + browse + " post(\"device_code\", code); }").passes();
    members(id, "void showManual() { " + browse + " }").isNotApplicable();
  }

  @Test
  void aLimitOnConnectingIsNoTimeout() {
    statements("p6-timeout", "new URL(args[0]).openConnection().setConnectTimeout(900);").misses();
    statements("p6-timeout", "java.net.http.HttpClient.newBuilder().connectTimeout(limit);")
        .misses();
  }

  @Test
  void theJdkClientIsTimedByRequestsInAnotherFile() {
    String client = "class A { Object f() { return java.net.http.HttpClient.newHttpClient(); } }";
    String socket = "class A { Object f() { return new java.net.Socket(host, 80); } }";
    String request =
        "import java.net.http.*; class B { void g() { HttpRequest.newBuilder(uri)%s; } }";
    String timed = request.replace("%s", ".timeout(limit)");
    files("p6-timeout", "A.java", client, "B.java", timed).passes();
    files("p6-timeout", "A.java", client, "B.java", request.replace("%s", "")).misses();
    files("p6-timeout", "A.java", socket, "B.java", timed).misses();
  }
}
