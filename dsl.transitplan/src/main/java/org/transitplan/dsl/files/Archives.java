package org.transitplan.dsl.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Refusal;
import org.transitplan.dsl.text.Limits;

/** Guards against a zip file that unpacks to far more than any real data. */
public final class Archives {
  private Archives() {}

  public static boolean isZip(byte[] bytes) {
    return bytes.length > 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3 && bytes[3] == 4;
  }

  /** Refuses a zip that is damaged or unpacks past the limit. */
  public static void check(Path file) throws Refusal {
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      List<? extends ZipEntry> entries = zip.stream().toList();
      long left = Limits.UNPACKED_BYTES;
      if (entries.stream().mapToDouble(ZipEntry::getSize).sum() > left) {
        throw tooLarge(file);
      }
      // The sizes that a zip declares may be false.
      for (ZipEntry entry : entries) {
        try (InputStream in = zip.getInputStream(entry)) {
          left -= in.skip(left + 1);
        }
        if (left < 0) {
          throw tooLarge(file);
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new Refusal(
          Code.BAD_TABLE,
          "\"" + file.getFileName() + "\" is damaged or incomplete; save or copy it again");
    }
  }

  private static Refusal tooLarge(Path file) {
    return new Refusal(
        Code.TOO_LARGE,
        "\""
            + file.getFileName()
            + "\" unpacks to more than the limit of "
            + Limits.UNPACKED_BYTES / Limits.MEGABYTE
            + " MB; keep only the data that is needed");
  }
}
