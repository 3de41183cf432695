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
    statements(id, "java.net.http.HttpClient.newBuilder().connectTimeout(limit).build();").passes();
    statements(id, "new okhttp3.OkHttpClient();").passes();
    statements(id, "URL url = getClass().getResource(\"a\"); url.openStream();").isNotApplicable();
  }

  @Test
  void aPagerNeedsAnOffSwitch() {
    String id = "p6-no-pager";
    statements(id, "new ProcessBuilder(\"less\", \"-R\").start(); // <- here").misses();
    statements(id, "String p = System.getenv(\"PAGER\"); new ProcessBuilder(\"sh\", \"-c\", p);")
        .passes();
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
}
