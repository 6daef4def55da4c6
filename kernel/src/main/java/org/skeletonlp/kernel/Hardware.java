package org.skeletonlp.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** What this processor and JVM can do. */
public final class Hardware {
  /** Without the instruction, {@code Math.fma} is hundreds of times slower than a multiply. */
  static final boolean FMA = option("UseFMA", "false").equals("true");

  private Hardware() {}

  /** {@code a * b + c}, rounded as the SIMD kernel rounds it wherever that can run. */
  static double multiplyAdd(double a, double b, double c) {
    return FMA ? Math.fma(a, b, c) : a * b + c;
  }

  /** The exact {@code a * b - product}: by Dekker's method where there is no fused instruction. */
  public static double productError(double a, double b, double product) {
    if (FMA) {
      return Math.fma(a, b, -product);
    }
    double aHigh = highHalf(a);
    double bHigh = highHalf(b);
    double aLow = a - aHigh;
    double bLow = b - bHigh;
    return aLow * bLow - (((product - aHigh * bHigh) - aLow * bHigh) - aHigh * bLow);
  }

  private static double highHalf(double value) {
    double spread = (0x1p27 + 1) * value;
    return spread - (spread - value);
  }

  /** Why vector code would be slower than plain code here; empty if it would not. */
  static String vectorObstacle() {
    if (option("UseCompiler", "true").equals("false")) {
      return "this JVM only interprets";
    }
    boolean stopsEarly =
        option("TieredCompilation", "true").equals("true")
            && !option("TieredStopAtLevel", "4").equals("4");
    if (stopsEarly
        || option("CompilationMode", "default").equals("quick-only")
        || System.getProperty("java.vm.info", "").contains("emulated-client")) {
      return "this JVM does not run the C2 compiler";
    }
    if (option("UseJVMCICompiler", "false").equals("true")) {
      return "this JVM compiles with Graal in place of C2";
    }
    // Where the JIT lacks an instruction it falls back to objects, at ten times the plain cost.
    if (Integer.parseInt(option("MaxVectorSize", "16")) < 16) {
      return "this processor has no vectors of doubles";
    }
    if (Integer.parseInt(option("UseAVX", "2")) < 2) {
      return "this processor lacks AVX2";
    }
    return "";
  }

  private static String option(String name, String fallback) {
    try {
      return ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
          .getVMOption(name)
          .getValue();
    } catch (RuntimeException | LinkageError e) {
      return fallback; // Not HotSpot, or a runtime image without its management module.
    }
  }
}
