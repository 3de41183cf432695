package dev.anc.build;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Gives each of anc's lambdas a plain class in the jar. Java 17 links a lambda at its first use,
 * also when its class is in the class archive, and a short audit uses several hundred once.
 */
public final class LambdasToClasses {
  private LambdasToClasses() {}

  /** The one argument is the jar, which is changed in place. */
  public static void main(String[] args) throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Path.of(args[0]))) {
      rewrite(jar.getPath("/"), "dev/anc");
    }
  }

  /** Rewrites the classes in this folder of a class path entry. A second time changes nothing. */
  static void rewrite(Path root, String folder) throws IOException {
    Map<String, ClassNode> classes = read(root.resolve(folder));
    List<ClassNode> all = new ArrayList<>(classes.values());
    for (ClassNode user : classes.values()) {
      ClassNode host = user.nestHostClass == null ? user : classes.get(user.nestHostClass);
      all.addAll(replaceLambdas(user, Objects.requireNonNull(host)));
    }
    for (ClassNode node : all) {
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      node.accept(writer);
      Files.write(root.resolve(node.name + ".class"), writer.toByteArray());
    }
  }

  private static List<ClassNode> replaceLambdas(ClassNode user, ClassNode host) {
    List<ClassNode> made = new ArrayList<>();
    for (MethodNode method : user.methods) {
      for (AbstractInsnNode step : method.instructions.toArray()) {
        if (step instanceof InvokeDynamicInsnNode site && LambdaClass.canReplace(site)) {
          LambdaClass lambda = new LambdaClass(user.name + "$$L" + made.size(), host, site);
          method.instructions.set(site, lambda.call());
          made.add(lambda.node());
        }
      }
    }
    return made;
  }

  private static Map<String, ClassNode> read(Path folder) throws IOException {
    Map<String, ClassNode> classes = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(found -> found.toString().endsWith(".class")).toList()) {
        ClassNode node = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(node, 0);
        classes.put(node.name, node);
      }
    }
    return classes;
  }
}
