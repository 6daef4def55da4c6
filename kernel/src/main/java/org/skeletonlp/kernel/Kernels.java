package org.skeletonlp.kernel;

import java.lang.System.Logger.Level;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Chooses the kernel, once. The system property {@code skeletonlp.kernel} overrides the choice. */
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

  /** The fastest kernel here. The first call logs the reason for any fallback. */
  public static Kernel automatic() {
    return Announced.KERNEL;
  }

  /** The automatic kernel without the notice: building a model is not yet a choice of kernel. */
  public static Kernel forModels() {
    return Choice.KERNEL;
  }

  private static final class Simd {
    static final @Nullable Kernel KERNEL;
    static final String OBSTACLE;

    static {
      Kernel kernel = null;
      String obstacle = "start Java with --add-modules " + MODULE;
      Module vectors = ModuleLayer.boot().findModule(MODULE).orElse(null);
      if (vectors != null && !Hardware.FMA) {
        obstacle = "this processor or JVM is not known to have fused multiply-add";
      } else if (vectors != null) {
        Kernels.class.getModule().addReads(vectors);
        try {
          // By name, so that nothing links to the module when it is absent.
          kernel =
              Class.forName("org.skeletonlp.kernel.SimdKernel")
                  .asSubclass(Kernel.class)
                  .getDeclaredConstructor()
                  .newInstance();
          obstacle = Hardware.vectorObstacle();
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
    static final Kernel KERNEL = REASON.isEmpty() ? simd() : PLAIN;

    private static String reason() {
      return switch (WISH) {
        case "plain" -> PROPERTY + " is set to plain";
        case "simd" -> Simd.KERNEL == null ? Simd.OBSTACLE : "";
        case "auto" -> Simd.OBSTACLE;
        default -> PROPERTY + " is '" + WISH + "', which is none of auto, simd and plain";
      };
    }
  }

  private static final class Announced {
    static final Kernel KERNEL = Choice.KERNEL;

    static {
      if (!Choice.REASON.isEmpty() && !Choice.WISH.equals("plain")) {
        System.getLogger("org.skeletonlp")
            .log(Level.INFO, "Skeleton LP runs its plain-Java kernel, not SIMD: " + Choice.REASON);
      }
    }
  }
}
