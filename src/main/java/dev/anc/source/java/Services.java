package dev.anc.source.java;

import dev.anc.source.Fact;

/** Servers and watchers, and what handles SIGTERM. */
record Services(Unit unit) implements FactFinder {
  @Override
  public void call(JavaCall call) {
    if (serves(call)) {
      unit.add(new Fact.Server(call.site()));
    }
    if (handlesSigterm(call)) {
      unit.add(new Fact.SigtermHandler(call.site()));
    }
  }

  /** A server socket that accepts nothing only looks for a free port. */
  private static boolean serves(JavaCall call) {
    return switch (call.name()) {
      case "accept" ->
          call.isOn(
              "java.net.ServerSocket",
              "javax.net.ssl.SSLServerSocket",
              "java.nio.channels.ServerSocketChannel",
              "java.nio.channels.AsynchronousServerSocketChannel");
      case "newWatchService" -> true;
      case "create" ->
          call.isOn(
              "com.sun.net.httpserver.HttpServer",
              "com.sun.net.httpserver.HttpsServer",
              "io.javalin.Javalin");
      case "createFileServer" -> call.isOn("com.sun.net.httpserver.SimpleFileServer");
      case "createHttpServer", "createNetServer" -> call.isOn("io.vertx.core.Vertx");
      case "forPort" -> call.isOn("io.grpc.ServerBuilder", "io.grpc.netty.NettyServerBuilder");
      case "builder" -> call.isOn("io.undertow.Undertow", "io.methvin.watcher.DirectoryWatcher");
      case JavaCall.NEW ->
          call.isOn(
              "org.eclipse.jetty.server.Server",
              "io.netty.bootstrap.ServerBootstrap",
              "org.apache.catalina.startup.Tomcat",
              "org.apache.commons.io.monitor.FileAlterationMonitor");
      default -> false;
    };
  }

  private static boolean handlesSigterm(JavaCall call) {
    return switch (call.name()) {
      case "addShutdownHook" -> call.isOn("java.lang.Runtime");
      case "setStopAtShutdown" -> call.isOn("org.eclipse.jetty.server.Server");
      case JavaCall.NEW -> call.isOn("sun.misc.Signal") && call.text(0).equals("TERM");
      // These frameworks add a shutdown hook that stops what they have started.
      case "run", "waitForExit" ->
          call.isOn(
              "org.springframework.boot.SpringApplication",
              "org.springframework.boot.builder.SpringApplicationBuilder",
              "io.quarkus.runtime.Quarkus",
              "io.micronaut.runtime.Micronaut");
      default -> false;
    };
  }
}
