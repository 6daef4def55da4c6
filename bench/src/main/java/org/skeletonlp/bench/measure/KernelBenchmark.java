package org.skeletonlp.bench.measure;

import java.util.function.DoubleSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.skeletonlp.bench.workload.Latest;
import org.skeletonlp.bench.workload.Shape;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.kernel.Tiles;

/** One operation of a kernel, or a bare read of as much memory as the operation reads. */
@SuppressWarnings("NullAway.Init")
public class KernelBenchmark extends Timed {
  public static final String BARE = "bare-read";

  private static final Latest<KernelData> DATA = new Latest<>();
  private static final Latest<Tiles> BARE_DATA = new Latest<>();

  @Param({
    "read",
    "price",
    "estimates",
    "project",
    "descend",
    "least-ratio",
    "least-signed",
    "first-at-most",
    "update-edges",
    "steepest",
    "multiply",
    "subtract-outer",
    "pack"
  })
  public String operation;

  @Param({"simd", "plain", BARE})
  public String kernel;

  @Param({"8x2048", "32x1000000"})
  public String shape;

  private DoubleSupplier call;

  @Setup
  public void setUp() {
    Shape size = Shape.parse(shape);
    Operation chosen = Operation.parse(operation);
    Kernel simd = Kernels.simd();
    if (kernel.equals(BARE)) {
      Shape read = chosen.reads(size);
      Tiles memory = BARE_DATA.get(read, () -> new Tiles(read.rows(), read.columns()));
      call = () -> (double) simd.read(memory);
      return;
    }
    Shape sample = new Shape(size.rows(), 4 * Tiles.WIDTH);
    // The checksum of a read is each kernel's own.
    if (chosen != Operation.READ
        && chosen.bind(simd, new KernelData(sample)).getAsDouble()
            != chosen.bind(Kernels.plain(), new KernelData(sample)).getAsDouble()) {
      throw new IllegalStateException("the two kernels disagree on " + operation);
    }
    KernelData data = DATA.get(size, () -> new KernelData(size));
    call = chosen.bind(kernel.equals("plain") ? Kernels.plain() : simd, data);
  }

  @Benchmark
  public double run() {
    return call.getAsDouble();
  }
}
