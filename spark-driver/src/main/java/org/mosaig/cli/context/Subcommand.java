package org.mosaig.cli.context;

import org.mosaig.cli.Main;

/** One command of the command line. Picocli fills its fields; {@link Main} lists it and adds the common options. */
public interface Subcommand {
    /** Does the work and returns an {@link org.mosaig.console.ExitStatus}. A failure is thrown, never printed. */
    int run(Invocation call);
}
