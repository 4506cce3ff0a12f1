package org.transitplan.ide.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.net.URLDecoder;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads file URIs as editors write them, which is often not as {@link java.net.URI} demands. */
final class FileUris {
  private static final Pattern FILE =
      Pattern.compile("(?is)file:(?://(?:localhost(?=/)|([^/]*)))?(/.*)");
  private static final Pattern DRIVE = Pattern.compile("/[A-Za-z]:.*");
  private static final Pattern NO_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})");

  private FileUris() {}

  /** Empty for an unsaved document, or any other that is no file of this system. */
  static Optional<Path> path(String uri) {
    try {
      return pathText(uri, File.separatorChar == '\\').map(text -> Path.of(text).normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  static Optional<String> pathText(String uri, boolean windows) {
    Matcher parts = FILE.matcher(uri);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String path =
        URLDecoder.decode(
            NO_ESCAPE.matcher(parts.group(2)).replaceAll("%25").replace("+", "%2B"), UTF_8);
    if (parts.group(1) != null && !parts.group(1).isEmpty()) {
      return windows ? Optional.of("//" + parts.group(1) + path) : Optional.empty();
    }
    return Optional.of(windows && DRIVE.matcher(path).matches() ? path.substring(1) : path);
  }
}
