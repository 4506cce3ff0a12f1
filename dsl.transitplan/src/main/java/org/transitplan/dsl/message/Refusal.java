package org.transitplan.dsl.message;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;

/** Input that cannot be used, thrown by code that knows what is wrong but not where it stands. */
public final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  private final Code code;
  private final String text;
  private final transient @Nullable Origin origin;

  public Refusal(Code code, String text) {
    this(code, null, text);
  }

  public Refusal(Code code, @Nullable Origin origin, String text) {
    super(text, null, false, false);
    this.code = code;
    this.origin = origin;
    this.text = text;
  }

  /** Why a file could not be read or written, without Java's class names. */
  public static String plainly(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? "something of that name is in the way" : reason;
  }

  public Code code() {
    return code;
  }

  public String text() {
    return text;
  }

  public boolean hasPlace() {
    return origin != null;
  }

  /** The message, at the refusal's own place if it has one. */
  public Message at(Origin fallback) {
    return Message.of(code, origin == null ? fallback : origin, text);
  }
}
