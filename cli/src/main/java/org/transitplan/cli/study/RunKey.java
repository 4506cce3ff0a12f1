package org.transitplan.cli.study;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.transitplan.dsl.plan.CompiledPlan;
import org.transitplan.solvers.run.Options;

/**
 * What identifies a run, so that it is done again only if its result could differ.
 *
 * @param problem a digest of the lowered problem and the file's own {@code solve} setting
 * @param effort a digest of the options in force, flags included
 */
record RunKey(String problem, String effort) {
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);

  static RunKey of(CompiledPlan<?, ?> plan, Options options) {
    return new RunKey(
        digest(
            List.of(plan.name(), plan.kind().id(), plan.problem(), plan.options().withThreads(1)),
            10),
        digest(options, 4));
  }

  private static String digest(Object value, int bytes) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      JSON.writeValue(new DigestOutputStream(OutputStream.nullOutputStream(), digest), value);
      return HexFormat.of().formatHex(digest.digest(), 0, bytes);
    } catch (IOException | NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  String fileName() {
    return problem + "-" + effort + ".json";
  }
}
