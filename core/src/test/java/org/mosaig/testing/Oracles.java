package org.mosaig.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mosaig.io.Circuits;
import org.mosaig.logic.aig.Aig;

/**
 * Outside tools and data. A test that needs a missing one is skipped with the reason, or fails if
 * {@code MOSAIG_SKIP_NOTHING} is set.
 */
public final class Oracles {
    private Oracles() {}

    /** The root of the checkout. */
    public static Path root() {
        return Path.of(System.getProperty("mosaig.root", "..")).toAbsolutePath().normalize();
    }

    /** A file or folder of the benchmark data, which lies in {@code MOSAIG_TEST_DATA} or else in ../shared. */
    public static Path shared(String name) {
        Path path = root().resolve(System.getenv().getOrDefault("MOSAIG_TEST_DATA", "../shared"))
                .resolve(name)
                .normalize();
        require(Files.exists(path), "needs " + path + "; CONTRIBUTING.md says where to get it");
        return path;
    }

    /** The logic of a circuit among the benchmark data, such as {@code epfl/i2c}. */
    public static Aig circuit(String name) {
        try (InputStream in = Files.newInputStream(shared("circuits/" + name + ".aig"))) {
            return Circuits.read(in, name, warning -> {}).logic();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What ABC prints for the commands. */
    public static String abc(String commands) {
        return run("berkeley-abc", "-s", "-q", commands);
    }

    /** What Yosys prints for the commands. */
    public static String yosys(String commands) {
        return run("yosys", "-p", commands);
    }

    /** The folder of the programs of Yosys 0.69, which {@code MOSAIG_YOSYS} names. Debian's Yosys has no abc_new. */
    public static Path recentYosys() {
        Path usual = Path.of(System.getProperty("user.home"), ".cache/mosaig-peers/bin");
        Path folder = Path.of(System.getenv().getOrDefault("MOSAIG_YOSYS", usual.toString()));
        require(Files.isExecutable(folder.resolve("yosys")), "needs Yosys 0.69 in " + folder + ", or in MOSAIG_YOSYS");
        return folder;
    }

    /** What a program on the path prints, on both of its streams. */
    public static String run(String program, String... arguments) {
        require(
                Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program))),
                "needs " + program + " on the path");
        List<String> command = new ArrayList<>(List.of(program));
        command.addAll(List.of(arguments));
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            process.getOutputStream().close();
            String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            process.onExit().join();
            return said;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void require(boolean present, String reason) {
        if (System.getenv("MOSAIG_SKIP_NOTHING") != null) {
            assertThat(present).as(reason).isTrue();
        }
        assumeTrue(present, reason);
    }
}
