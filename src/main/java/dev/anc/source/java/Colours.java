package dev.anc.source.java;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LiteralStringValueExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import dev.anc.source.Fact;
import dev.anc.text.Words;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Colour, by escape codes in literals and through libraries. */
record Colours(Unit unit) implements FactFinder {
  private static final String ESCAPE = "(?:\\\\u+001[bB]|\\\\0?33|\\x1b)";

  /** A colour code, or the start of one. Codes that move the cursor end in other letters. */
  private static final Pattern CODE =
      Pattern.compile("(?<!\\\\)" + ESCAPE + "\\[(?:[\\d;]|%[ds])*+(m|$)");

  private static final Set<String> SEARCHES =
      Words.set("replace replaceAll contains indexOf startsWith endsWith equals split compile");
  private static final String PICOCLI_ANSI = "picocli.CommandLine.Help.Ansi";

  @Override
  public void string(LiteralStringValueExpr literal, Scope scope) {
    if (literal.getValue().indexOf('[') < 0) {
      return;
    }
    Matcher code = CODE.matcher(literal.getValue());
    boolean found = code.find() && (!code.group(1).isEmpty() || !endsInOtherLetter(literal));
    if ((found || followsEscape(literal, scope)) && !isSoughtFor(literal)) {
      unit.add(new Fact.Colour(unit.site(literal, scope), false, false));
    }
  }

  /** As in {@code "\033[" + rows + "A"}. */
  private static boolean endsInOtherLetter(Node literal) {
    return Syntax.around(literal).stream()
        .takeWhile(BinaryExpr.class::isInstance)
        .map(sum -> ((BinaryExpr) sum).getRight())
        .anyMatch(
            right ->
                (right.isStringLiteralExpr() || right.isCharLiteralExpr())
                    && right.asLiteralStringValueExpr().getValue().matches("[A-Za-ln-z]"));
  }

  /** As in {@code (char) 27 + "[31m"} and {@code ESC + "[31m"}. */
  private static boolean followsEscape(LiteralStringValueExpr literal, Scope scope) {
    return literal.getValue().startsWith("[")
        && literal.getValue().matches("(?s)\\[[\\d;]+m.*")
        && literal.getParentNode().orElse(null) instanceof BinaryExpr sum
        && Values.derives(sum.getLeft(), scope, Colours::isEscape);
  }

  private static boolean isEscape(Expression part) {
    return Values.number(part).orElse(0) == 0x1b
        || (part instanceof LiteralStringValueExpr literal && literal.getValue().matches(ESCAPE));
  }

  private static boolean isSoughtFor(Node literal) {
    return literal.getParentNode().orElse(null) instanceof MethodCallExpr call
        && SEARCHES.contains(call.getNameAsString())
        && call.getArguments().getFirst().filter(first -> Syntax.same(first, literal)).isPresent();
  }

  @Override
  public void call(JavaCall call) {
    switch (call.name()) {
      case "string", "text" -> picocli(call);
      case "enabled" -> {
        if (isPicocliMode(call, "AUTO")) {
          unit.add(new Fact.TerminalTest(call.site(), false));
          unit.add(new Fact.VariableRead(call.site(), "NO_COLOR"));
        }
      }
      case "ansi" -> {
        // Jansi's streams strip the codes unless they lead to a terminal.
        if (call.isOn("org.fusesource.jansi.Ansi", "org.jline.jansi.Ansi") && setsColour(call)) {
          unit.add(new Fact.Colour(call.site(), false, true));
        }
      }
      case "foreground", "background" -> {
        if (call.isOn(
            "org.jline.utils.AttributedStyle.DEFAULT", "org.jline.utils.AttributedStyle.BOLD")) {
          unit.add(new Fact.Colour(call.site(), false, true));
        }
      }
      case "colorize" -> {
        if (call.isOn("com.diogonunes.jcolor.Ansi")) {
          unit.add(new Fact.Colour(call.site(), false, false));
        }
      }
      default -> {}
    }
  }

  private static boolean setsColour(JavaCall call) {
    return call.chain().stream().anyMatch(link -> link.name().matches("[fb]g\\w*|render"));
  }

  private void picocli(JavaCall call) {
    // A mode that is kept in a variable is chosen at run time, and seldom ON.
    boolean automatic = isPicocliMode(call, "AUTO") || call.isOn(PICOCLI_ANSI);
    if (automatic || isPicocliMode(call, "ON")) {
      unit.add(new Fact.Colour(call.site(), automatic, automatic));
    }
  }

  private boolean isPicocliMode(JavaCall call, String mode) {
    return call.isOn(PICOCLI_ANSI + "." + mode);
  }
}
