package org.transitplan.dsl.message;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong or suspicious, in the modeller's words.
 *
 * @param replacement text to put in place of the origin's, if that is the likely cure
 * @param related other statements that have a part in it
 */
public record Message(
    Code code, String text, Origin origin, @Nullable String replacement, List<Origin> related) {
  public Message {
    related = List.copyOf(related);
  }

  public static Message of(Code code, Origin origin, String text) {
    return new Message(code, origin.preamble() + text, origin, null, List.of());
  }

  public boolean warning() {
    return code.warning();
  }

  public String severity() {
    return warning() ? "warning" : "error";
  }

  public Message replacedBy(@Nullable String cure) {
    return new Message(code, text, origin, cure, related);
  }

  public Message relatedTo(List<Origin> others) {
    return new Message(code, text, origin, replacement, others);
  }
}
