package org.transitplan.cli.study;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.transitplan.cli.io.Exit;
import org.transitplan.cli.io.Failure;

/** One of {@code count} equal shares of a sweep's runs, numbered from 1. */
public record Shard(int number, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  public static Shard parse(String written) {
    Matcher parts = Pattern.compile("([1-9]\\d{0,5})/([1-9]\\d{0,5})").matcher(written);
    if (!parts.matches() || Integer.parseInt(parts.group(1)) > Integer.parseInt(parts.group(2))) {
      throw new Failure(
          Exit.USAGE,
          "--shard needs a share such as 3/20, counted from 1, not \"" + written + "\"");
    }
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  /** Runs are dealt out in turn, since neighbours tend to be equally slow. */
  <T> List<T> of(List<T> runs) {
    return IntStream.range(0, runs.size())
        .filter(i -> i % count == number - 1)
        .mapToObj(runs::get)
        .toList();
  }
}
