package dev.anc.check;

import dev.anc.text.ShellWords;

/** Shell code for a small client of a service. */
public final class Client {
  private static final String HEAD =
      """
      import json, sys, time, urllib.error, urllib.request as u
      def send(path, body=None, headers={}, method=None):
          data = None if body is None else json.dumps(body).encode()
          url = path if "//" in path else "https://api.example.test" + path
          return u.urlopen(u.Request(url, data, headers, method=method), timeout=60)
      def get(path, body=None): return json.load(send(path, body))
      """;

  private Client() {}

  /** The Python code may use {@code send}, which gives a response, and {@code get}, its JSON. */
  public static String of(String python) {
    return "python3 -c " + ShellWords.quote(HEAD + python) + " \"$@\"";
  }
}
