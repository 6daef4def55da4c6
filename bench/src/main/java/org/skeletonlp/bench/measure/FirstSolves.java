package org.skeletonlp.bench.measure;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.skeletonlp.bench.peer.Peer;
import org.skeletonlp.bench.workload.Answer;
import org.skeletonlp.bench.workload.DenseLp;
import org.skeletonlp.bench.workload.Family;
import org.skeletonlp.bench.workload.Shape;
import org.skeletonlp.hybrid.HybridSolver;

/** The new JVM of {@link ColdStartBenchmark}. It loads no solver until it is told to begin. */
public final class FirstSolves {
  private FirstSolves() {}

  /** Takes the solver's name, a shape and the number of solves. */
  public static void main(String[] args) throws IOException {
    List<DenseLp> problems = problems(Shape.parse(args[1]), Integer.parseInt(args[2]));
    Answer[] answers = new Answer[problems.size()];
    System.out.println("ready");
    if (System.in.read() < 0) {
      return;
    }
    if (args[0].equals(ColdStartBenchmark.OJALGO)) {
      Peer peer = Peer.named(args[0], Duration.ofMinutes(1));
      for (int k = 0; k < answers.length; k++) {
        answers[k] = peer.load(problems.get(k)).solve();
      }
    } else {
      HybridSolver solver = HybridSolver.create();
      for (int k = 0; k < answers.length; k++) {
        answers[k] = Answer.of(solver.solve(problems.get(k).toProgram()));
      }
    }
    System.out.println("done");
    for (Answer answer : answers) {
      System.out.println(answer.status() + " " + answer.objective());
    }
  }

  static List<DenseLp> problems(Shape shape, int count) {
    return IntStream.range(0, count).mapToObj(k -> Family.RANDOM.generate(shape, k)).toList();
  }
}
