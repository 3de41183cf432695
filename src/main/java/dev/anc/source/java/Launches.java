package dev.anc.source.java;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LiteralStringValueExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import dev.anc.source.Fact;
import dev.anc.source.Wording;
import dev.anc.text.Parts;
import java.util.List;
import java.util.regex.Pattern;

/** Pagers and browsers that are started, and sign-ins that need no browser. */
record Launches(Unit unit) implements FactFinder {
  private static final Pattern DEVICE_FLOW =
      Pattern.compile(
          "\\bdevice_code\\b|/device/code\\b|/devicecode\\b|\\bdevice_authorization|oauth:2\\.0:oob");

  @Override
  public void string(LiteralStringValueExpr literal, Scope scope) {
    String text = literal.getValue();
    if ((text.contains("device") || text.contains(":oob")) && DEVICE_FLOW.matcher(text).find()) {
      unit.add(new Fact.DeviceFlow(unit.site(literal, scope)));
    }
  }

  @Override
  public void call(JavaCall call) {
    if (call.is("java.awt.Desktop", "browse")) {
      unit.add(new Fact.Browser(call.site()));
    } else if (call.is("com.microsoft.aad.msal4j.DeviceCodeFlowParameters", "builder")
        || call.is("com.azure.identity.DeviceCodeCredentialBuilder", JavaCall.NEW)) {
      unit.add(new Fact.DeviceFlow(call.site()));
    } else if (!call.arguments().isEmpty() && startsProcess(call)) {
      process(call);
    }
  }

  private static boolean startsProcess(JavaCall call) {
    return call.is("java.lang.ProcessBuilder", JavaCall.NEW)
        || call.is("java.lang.ProcessBuilder", "command")
        || call.is("java.lang.Runtime", "exec");
  }

  private void process(JavaCall call) {
    List<Expression> words = call.arguments();
    boolean throughShell = words.size() > 2 && call.text(1).equalsIgnoreCase("-c");
    Expression program = words.get(throughShell ? 2 : 0);
    if (Values.derives(program, call.scope(), Launches::namesPager)) {
      unit.add(new Fact.Pager(call.site(), false));
    } else if (call.text(0).equals("open")
        || words.stream().anyMatch(w -> Values.derives(w, call.scope(), Launches::namesOpener))) {
      unit.add(new Fact.Browser(call.site()));
    }
  }

  private static boolean namesPager(Expression part) {
    return part instanceof StringLiteralExpr literal
        && (Wording.isPager(Parts.before(literal.getValue(), " -"))
            || literal.getValue().endsWith("PAGER"));
  }

  private static boolean namesOpener(Expression part) {
    return part instanceof StringLiteralExpr literal
        && (Wording.isOpener(Parts.before(literal.getValue(), " "))
            || literal.getValue().contains("url.dll"));
  }
}
