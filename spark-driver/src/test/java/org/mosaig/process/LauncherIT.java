package org.mosaig.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mosaig.testing.Oracles;

/** The checkout's launcher, and what only a whole process shows: signals, limits and start-up. */
@Timeout(600)
class LauncherIT {
    private static final Path LAUNCHER = Oracles.root().resolve("mosaig");

    @TempDir
    Path folder;

    private Child mosaig(List<String> run, Object... more) {
        return new Child(folder, Map.of(), LAUNCHER, run, "-o", "out.aig", List.of(more));
    }

    @Test
    void aSmallRunThroughALinkLoadsNeitherSparkNorHadoop() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), LAUNCHER);
        Map<String, String> logClasses = Map.of("MOSAIG_JAVA_OPTS", "-Xlog:class+load:file=classes.log");
        new Child(folder, logClasses, link, "optimize", "gen:adder:8", "-o", "out.aig").endsWith(0);
        assertThat(folder.resolve("classes.log"))
                .content()
                .contains("org.mosaig.flow.Flow source: shared objects file")
                .doesNotContain("org.apache.spark.SparkContext", "org.apache.hadoop", "org.apache.logging")
                .doesNotContain("org.mosaig.report", "com.fasterxml", "org.mosaig.opt.custom");
    }

    @Test
    void java25GetsItsProfilesUnlessThereIsAMaster() throws IOException {
        Path launcher = Files.copy(LAUNCHER, folder.resolve("mosaig"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.createFile(Files.createDirectory(folder.resolve("lib")).resolve("mosaig.jar"));
        Path java =
                Files.writeString(Files.createDirectory(folder.resolve("bin")).resolve("java"), """
                #!/bin/sh
                echo 'openjdk version "25.0.3"'
                echo "$@" >arguments
                for flag; do case $flag in -XX:AOTCache=* | -XX:SharedArchiveFile=*) : >>"${flag#*=}" ;; esac; done
                """);
        Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));
        Map<String, String> home = Map.of("JAVA_HOME", folder.toString());

        new Child(folder, home, launcher, "stats", "in.aig").endsWith(0);
        assertThat(folder.resolve("arguments"))
                .content()
                .contains("cache/profiles.aot")
                .doesNotContain("classes.jsa");

        new Child(folder, home, launcher, "cec", "a.aig", "b.aig", "--master", "yarn").endsWith(0);
        assertThat(folder.resolve("arguments"))
                .content()
                .contains("cache/classes.jsa")
                .doesNotContain("AOT");
    }

    @ParameterizedTest
    @CsvSource({
        "optimize small, 0",
        "optimize small --effort high, 1",
        "optimize small --master yarn, 1",
        "optimize large, 1",
        "optimize large --effort=fast, 0",
        "synth small, 0",
        "synth small --effort high, 1",
        "synth large, 1",
        "synth --lut 6 --library large -o large small, 0",
        "synth --constraints small -o small large, 1",
        "cec small, 1"
    })
    void onlyABriefRunGoesWithoutTheOptimisingCompiler(String arguments, int status) throws IOException {
        Files.write(folder.resolve("small"), new byte[1000]);
        Files.write(folder.resolve("large"), new byte[2_000_000]);
        String script = "source \"$1\"; set -- " + arguments + "; scan_arguments \"$@\"; is_brief \"$@\"";

        new Child(folder, Map.of(), "bash", "-c", script, "test", LAUNCHER).endsWith(status);
    }

    @Test
    void separateExecutorProcessesGiveTheSameBytes() {
        String said = mosaig(Runs.USUAL, "--master", "local-cluster[2,1,1024]").endsWith(0);
        assertThat(said).doesNotContain("INFO", "WARN", "Exception");
        assertThat(folder.resolve("out.aig")).hasBinaryContent(Runs.expected(Runs.USUAL));
    }

    @Test
    void theSameCommandResumesAfterKillNine() {
        try (Child first = mosaig(Runs.LONG, "--checkpoint", ".")) {
            first.await(() -> Runs.isUnderWay(folder));
            first.handle().destroyForcibly();
            first.endsWith(137);
        }
        assertThat(mosaig(Runs.LONG, "--checkpoint", ".").endsWith(0)).contains("resumed after round");
        assertThat(folder.resolve("out.aig")).hasBinaryContent(Runs.expected(Runs.LONG));
    }

    /** The JVM treats it as it does Ctrl-C, which a test's background process would ignore. */
    @Test
    void aTerminationSignalWhileWritingLeavesNoFile() {
        try (Child run = new Child(folder, Map.of(), LAUNCHER, "convert", "gen:multiplier:600", "-o", "out.v.gz")) {
            run.await(() -> folder.toFile().list().length > 0);
            run.handle().destroy();
            run.endsWith(143);
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aTerminationSignalEndsASearchWithTheBestSoFar() {
        List<String> search = List.of("optimize", "gen:multiplier:6", "--effort", "high", "--time-limit", "500");
        try (Child run = mosaig(search, "--checkpoint", ".")) {
            run.await(() -> folder.toFile().list((parent, name) -> name.endsWith(".checkpoint")).length > 0);
            run.handle().destroy();
            assertThat(run.endsWith(0)).contains("gates").doesNotContain("\tat ");
        }
        assertThat(folder.resolve("out.aig")).isNotEmptyFile();
    }

    @Test
    void theUsersOwnHeapAndCollectorAreAccepted() {
        Map<String, String> own = Map.of("MOSAIG_JAVA_OPTS", "-Xmx512m", "JAVA_TOOL_OPTIONS", "-XX:+UseG1GC");
        new Child(folder, own, LAUNCHER, "--version").endsWith(0);
    }

    @Test
    void theCollectorFollowsTheCoresThatARunMayUse() throws IOException {
        assertThat(collector("0-1", "")).doesNotContain("GC");
        assertThat(collector("0-2,8,10-11", "")).contains("+UseParallelGC", "ParallelGCThreads=6 ");
        assertThat(collector("0-63", "", "--threads", "2")).doesNotContain("GC");
        assertThat(collector("0-63", "", "--threads=8")).contains("ParallelGCThreads=8 ");
        assertThat(collector("0-63", "-XX:+UseSerialGC")).doesNotContain("GC");
        assertThat(collector("0", "-XX:ActiveProcessorCount=16")).contains("ParallelGCThreads=16 ");
    }

    @Test
    void theParallelCollectorUsesTheArchive() {
        Map<String, String> many = Map.of("MOSAIG_JAVA_OPTS", "-XX:ActiveProcessorCount=16 -Xshare:on -Xlog:gc");
        assertThat(new Child(folder, many, LAUNCHER, "--version").endsWith(0)).contains("Using Parallel");
    }

    private String collector(String cores, String userFlags, String... arguments) throws IOException {
        Files.writeString(folder.resolve("status"), "Name:\tbash\nCpus_allowed_list:\t" + cores + "\nSeccomp:\t0\n");
        String ask = "source \"$1\"; scan_arguments " + String.join(" ", arguments)
                + "; choose_collector status; echo ${collector[@]+\"${collector[@]}\"}";
        return new Child(folder, Map.of("user_flags", userFlags), "bash", "-c", ask, "bash", LAUNCHER).endsWith(0);
    }

    @Test
    void aJavaThatCannotStartIsAFailedRunAndNoVerdict() {
        Map<String, String> wrong = Map.of("MOSAIG_JAVA_OPTS", "-Xms2g -Xmx1g");
        assertThat(new Child(folder, wrong, LAUNCHER, "cec", "gen:adder:2", "gen:adder:2").endsWith(4))
                .contains("Java does not start", "MOSAIG_JAVA_OPTS");
    }

    @Test
    void aSmallContainerOrMachineGetsNoLargeFirstHeap() throws IOException {
        String ask = "eval \"$(sed -n '/^is_memory_small/,/^}/p' \"$0\")\"; is_memory_small missing limit";
        Map<String, Integer> statuses =
                Map.of("536870912", 0, "MemTotal: 500000 kB", 0, "max", 1, "4294967296", 1, "9223372036854771712", 1);
        for (Map.Entry<String, Integer> limit : statuses.entrySet()) {
            Files.writeString(folder.resolve("limit"), limit.getKey() + "\n");
            new Child(folder, Map.of(), "bash", "-c", ask, LAUNCHER).endsWith(limit.getValue());
        }
    }

    @Test
    void aFullDiskEndsWithAPlainMessageAndKeepsTheEarlierFile() throws IOException {
        Path out = Files.writeString(folder.resolve("out.aig"), "earlier");
        new Child(folder, Map.of(), LAUNCHER, "--version").endsWith(0);
        String limited = "ulimit -f 8; exec \"$0\" convert gen:multiplier:64 -o out.aig";
        assertThat(new Child(folder, Map.of(), "bash", "-c", limited, LAUNCHER).endsWith(4))
                .startsWith("mosaig: out.aig: cannot write: ")
                .hasLineCount(1);
        assertThat(out).hasContent("earlier");
        assertThat(folder.toFile().list()).containsOnly("out.aig");
    }

    @Test
    void tooLittleMemoryNamesTheOption() {
        List<String> large = List.of("optimize", "gen:multiplier:2000");
        assertThat(mosaig(large, "--memory", "64m").endsWith(4))
                .contains("out of memory", "--memory")
                .doesNotContain("\tat ");
        assertThat(mosaig(Runs.USUAL, "--memory=200m", "--master", "local[1]").endsWith(4))
                .contains("too little memory for Spark", "--memory");
        assertThat(mosaig(large, "--memory", "lots").endsWith(2)).contains("--memory lots");
        assertThat(folder).isEmptyDirectory();
    }
}
