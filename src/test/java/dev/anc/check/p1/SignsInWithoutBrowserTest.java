package dev.anc.check.p1;

import dev.anc.check.Judging;
import dev.anc.check.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SignsInWithoutBrowserTest extends Judging {
  private static final String ID = "p1-no-browser";

  private Sample login(String page) {
    return withCommands("login  Sign in").page("login", "Usage: tool login\n\n" + page);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--no-browser  Print the address",
        "--with-token  Read a token from stdin",
        "--use-device-code  Show a code"
      })
  void passesAnotherWay(String row) {
    login("Opens a browser.\n\n" + options(row)).judge(ID).passes();
  }

  @Test
  void missesABrowserAlone() {
    login("Opens your browser to sign in.").judge(ID).misses("`login`");
  }

  @Test
  void missesABrowserThatARunOpens() {
    tool()
        .reads("report", "$BROWSER http://localhost/")
        .judge(ID)
        .misses("opens a browser")
        .reproShows("browser started");
  }

  @Test
  void doesNotGuess() {
    login("Signs you in.").judge(ID).isUnverified();
    withCommands("log  Show the log", "logout  Forget the session").judge(ID).isNotApplicable();
  }
}
