package org.skeletonlp.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Checks a run's files before the work starts, so that no input is overwritten and no long solve is
 * lost to a mistyped folder. Inputs must be declared before outputs.
 */
final class FileGuard {
  private final List<Path> inputs = new ArrayList<>();
  private final List<Path> outputs = new ArrayList<>();

  Path input(Path file) throws IOException {
    if (!Files.exists(file)) {
      throw new NoSuchFileException(file.toString());
    }
    if (Files.isDirectory(file)) {
      throw new IOException(file + " is a folder, not a file");
    }
    inputs.add(file);
    return file;
  }

  /** Guards the file that is redirected to standard input, on a system that shows it. */
  void standardInput() {
    Path device = Path.of("/dev/stdin");
    if (Files.isRegularFile(device)) {
      inputs.add(device);
    }
  }

  void output(String option, Path file, String... endings) throws IOException {
    if (Files.isDirectory(file)) {
      throw refusal(option, file, "that is a folder, not a file");
    }
    for (Path input : inputs) {
      if (Files.exists(file) && Files.isSameFile(input, file)) {
        throw refusal(option, file, "that would overwrite the input " + input);
      }
    }
    if (Arrays.stream(endings).noneMatch(ending -> endsWith(file, ending))) {
      throw refusal(option, file, "the name must end in " + String.join(" or ", endings));
    }
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw refusal(option, file, "there is no folder " + folder);
    }
    if (!Files.isWritable(folder) || (Files.exists(file) && !Files.isWritable(file))) {
      throw refusal(option, file, "permission denied");
    }
    Path place = Files.exists(file) ? file : folder.toRealPath().resolve(file.getFileName());
    for (Path other : outputs) {
      if (other.equals(place)
          || (Files.exists(other) && Files.exists(place) && Files.isSameFile(other, place))) {
        throw refusal(option, file, "another option writes that file");
      }
    }
    outputs.add(place);
  }

  static boolean endsWith(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }

  private static IOException refusal(String option, Path file, String cause) {
    return new IOException(option + " " + file + ": " + cause);
  }
}
