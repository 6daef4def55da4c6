package org.skeletonlp.bench.peer;

import com.google.ortools.Loader;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.util.Map;

/** The solvers' own libraries, which OR-Tools brings along, reached through their C interfaces. */
final class Bundled {
  /** Elsewhere they are linked in or named otherwise, and the peers go through OR-Tools. */
  static final boolean REACHABLE = Platform.isLinux();

  private Bundled() {}

  /** Binds each native method, such as {@code addColumns}, to the function with this prefix. */
  static void bind(Class<?> methods, String library, String prefix) {
    // Once it is loaded, the system finds it by its bare name.
    Loader.loadNativeLibraries();
    com.sun.jna.FunctionMapper names = (unused, method) -> prefix + method.getName();
    Native.register(
        methods,
        NativeLibrary.getInstance(
            library, Map.of(com.sun.jna.Library.OPTION_FUNCTION_MAPPER, names)));
  }
}
