package org.transitplan.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The files that a run leaves in a folder. A list there holds each one's checksum, so that the next
 * run can replace or remove them, and leave alone whatever the user has added or edited.
 */
public final class OwnFiles {
  private static final String LIST = ".tplan-files";
  private static final Pattern ENTRY =
      Pattern.compile("(\\p{XDigit}{64})  ([^./\\\\:\\p{Cc}]+/[^/\\\\:\\p{Cc}]+)");

  private final Path root;
  private final Consumer<String> warnings;

  private record Entry(String checksum, String name) {}

  public OwnFiles(Path root, Consumer<String> warnings) {
    this.root = root;
    this.warnings = warnings;
  }

  /** Saves files, named {@code folder/file}, in place of those of the last run. */
  public void replaceWith(Map<String, byte[]> files) {
    Set<Entry> before = listed();
    Map<Entry, byte[]> now = new LinkedHashMap<>();
    files.forEach((name, content) -> now.put(vacancy(name, checksum(content), before), content));
    // Listed before they are written, so that a run that is cut short leaves no strays.
    list(Stream.concat(before.stream(), now.keySet().stream()));
    now.forEach((entry, content) -> Output.write(root.resolve(entry.name()), content));
    Set<String> wanted = new HashSet<>(files.keySet());
    now.keySet().forEach(entry -> wanted.add(entry.name()));
    before.stream()
        .map(Entry::name)
        .distinct()
        .filter(name -> !wanted.contains(name))
        .forEach(name -> remove(name, before, now.keySet()));
    list(now.keySet().stream());
  }

  /** The name itself unless a file of the user's has it, else the first free one with a number. */
  private Entry vacancy(String name, String checksum, Set<Entry> before) {
    String free = name;
    for (int i = 2;
        exists(free) && !before.contains(found(free)) && !found(free).checksum().equals(checksum);
        i++) {
      free = name.replaceFirst("(\\.[^./]*)?$", "-" + i + "$1");
    }
    if (!free.equals(name)) {
      warnings.accept(
          "\"%s\" is yours or was edited, so it is left alone; this run's is \"%s\""
              .formatted(root.resolve(name), root.resolve(free)));
    }
    return new Entry(checksum, free);
  }

  private void remove(String name, Set<Entry> before, Set<Entry> now) {
    Path file = root.resolve(name);
    try {
      if (!exists(name) || isOneOf(file, now)) {
        return;
      }
      if (!before.contains(found(name))) {
        warnings.accept(
            "\"" + file + "\" is from an earlier run; it was edited, so it is left alone");
        return;
      }
      Files.delete(file);
      Path folder = requireNonNull(file.getParent());
      if (!Files.isSymbolicLink(folder) && isEmpty(folder)) {
        Files.delete(folder);
      }
    } catch (IOException e) {
      warnings.accept("\"" + file + "\" is from an earlier run and cannot be removed; ignore it");
    }
  }

  /** Where case is ignored, a plan renamed from "am" to "AM" keeps its files. */
  private boolean isOneOf(Path file, Set<Entry> entries) throws IOException {
    for (Entry entry : entries) {
      Path other = root.resolve(entry.name());
      if (other.toString().equalsIgnoreCase(file.toString()) && Files.isSameFile(file, other)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isEmpty(Path folder) throws IOException {
    try (Stream<Path> inside = Files.list(folder)) {
      return inside.findAny().isEmpty();
    }
  }

  private boolean exists(String name) {
    return Files.exists(root.resolve(name), LinkOption.NOFOLLOW_LINKS);
  }

  private Entry found(String name) {
    return new Entry(checksum(read(name)), name);
  }

  /** Nothing for a link, a folder or what cannot be read; no file that a run saves is empty. */
  private byte[] read(String name) {
    Path file = root.resolve(name);
    try {
      return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
          ? Files.readAllBytes(file)
          : new byte[0];
    } catch (IOException e) {
      return new byte[0];
    }
  }

  private Set<Entry> listed() {
    return new String(read(LIST), UTF_8)
        .lines()
        .map(ENTRY::matcher)
        .filter(Matcher::matches)
        .map(line -> new Entry(line.group(1), line.group(2)))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private void list(Stream<Entry> entries) {
    Output.write(
        root.resolve(LIST),
        entries
            .map(entry -> entry.checksum() + "  " + entry.name() + "\n")
            .collect(Collectors.joining()));
  }

  private static String checksum(byte[] content) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
