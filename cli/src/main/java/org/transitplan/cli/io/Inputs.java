package org.transitplan.cli.io;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.transitplan.dsl.files.InputFiles;
import org.transitplan.dsl.message.Refusal;
import org.transitplan.dsl.text.Limits;
import org.transitplan.reports.json.BadResult;
import org.transitplan.reports.json.SavedPlan;

/** Finds the files that a command is given. */
public final class Inputs {
  private static final Set<String> BUILD_FOLDERS = Set.of("target", "node_modules");

  private Inputs() {}

  /**
   * The files, and the .tplan files in or below the folders; hidden and build folders are passed
   * over.
   */
  public static List<Path> planFiles(List<Path> paths) {
    Set<Path> files = new LinkedHashSet<>();
    for (Path path : paths) {
      List<Path> found = Files.isDirectory(path) ? below(path) : List.of(path);
      if (found.isEmpty()) {
        throw new Failure(
            Exit.USAGE,
            "there is no .tplan file in \"" + path + "\"; name a file, or a folder that has some");
      }
      found.forEach(file -> files.add(file.toAbsolutePath().normalize()));
    }
    return List.copyOf(files);
  }

  private static List<Path> below(Path folder) {
    List<Path> files = new ArrayList<>();
    // The dot makes the walk enter a folder that is given as a link.
    Path start = folder.resolve(".");
    try {
      Files.walkFileTree(
          start,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
              String name = String.valueOf(inner.getFileName());
              return !inner.equals(start) && (name.startsWith(".") || BUILD_FOLDERS.contains(name))
                  ? FileVisitResult.SKIP_SUBTREE
                  : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
              if (name.endsWith(".tplan") && !name.startsWith(".")) {
                files.add(file);
              }
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException e) {
      throw new Failure(Exit.USAGE, "cannot read all of \"" + folder + "\": " + Refusal.plainly(e));
    }
    Collections.sort(files);
    return files;
  }

  /** The plans of a result file. */
  public static List<SavedPlan> results(Path file) {
    try {
      return SavedPlan.allIn(
          InputFiles.text(file, InputFiles.bytes(file, Limits.TABLE_FILE_BYTES), null).text());
    } catch (Refusal refusal) {
      throw Failure.of(refusal);
    } catch (BadResult bad) {
      throw failure(file, bad);
    }
  }

  public static Failure failure(Path file, BadResult bad) {
    return new Failure(Exit.ERROR, file + ": " + bad.text());
  }

  /** A path as short as it can be from the current folder. */
  public static String shown(Path file) {
    Path here = Path.of("").toAbsolutePath();
    return (file.startsWith(here) ? here.relativize(file) : file).toString();
  }
}
