package org.skeletonlp.bench.suite;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;

/** The measured JVM: reads its orders from one file, and writes JMH's JSON to another. */
public final class SessionMain {
  /** What {@link Suite} hands over. */
  record Orders(Session session, Harness harness, List<String> jvmArguments) {}

  private SessionMain() {}

  public static void main(String[] files) throws IOException {
    Orders orders = new Gson().fromJson(Files.readString(Path.of(files[0])), Orders.class);
    Rounds rounds = new Rounds(orders.harness, orders.jvmArguments);
    rounds.warmUp(orders.session.warmUp());
    List<RunResult> results = new ArrayList<>();
    orders.session.heats().forEach(heat -> results.addAll(rounds.run(heat)));
    ResultFormatFactory.getInstance(ResultFormatType.JSON, files[1]).writeOut(results);
    System.exit(rounds.foundFault() ? 1 : 0);
  }
}
