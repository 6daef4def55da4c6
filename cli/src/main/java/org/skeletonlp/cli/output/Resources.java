package org.skeletonlp.cli.output;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Text files that the build puts into the command's jar. */
public final class Resources {
  private Resources() {}

  public static String version() throws IOException {
    return text("version.txt").strip();
  }

  public static String text(String name) throws IOException {
    try (InputStream in = Resources.class.getResourceAsStream("/org/skeletonlp/cli/" + name)) {
      if (in == null) {
        throw new IllegalStateException("the build left out " + name);
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
