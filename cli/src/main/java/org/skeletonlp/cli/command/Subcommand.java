package org.skeletonlp.cli.command;

import java.io.IOException;
import picocli.CommandLine.Command;

/** One verb of the command line. The parser fills in its options before it runs. */
@Command(
    mixinStandardHelpOptions = true,
    versionProvider = SkeletonLp.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    descriptionHeading = "%n",
    parameterListHeading = "%n",
    footerHeading = Subcommand.EXAMPLES)
abstract class Subcommand {
  static final String EXAMPLES = "%nExamples:%n";

  /** The files that this run reads and writes. */
  final FileGuard files = new FileGuard();

  /** Returns the exit code. Bad input throws {@link IllegalArgumentException} or IOException. */
  abstract int run(Terminal terminal) throws IOException;
}
