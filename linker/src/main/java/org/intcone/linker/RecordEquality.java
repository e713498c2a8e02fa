package org.intcone.linker;

import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * A record's {@code equals} and {@code hashCode}, spelled out. The hash is the one that Java
 * computes, so sets have the same order in the command as in the library.
 */
final class RecordEquality {
  private static final Type OBJECTS = Type.getObjectType("java/util/Objects");
  private static final Type OBJECT = Type.getType(Object.class);

  private final Type self;
  private final List<Handle> components;
  private final GeneratorAdapter code;

  private RecordEquality(ClassNode owner, InvokeDynamicInsnNode site, Method method) {
    self = Type.getObjectType(owner.name);
    components = Arrays.stream(site.bsmArgs).skip(2).map(Handle.class::cast).toList();
    int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
    code = new GeneratorAdapter(access, method, null, null, owner);
  }

  static boolean serves(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")
        && !site.name.equals("toString");
  }

  /** Gives the record a static method that does what the site does, and returns the call of it. */
  static MethodInsnNode addTo(ClassNode owner, InvokeDynamicInsnNode site) {
    Method method = new Method("linked$" + site.name, site.desc);
    RecordEquality equality = new RecordEquality(owner, site, method);
    if (site.name.equals("equals")) {
      equality.compare();
    } else {
      equality.hash();
    }
    return new MethodInsnNode(Opcodes.INVOKESTATIC, owner.name, method.getName(), site.desc);
  }

  private void compare() {
    Label differs = code.newLabel();
    code.loadArg(1);
    code.instanceOf(self);
    code.ifZCmp(GeneratorAdapter.EQ, differs);
    for (Handle component : components) {
      Type type = load(0, component);
      load(1, component);
      Type[] both = {type, type};
      if (type.equals(OBJECT)) {
        code.invokeStatic(OBJECTS, new Method("equals", Type.BOOLEAN_TYPE, both));
        code.ifZCmp(GeneratorAdapter.EQ, differs);
      } else {
        code.invokeStatic(wrapper(type), new Method("compare", Type.INT_TYPE, both));
        code.ifZCmp(GeneratorAdapter.NE, differs);
      }
    }
    code.push(true);
    code.returnValue();
    code.mark(differs);
    code.visitFrame(Opcodes.F_NEW, 0, new Object[0], 0, new Object[0]);
    code.push(false);
    code.returnValue();
  }

  private void hash() {
    code.push(0);
    for (Handle component : components) {
      code.push(31);
      code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
      Type type = load(0, component);
      code.invokeStatic(
          type.equals(OBJECT) ? OBJECTS : wrapper(type),
          new Method("hashCode", Type.INT_TYPE, new Type[] {type}));
      code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
    }
    code.returnValue();
  }

  /** Pushes a component of an argument, and returns its primitive type or else Object. */
  private Type load(int argument, Handle component) {
    Type type = Type.getType(component.getDesc());
    code.loadArg(argument);
    code.checkCast(self);
    code.getField(self, component.getName(), type);
    return type.getSort() < Type.ARRAY ? type : OBJECT;
  }

  private static Type wrapper(Type primitive) {
    String name = primitive.getClassName();
    return Type.getObjectType(
        "java/lang/"
            + switch (name) {
              case "int" -> "Integer";
              case "char" -> "Character";
              default -> Character.toUpperCase(name.charAt(0)) + name.substring(1);
            });
  }
}
