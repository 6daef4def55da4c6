package org.skeletonlp.bench.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the suite adds to each of JMH's results: where and when it was measured. */
public record Origin(int version, String part, String started, String machine) {
  public static final String FIELD = "skeletonLp";
  public static final int VERSION = 1;

  static Origin here(Part part, Instant started) {
    String machine =
        "%s, %d cores, %s"
            .formatted(
                processor(),
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name"));
    return new Origin(VERSION, part.toString(), started.toString(), machine);
  }

  private static String processor() {
    String unknown = System.getProperty("os.arch");
    try {
      String info = Files.readString(Path.of("/proc/cpuinfo"));
      Matcher name = Pattern.compile("model name\\s*: (.*)").matcher(info);
      String vectors =
          info.contains(" avx512f") ? " (AVX-512)" : info.contains(" avx2") ? " (AVX2)" : "";
      return (name.find() ? name.group(1) : unknown) + vectors;
    } catch (IOException notLinux) {
      return unknown;
    }
  }
}
