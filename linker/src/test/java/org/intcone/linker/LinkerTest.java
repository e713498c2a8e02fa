package org.intcone.linker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

class LinkerTest {
  private static Path jar;
  private static Path list;
  private static URLClassLoader loader;

  @BeforeContainer
  static void link() throws IOException {
    jar = Files.createTempFile("sample", ".jar");
    list = Files.createTempFile("sample", ".list");
    try (var zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("NOTICE"));
      zip.write(7);
      for (Class<?> member : Sample.class.getNestMembers()) {
        String file = member.getName().replace('.', '/') + ".class";
        zip.putNextEntry(new ZipEntry(file));
        try (InputStream in = member.getResourceAsStream("/" + file)) {
          in.transferTo(zip);
        }
      }
    }
    JarLinker.main(new String[] {jar.toString(), list.toString()});
    loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null);
  }

  @AfterContainer
  static void remove() throws IOException {
    loader.close();
    Files.delete(jar);
    Files.delete(list);
  }

  @Property(seed = "1", tries = 50)
  void linkedCodeDoesWhatJavaDoes(@ForAll long n) throws ReflectiveOperationException {
    var linked =
        (LongFunction<?>) loader.loadClass(Sample.class.getName()).getConstructor().newInstance();
    assertThat(linked).isNotInstanceOf(Sample.class);
    assertThat(linked.apply(n)).isEqualTo(new Sample().apply(n));
  }

  @Example
  void onlyTheTextOfRecordsIsLeftToLink() throws IOException {
    List<String> sites = new ArrayList<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (String name : Files.readAllLines(list)) {
        ClassNode node = new ClassNode();
        new ClassReader(zip.getInputStream(zip.getEntry(name + ".class"))).accept(node, 0);
        for (var method : node.methods) {
          for (var instruction : method.instructions) {
            if (instruction instanceof InvokeDynamicInsnNode site) {
              sites.add(site.name);
            }
          }
        }
      }
      assertThat(zip.getInputStream(zip.getEntry("NOTICE"))).hasBinaryContent(new byte[] {7});
    }
    assertThat(sites).containsExactly("toString", "toString");
  }
}
