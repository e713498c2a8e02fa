package org.intcone.linker;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Replaces {@code invokedynamic} by plain calls. Java links each lambda, and each record's {@code
 * equals} and {@code hashCode}, when it is first reached, and a small order reaches hundreds. A
 * class archive saves only part of that work, and only on the paths that it was trained on.
 *
 * <p>Each new call takes and leaves the same values as the old one, so stack frames stay valid.
 */
final class Linker {
  private final Map<String, ClassNode> classes = new LinkedHashMap<>();

  private Linker() {}

  /**
   * Takes whole nests of classes by internal name, and returns them with their lambdas' classes.
   */
  static Map<String, byte[]> link(Map<String, byte[]> files) {
    Linker linker = new Linker();
    files.forEach(
        (name, file) -> {
          ClassNode node = new ClassNode();
          new ClassReader(file).accept(node, 0);
          linker.classes.put(name, node);
        });
    List.copyOf(linker.classes.values()).forEach(linker::link);
    Map<String, byte[]> linked = new LinkedHashMap<>();
    linker.classes.forEach(
        (name, node) -> {
          ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
          node.accept(writer);
          linked.put(name, writer.toByteArray());
        });
    return linked;
  }

  private void link(ClassNode owner) {
    for (MethodNode method : List.copyOf(owner.methods)) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof InvokeDynamicInsnNode site) {
          plainCall(owner, site).ifPresent(call -> method.instructions.set(site, call));
        }
      }
    }
  }

  private Optional<MethodInsnNode> plainCall(ClassNode owner, InvokeDynamicInsnNode site) {
    if (RecordEquality.serves(site)) {
      return Optional.of(RecordEquality.addTo(owner, site));
    }
    if (!LambdaClass.serves(site)) {
      return Optional.empty();
    }
    // As a member of the nest, the new class may call the private method that holds the body.
    ClassNode host =
        owner.nestHostClass == null
            ? owner
            : Objects.requireNonNull(classes.get(owner.nestHostClass));
    if (host.nestMembers == null) {
      host.nestMembers = new ArrayList<>();
    }
    String name = owner.name + "$$Linked" + host.nestMembers.size();
    host.nestMembers.add(name);
    LambdaClass lambda = new LambdaClass(name, site);
    classes.put(name, lambda.define(host));
    return Optional.of(lambda.creation());
  }
}
