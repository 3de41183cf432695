package dev.anc.check.source;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.DeclaredOption;
import dev.anc.evidence.ProjectFiles;
import dev.anc.evidence.Secrets;
import dev.anc.evidence.Sources;
import dev.anc.source.Fact;
import dev.anc.source.Site;
import dev.anc.text.Words;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

final class SignInHasAnotherPath extends SourceCheck {
  private static final Pattern SIGN_IN =
      Pattern.compile(
          "(?:^|-)(?:log-?in|sign-?in|o?auth2?|authenticat\\w+|authori[sz]\\w+|sso|oidc)(?:-|$)");
  private static final Pattern OTHER_WAY =
      Pattern.compile(
          "no-(?:launch-|open-)?browser|no-open|headless|(?:use-)?device(?:-\\w+)?|with-token|(?:token|password|key)-(?:stdin|file)");

  SignInHasAnotherPath() {
    super(
        Rule.must("p1-headless-auth", "Sign-in code has a path without a browser")
            .covers("p1-must-no-browser")
            .why("An agent has no browser, so a sign-in that needs one locks it out.")
            .how(
                "Finds code that opens a browser in a file, function or line about signing in. The source must also have a device flow, an option against the browser, or a secret from an option or variable.")
            .blindSpot("Whether that other path serves the same sign-in.")
            .fix(
                "Add `--no-browser`, which prints the address and a device code, or take a token from a file or variable."));
  }

  @Override
  protected Outcome judge(Sources sources, ProjectFiles project) {
    List<Fact.Browser> signIns =
        sources.all(Fact.Browser.class).stream()
            .filter(browser -> isAboutSigningIn(browser.site()))
            .toList();
    if (signIns.isEmpty()) {
      return Outcome.notApplicable("no code opens a browser to sign in");
    }
    boolean anotherPath =
        sources.has(Fact.DeviceFlow.class)
            || sources.readsVariable(
                name -> Secrets.isSecretName(name) && !Words.kebab(name).endsWith("client-secret"))
            || sources.commands().options().stream()
                .map(DeclaredOption::option)
                .anyMatch(option -> option.isNamed(OTHER_WAY) || Secrets.takesSecret(option));
    return anotherPath
        ? Outcome.declared("there is another way than the browser at " + at(signIns.get(0)))
        : missedAt("signing in opens a browser, and no other way was found", signIns);
  }

  private static boolean isAboutSigningIn(Site site) {
    return Stream.of(site.path(), site.function(), site.text())
        .anyMatch(words -> SIGN_IN.matcher(Words.kebab(words)).find());
  }
}
