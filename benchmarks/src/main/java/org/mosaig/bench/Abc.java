package org.mosaig.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mosaig.opt.script.Script;
import org.mosaig.util.BadInputException;

/** An installed Berkeley ABC. */
record Abc(Path program) {
    private static final String DEBIAN_NAME = "berkeley-abc";

    /** ABC knows these only from an abc.rc, which an installation may lack or may have changed. */
    private static final Set<String> SCRIPTS = Set.of("resyn", "resyn2", "resyn2rs", "compress2", "compress2rs");

    /** The program that the user named, or else the first on the path. */
    static Optional<Abc> find(@Nullable String named) {
        if (named == null) {
            return onPath("abc").or(() -> onPath(DEBIAN_NAME));
        }
        return Optional.of(onPath(named).orElseThrow(() -> new BadInputException(named + ": no such program")));
    }

    private static Optional<Abc> onPath(String name) {
        Stream<Path> places = name.contains(File.separator)
                ? Stream.of(Path.of(name))
                : Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name));
        return places.filter(path -> Files.isRegularFile(path) && Files.isExecutable(path))
                .findFirst()
                .map(path -> new Abc(path.toAbsolutePath()));
    }

    /** Commands name files by plain names within the folder, as ABC has no safe way to quote a path. */
    Finished run(String commands, Path folder, double limitSeconds) throws IOException {
        return Finished.run(List.of(program.toString(), "-s", "-q", commands), folder, limitSeconds);
    }

    /** Its version, and a warning if a speed-up over it would flatter us. */
    String build() throws IOException {
        String version =
                run("version", Path.of("."), Double.POSITIVE_INFINITY).said().strip();
        return program.toRealPath().endsWith(DEBIAN_NAME)
                ? version
                        + ", Debian's build, whose rewriting scripts are 3 to 5 times slower than an optimised build's"
                : version + ", run as " + program.getFileName();
    }

    /** Takes a script's name, ABC's own commands, or either after {@code NAME=}. */
    Flow flow(String spelling) {
        String[] parts = spelling.split("=", 2);
        List<String> commands = new ArrayList<>();
        for (String command : parts[parts.length - 1].split(";", -1)) {
            commands.add(
                    SCRIPTS.contains(command.strip()) ? Script.parse(command).toString() : command.strip());
        }
        return new AbcFlow(this, "ABC " + parts[0], String.join("; ", commands));
    }

    private record AbcFlow(Abc abc, String name, String description) implements Flow {
        @Override
        public Finished run(Path folder, double limitSeconds) throws IOException {
            return abc.run(
                    "read " + Trial.INPUT + "; " + description + "; write " + resultFile(), folder, limitSeconds);
        }
    }
}
