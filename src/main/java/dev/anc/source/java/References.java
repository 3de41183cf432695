package dev.anc.source.java;

import com.github.javaparser.JavaToken;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.body.TypeDeclaration;
import dev.anc.source.Links;
import dev.anc.text.Words;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The types that a file names, and the ways in which it may be loaded without being named. */
final class References {
  private static final Pattern CLASS_IN_A_STRING =
      Pattern.compile("\"(?:[a-z]\\w*\\.)++([A-Z]\\w*)");
  private static final Pattern LOADS_BY_NAME =
      Pattern.compile("Class\\.forName\\((?!\")|\\.loadClass\\(|new (?:Reflections|ClassGraph)\\(");

  /** These say nothing of how a class is found. */
  private static final Set<String> INERT =
      Words.set(
          "SuppressWarnings Deprecated FunctionalInterface Data Value Getter Setter Builder Slf4j NullMarked Command");

  private References() {}

  static Links of(CompilationUnit tree, String text) {
    Set<String> named = new HashSet<>();
    for (JavaToken token : tree.getTokenRange().orElseThrow()) {
      String word = token.getText();
      if (token.getCategory().isIdentifier() && Character.isUpperCase(word.charAt(0))) {
        named.add(word);
      } else if (token.getCategory().isLiteral() && word.contains(".")) {
        CLASS_IN_A_STRING.matcher(word).results().forEach(found -> named.add(found.group(1)));
      }
    }
    Set<String> served = new HashSet<>();
    boolean isAnnotated = false;
    for (TypeDeclaration<?> type : tree.getTypes()) {
      Types.supertypes(type).forEach(written -> served.add(Imports.simple(written)));
      isAnnotated |=
          type.getAnnotations().stream()
              .anyMatch(each -> !INERT.contains(Imports.simple(each.getNameAsString())));
    }
    boolean loadsByName =
        (text.contains("Class") || text.contains("Reflections"))
            && LOADS_BY_NAME.matcher(text).find();
    return new Links(
        named.stream().map(String::intern).collect(Collectors.toUnmodifiableSet()),
        Set.of(),
        served,
        loadsByName,
        isAnnotated);
  }
}
