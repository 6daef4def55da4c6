package org.skeletonlp.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.skeletonlp.cli.command.SkeletonLp;
import org.skeletonlp.cli.command.Terminal;

/** Runs the usual commands once, so that the launcher learns which classes to archive. */
public final class Training {
  /** Enough that the model takes the sparse route. */
  private static final int ROWS = 300;

  private Training() {}

  /** Takes a folder to work in. */
  public static void main(String[] args) throws IOException {
    for (String[] command : commands(Path.of(args[0]))) {
      Terminal terminal = Main.connect(command);
      terminal.interruption().finish(SkeletonLp.run(terminal, command));
    }
  }

  /** Writes the commands' input files into the folder. */
  static List<String[]> commands(Path folder) throws IOException {
    String lp = Files.writeString(folder.resolve("model.lp"), model()).toString();
    String table = Files.writeString(folder.resolve("table.csv"), table()).toString();
    String mps = folder.resolve("model.mps.gz").toString();
    String answer = folder.resolve("answer.csv").toString();
    return List.of(
        new String[] {"convert", lp, mps},
        new String[] {"solve", mps},
        new String[] {"solve", lp, "--json", "--ranging", "--output", answer},
        new String[] {"estimate", "--model", "1, sin(t)", "--interval", "0:1", "--target", "0,1"},
        new String[] {"design", "--model", "1, t, t^2", "--interval", "0:1", "--criterion", "A"},
        new String[] {"fit", table, "--response", "y"});
  }

  private static String model() {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder costs = new StringBuilder("Minimize\n");
    StringBuilder rows = new StringBuilder("Subject To\n");
    for (int i = 0; i < ROWS; i++) {
      costs.append(" + ").append(random.nextDouble(1, 2)).append(" x").append(i);
      costs.append(" + 9 y").append(i).append('\n');
      for (int k = 0; k <= i % 4; k++) {
        rows.append(" + ").append(random.nextInt(1, 9)).append(" x").append((i + 7 * k) % ROWS);
      }
      rows.append(" + y").append(i).append(i % 3 == 0 ? " = 4\n" : " >= 2.5\n");
    }
    return costs + rows.toString() + "Bounds\n x0 <= 3\nEnd\n";
  }

  private static String table() {
    StringBuilder table = new StringBuilder("x,y\n");
    for (int row = 0; row < 50; row++) {
      table.append(row).append(',').append(Math.sqrt(row)).append('\n');
    }
    return table.toString();
  }
}
