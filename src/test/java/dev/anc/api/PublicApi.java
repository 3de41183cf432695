package dev.anc.api;

import static com.tngtech.archunit.core.domain.JavaModifier.PROTECTED;
import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static com.tngtech.archunit.core.domain.JavaModifier.STATIC;
import static com.tngtech.archunit.core.domain.JavaModifier.SYNTHETIC;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaConstructor;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.JavaTypeVariable;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The public and protected classes and members of a build, one a line. In the list of a release,
 * each line is a promise, unless it starts with {@link #NOT_PROMISED}.
 */
final class PublicApi {
  /** Before a member that is not marked itself, but whose signature names an internal type. */
  static final String NOT_PROMISED = "? ";

  private static final String INTERNAL = "dev.anc.text.Internal";

  /** All that a caller can use, marked or not, and wherever it is inherited from. */
  private final Set<String> present = new TreeSet<>();

  private final SortedSet<String> list = new TreeSet<>();

  /** What a release must have had, unless it is marked. */
  private final SortedSet<String> unmarked = new TreeSet<>();

  PublicApi(Collection<JavaClass> classes) {
    classes.stream().filter(PublicApi::isVisible).forEach(this::add);
  }

  /** The list that a release of this build would keep. */
  List<String> list() {
    return List.copyOf(list);
  }

  /** What these lists promise and this build lacks. */
  List<String> lost(Collection<String> released) {
    return released.stream()
        .filter(line -> !line.startsWith(NOT_PROMISED) && !present.contains(line))
        .distinct()
        .toList();
  }

  /** What this build would newly promise. */
  List<String> added(Collection<String> released) {
    Set<String> known =
        released.stream()
            .map(
                line ->
                    line.startsWith(NOT_PROMISED) ? line.substring(NOT_PROMISED.length()) : line)
            .collect(Collectors.toSet());
    return unmarked.stream().filter(line -> !known.contains(line)).toList();
  }

  private void add(JavaClass type) {
    boolean promised = !isInternal(type);
    String line = type.getName() + (type.isInterface() ? " interface" : " class");
    present.add(line);
    if (promised) {
      list.add(line);
      unmarked.add(line);
    }
    for (JavaClass above : supertypes(type)) {
      String relation = type.getName() + " is a " + above.getName();
      present.add(relation);
      if (promised && isVisible(above) && !isInternal(above) && !isImplied(above)) {
        list.add(relation);
      }
    }
    type.getMembers().forEach(member -> add(type, member, promised));
    for (JavaClass above : supertypes(type)) {
      // What a promised supertype declares is listed there.
      boolean isListedHere = promised && !isVisible(above);
      above.getMembers().stream()
          .filter(member -> !(member instanceof JavaConstructor))
          .forEach(member -> add(type, member, isListedHere));
    }
  }

  private void add(JavaClass type, JavaMember member, boolean promised) {
    Set<JavaModifier> modifiers = member.getModifiers();
    if (!isVisible(modifiers)) {
      return;
    }
    String line = type.getName() + " " + signature(member);
    String forSubclasses = line + " protected";
    String own = modifiers.contains(PUBLIC) ? line : forSubclasses;
    present.addAll(List.of(own, forSubclasses));
    if (!promised || member.isAnnotatedWith(INTERNAL)) {
      return;
    }
    boolean namesInternal = namesInternal(member);
    list.add(namesInternal ? NOT_PROMISED + own : own);
    boolean isConstant = type.isEnum() && modifiers.contains(JavaModifier.ENUM);
    if (!isConstant && !overrides(member) && !(namesInternal && comesWithARecord(member))) {
      unmarked.add(own);
    }
  }

  private static String signature(JavaMember member) {
    String isStatic = member.getModifiers().contains(STATIC) ? " static" : "";
    if (member instanceof JavaCodeUnit code) {
      String parameters =
          code.getParameterTypes().stream()
              .map(JavaType::getName)
              .collect(Collectors.joining(", "));
      String result = code.isConstructor() ? "" : ": " + code.getReturnType().getName();
      return code.getName() + "(" + parameters + ")" + result + isStatic;
    }
    return member.getName() + ": " + ((JavaField) member).getType().getName() + isStatic;
  }

  private static boolean namesInternal(JavaMember member) {
    return member.getAllInvolvedRawTypes().stream().anyMatch(PublicApi::isInternal);
  }

  private static boolean overrides(JavaMember member) {
    return member instanceof JavaMethod method
        && !method.getModifiers().contains(STATIC)
        && supertypes(method.getOwner()).stream()
            .flatMap(above -> above.getMethods().stream())
            .anyMatch(other -> isVisible(other.getModifiers()) && fits(method, other));
  }

  private static boolean fits(JavaMethod method, JavaMethod above) {
    List<JavaClass> own = method.getRawParameterTypes();
    if (!above.getName().equals(method.getName())
        || above.getParameterTypes().size() != own.size()) {
      return false;
    }
    for (int i = 0; i < own.size(); i++) {
      JavaType parameter = above.getParameterTypes().get(i);
      boolean isVariable = parameter instanceof JavaTypeVariable;
      if (!isVariable && !parameter.toErasure().equals(own.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** An accessor or the canonical constructor, which a public record cannot hide. */
  private static boolean comesWithARecord(JavaMember member) {
    JavaClass type = member.getOwner();
    List<String> components =
        type.getFields().stream()
            .filter(field -> !field.getModifiers().contains(STATIC))
            .map(JavaField::getName)
            .toList();
    return type.isRecord()
        && member instanceof JavaCodeUnit code
        && (code.isConstructor()
            ? code.getParameterTypes().size() == components.size()
            : code.getParameterTypes().isEmpty() && components.contains(code.getName()));
  }

  private static List<JavaClass> supertypes(JavaClass type) {
    return Stream.concat(type.getAllRawSuperclasses().stream(), type.getAllRawInterfaces().stream())
        .toList();
  }

  /** What the language adds by itself, which differs between versions of Java. */
  private static boolean isImplied(JavaClass above) {
    return above.isEquivalentTo(Object.class)
        || above.getPackageName().equals("java.lang.constant");
  }

  private static boolean isVisible(JavaClass type) {
    return isVisible(type.getModifiers())
        && type.getEnclosingClass().map(PublicApi::isVisible).orElse(true);
  }

  private static boolean isVisible(Set<JavaModifier> modifiers) {
    return (modifiers.contains(PUBLIC) || modifiers.contains(PROTECTED))
        && !modifiers.contains(SYNTHETIC);
  }

  private static boolean isInternal(JavaClass any) {
    JavaClass type = any.getBaseComponentType();
    return type.isAnnotatedWith(INTERNAL)
        || type.getPackage().isAnnotatedWith(INTERNAL)
        || type.getEnclosingClass().map(PublicApi::isInternal).orElse(false);
  }
}
