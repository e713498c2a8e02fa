package org.intcone.linker;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Links the project's own classes in a jar, and leaves its other entries as they are. */
public final class JarLinker {
  private static final String OWN = "org/intcone/";
  private static final String SUFFIX = ".class";

  private JarLinker() {}

  /** Takes the jar to rewrite, and a file in which to list the linked classes. */
  public static void main(String[] arguments) throws IOException {
    Path jar = Path.of(arguments[0]);
    Map<String, byte[]> entries = new LinkedHashMap<>();
    Map<String, byte[]> classes = new LinkedHashMap<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName();
        byte[] content = zip.getInputStream(entry).readAllBytes();
        entries.put(name, content);
        if (name.startsWith(OWN) && name.endsWith(SUFFIX)) {
          classes.put(name.substring(0, name.length() - SUFFIX.length()), content);
        }
      }
    }
    Map<String, byte[]> linked = Linker.link(classes);
    linked.forEach((name, content) -> entries.put(name + SUFFIX, content));
    write(entries, jar);
    Files.write(Path.of(arguments[1]), linked.keySet());
  }

  private static void write(Map<String, byte[]> entries, Path jar) throws IOException {
    Path draft = Path.of(jar + ".new");
    try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    Files.move(draft, jar, StandardCopyOption.REPLACE_EXISTING);
  }
}
