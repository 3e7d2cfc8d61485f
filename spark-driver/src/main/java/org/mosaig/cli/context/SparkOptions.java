package org.mosaig.cli.context;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a command that may run on Spark. {@link Invocation#engine} follows them. */
public final class SparkOptions {
    @Option(
            names = "--master",
            paramLabel = "URL",
            description = "The Spark master, such as local[4] or spark://host:7077. Default: this machine's cores,"
                    + " and no Spark for small work.")
    @Nullable
    String master;

    @Option(names = "--conf", paramLabel = "KEY=VALUE", description = "A Spark setting; may be repeated.")
    Map<String, String> conf = new LinkedHashMap<>();

    @Option(names = "--seed", paramLabel = "N", description = "The seed of all random choices. Default: 1.")
    public long seed = 1;
}
