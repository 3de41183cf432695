package dev.anc.source.java;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the type names and static members in one file stand for. */
final class Imports {
  private final String packagePrefix;
  private final Map<String, String> types = new HashMap<>();
  private final Set<String> members = new HashSet<>();
  private final List<String> wildcards = new ArrayList<>();

  Imports(CompilationUnit tree) {
    packagePrefix = tree.getPackageDeclaration().map(p -> p.getNameAsString() + ".").orElse("");
    for (ImportDeclaration declaration : tree.getImports()) {
      String name = declaration.getNameAsString();
      if (declaration.isAsterisk()) {
        wildcards.add(name + ".");
      } else if (!declaration.isModule()) {
        types.put(declaration.getName().getIdentifier(), name);
        members.add(name);
      }
    }
    tree.getTypes().forEach(type -> declare(type, packagePrefix));
  }

  private void declare(TypeDeclaration<?> type, String prefix) {
    String name = prefix + type.getNameAsString();
    types.putIfAbsent(type.getNameAsString(), name);
    for (BodyDeclaration<?> member : type.getMembers()) {
      if (member instanceof TypeDeclaration<?> nested) {
        declare(nested, name + ".");
      }
    }
  }

  /** Whether a type as it is written is the one with this qualified name. */
  boolean is(String written, String qualified) {
    if (written.isEmpty() || !qualified.endsWith(simple(written))) {
      return false;
    }
    String known = resolved(written);
    if (known != null) {
      return known.equals(qualified);
    }
    if (!qualified.endsWith("." + written)) {
      return false;
    }
    // The JDK's types also come through java.lang, a module import or a compact source file.
    return qualified.startsWith("java.")
        || wildcards.contains(qualified.substring(0, qualified.length() - written.length()));
  }

  /** Whether a static member is in scope by its bare name. */
  boolean hasStatic(String type, String member) {
    return members.contains(type + "." + member) || wildcards.contains(type + ".");
  }

  /** Whether a written type is surely of this package or one below it. */
  boolean isFrom(String written, String prefix) {
    String known = resolved(written);
    return known != null && known.startsWith(prefix);
  }

  /** The qualified names that a written type may have: several, if wildcards leave it open. */
  List<String> keys(String written) {
    String known = resolved(written);
    if (known != null) {
      return List.of(known);
    }
    return Stream.concat(Stream.of(packagePrefix), wildcards.stream().filter(this::mayBeOwn))
        .map(prefix -> prefix + written)
        .toList();
  }

  /** A project's packages begin alike. */
  private boolean mayBeOwn(String wildcard) {
    return wildcard.startsWith(packagePrefix.substring(0, packagePrefix.indexOf('.') + 1))
        && !wildcard.startsWith("java.")
        && !wildcard.startsWith("picocli.");
  }

  /** The key of a type that is declared inside the type with this key, or in none. */
  String declaredKey(String outerKey, String name) {
    return outerKey.isEmpty() ? packagePrefix + name : outerKey + "." + name;
  }

  private @Nullable String resolved(String written) {
    int dot = written.indexOf('.');
    if (dot < 0) {
      return types.get(written);
    }
    String outer = types.get(written.substring(0, dot));
    if (outer != null) {
      return outer + written.substring(dot);
    }
    return Character.isLowerCase(written.charAt(0)) ? written : null;
  }

  static String simple(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
