package org.skeletonlp.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartingKernelTest {
  @Test
  void aShortProgramStaysPlainAndGetsTheSameBits() {
    StartingKernel kernel = new StartingKernel();
    assertThat(Transcript.of(kernel)).isEqualTo(Transcript.of(Kernels.plain()));
    assertThat(kernel.current().name()).startsWith("plain");
  }

  /** A pass that is not rehearsed would take over cold, at ten times the plain cost. */
  @Test
  void everyPassIsRehearsed() {
    Set<String> called = new HashSet<>(List.of("name", "read"));
    Kernel spy =
        (Kernel)
            Proxy.newProxyInstance(
                Kernel.class.getClassLoader(),
                new Class<?>[] {Kernel.class},
                (proxy, method, arguments) -> {
                  called.add(method.getName());
                  return method.invoke(Kernels.plain(), arguments);
                });
    new Rehearsal(spy).compiles(1);
    assertThat(called)
        .containsAll(Arrays.stream(Kernel.class.getMethods()).map(Method::getName).toList());
  }

  @Test
  void aPassThatKeepsAllocatingIsNotTakenForCompiled() {
    Kernel boxing =
        new PlainKernel() {
          volatile double @Nullable [] box;

          @Override
          public int firstAtMost(double[] values, int from, int to, double bar) {
            box = values.clone();
            return super.firstAtMost(box, from, to, bar);
          }
        };
    assertThat(new Rehearsal(boxing).compiles(5)).isFalse();
    assertThat(new Rehearsal(Kernels.plain()).compiles(500)).isTrue();
  }

  /** Works until the automatic kernel has settled, for the test below. */
  public static void main(String[] arguments) throws InterruptedException {
    Kernel automatic = Kernels.automatic();
    System.out.println("begins as " + automatic.name());
    while (Kernels.current(automatic) instanceof StartingKernel) {
      for (int solves = 0; solves < 10_000; solves++) {
        Kernels.current(automatic);
      }
      Thread.sleep(1);
    }
    boolean same = Transcript.of(automatic).equals(Transcript.of(Kernels.plain()));
    System.out.println((same ? "ends as " : "differs as ") + automatic.name());
  }

  @ParameterizedTest
  @CsvSource({
    "-XX:+TieredCompilation, ends as simd",
    "-XX:UseAVX=2, ends as simd",
    "-XX:MaxVectorSize=16, ends as simd (128-bit",
    "-XX:TieredStopAtLevel=1, does not run the C2 compiler"
  })
  void aLongProgramMovesToSimdWhereTheJitCompilesIt(String flag, String expected)
      throws IOException {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-XX:+IgnoreUnrecognizedVMOptions", // UseAVX exists on x86 only.
                flag,
                "-cp",
                System.getProperty("java.class.path"),
                StartingKernelTest.class.getName())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(java.getInputStream().readAllBytes(), UTF_8))
        .contains("begins as plain", "ends as ", expected);
  }
}
