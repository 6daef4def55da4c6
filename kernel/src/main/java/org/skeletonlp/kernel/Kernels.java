package org.skeletonlp.kernel;

import java.lang.System.Logger.Level;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Chooses the kernel. The system property {@code skeletonlp.kernel} overrides the choice. */
public final class Kernels {
  private static final String PROPERTY = "skeletonlp.kernel";
  private static final String MODULE = "jdk.incubator.vector";
  private static final Kernel PLAIN = new PlainKernel();

  private Kernels() {}

  public static Kernel plain() {
    return PLAIN;
  }

  /** The SIMD kernel, even where it would be slow; throws if it cannot run. */
  public static Kernel simd() {
    Kernel kernel = Simd.KERNEL;
    if (kernel == null) {
      throw new IllegalStateException("the SIMD kernel is unavailable: " + Simd.OBSTACLE);
    }
    return kernel;
  }

  /**
   * The kernel that is fastest here, early and late; pass it through {@link #current} for each
   * solve. The first call logs the reason for any fallback.
   */
  public static Kernel automatic() {
    return Announced.KERNEL;
  }

  /** What a chosen kernel has become by now, so that calls reach it with no detour. */
  public static Kernel current(Kernel chosen) {
    return chosen instanceof StartingKernel starting ? starting.current() : chosen;
  }

  /** The automatic kernel without the notice: building a model is not yet a choice of kernel. */
  public static Kernel forModels() {
    return current(Choice.KERNEL);
  }

  static void announceFallback(String reason) {
    System.getLogger("org.skeletonlp")
        .log(Level.INFO, "Skeleton LP runs its plain-Java kernel, not SIMD: " + reason);
  }

  /** What the SIMD kernel lacks to run at all; empty if nothing. Loads none of its classes. */
  private static String lack() {
    if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
      return "start Java with --add-modules " + MODULE;
    }
    return Hardware.FMA ? "" : "this processor or JVM is not known to have fused multiply-add";
  }

  private static final class Simd {
    static final @Nullable Kernel KERNEL;
    static final String OBSTACLE;

    static {
      Kernel kernel = null;
      String obstacle = lack();
      if (obstacle.isEmpty()) {
        Kernels.class.getModule().addReads(ModuleLayer.boot().findModule(MODULE).orElseThrow());
        try {
          // By name, so that nothing links to the module when it is absent.
          kernel =
              Class.forName("org.skeletonlp.kernel.SimdKernel")
                  .asSubclass(Kernel.class)
                  .getDeclaredConstructor()
                  .newInstance();
          kernel = Lanes.LANES == 2 ? new TwoLaneKernel(kernel) : kernel;
        } catch (ReflectiveOperationException | LinkageError e) {
          obstacle = "the vector module failed to load (" + e + ")";
        }
      }
      KERNEL = kernel;
      OBSTACLE = obstacle;
    }
  }

  private static final class Choice {
    static final String WISH = System.getProperty(PROPERTY, "auto").toLowerCase(Locale.ROOT);
    static final String REASON = reason();
    static final Kernel KERNEL =
        !REASON.isEmpty() ? PLAIN : WISH.equals("simd") ? simd() : new StartingKernel();

    private static String reason() {
      return switch (WISH) {
        case "plain" -> PROPERTY + " is set to plain";
        case "simd" -> Simd.OBSTACLE;
        case "auto" -> lack().isEmpty() ? Hardware.vectorObstacle() : lack();
        default -> PROPERTY + " is '" + WISH + "', which is none of auto, simd and plain";
      };
    }
  }

  private static final class Announced {
    static final Kernel KERNEL = Choice.KERNEL;

    static {
      if (!Choice.REASON.isEmpty() && !Choice.WISH.equals("plain")) {
        announceFallback(Choice.REASON);
      }
    }
  }
}
