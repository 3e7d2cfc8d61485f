package org.mosaig.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.hadoop.hdfs.web.WebHdfsFileSystem;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mosaig.cli.Cli;
import org.mosaig.process.Child;
import org.mosaig.util.BadInputException;
import org.mosaig.util.RunFailedException;

/** Hadoop paths, on a real name node and data node in this process. */
class HdfsTest {
    private static MiniDFSCluster hdfs;

    private final Storage storage = new Storage();

    @BeforeAll
    static void startHdfs(@TempDir Path folder) throws IOException {
        hdfs = new MiniDFSCluster.Builder(new Configuration(), folder.toFile()).build();
    }

    @AfterAll
    static void stopHdfs() {
        hdfs.shutdown();
    }

    private static String uri(String path) {
        return "hdfs://127.0.0.1:" + hdfs.getNameNodePort() + path;
    }

    @Test
    void aFileIsReplacedWholeOrNotAtAll() {
        replaceThenFail(storage, uri("/replace"));
    }

    static void replaceThenFail(Storage storage, String folder) {
        String file = folder + "/out";
        storage.checkWritable(file);
        storage.write(file, out -> out.write(1));
        storage.write(file, out -> out.write(2));
        assertThatThrownBy(() -> storage.write(file, out -> {
                    out.write(new byte[1 << 17]);
                    throw new IOException("lost");
                }))
                .isInstanceOf(RunFailedException.class);
        assertThat(storage.<byte[]>read(file, InputStream::readAllBytes)).containsExactly(2);
        assertThat(storage.openFolder(folder)).containsExactly("out");
    }

    @Test
    void aRunReadsWritesReportsAndResumesThere() {
        assertThat(Cli.run("convert", "gen:multiplier:8", "-o", uri("/run/in.aig"))
                        .status())
                .isZero();
        Object[] command = {
            "optimize", uri("/run/in.aig"), "-o", uri("/run/out.aig"),
            "--report", uri("/run/report.json"), "--checkpoint", uri("/run/saved")
        };
        assertThat(Cli.run(command).err()).isEmpty();
        assertThat(Cli.run(command).out()).contains("resumed");
        assertThat(storage.openFolder(uri("/run"))).containsExactly("in.aig", "out.aig", "report.json", "saved");
        assertThat(storage.<byte[]>read(uri("/run/out.aig"), InputStream::readAllBytes))
                .isEqualTo(Cli.run("optimize", uri("/run/in.aig"), "-o", "-", "--format", "aig")
                        .outBytes());
    }

    @Test
    void aMissingFileIsOneLineOfBadInput() {
        assertThatThrownBy(() -> storage.read(uri("/missing.aig"), InputStream::read))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(uri("/missing.aig") + ": cannot read: File does not exist")
                .hasMessageNotContaining("\n");
    }

    @Test
    void aPathWithoutAHostIsReplacedToo() {
        replaceThenFail(new Storage(System.in, System.out, Map.of("fs.defaultFS", uri(""))), "hdfs:///hostless");
    }

    private static String webUri(String path) {
        return "webhdfs://127.0.0.1:" + hdfs.getNameNode().getHttpAddress().getPort() + path;
    }

    /** WebHDFS, with a connection that breaks whenever a draft is to be renamed. */
    public static final class BreakingWebHdfs extends WebHdfsFileSystem {
        @Override
        public boolean rename(org.apache.hadoop.fs.Path from, org.apache.hadoop.fs.Path to) throws IOException {
            if (from.getName().endsWith("draft")) {
                throw new IOException("connection reset");
            }
            return super.rename(from, to);
        }
    }

    @Test
    void aFailedRenameOnWebHdfsLosesNeitherFile() {
        storage.write(uri("/broken/out"), out -> out.write(1));
        Storage breaking = new Storage(
                System.in,
                System.out,
                Map.of("fs.webhdfs.impl", BreakingWebHdfs.class.getName(), "fs.webhdfs.impl.disable.cache", "true"));
        assertThatThrownBy(() -> breaking.write(webUri("/broken/out"), out -> out.write(2)))
                .satisfies(failure -> assertThat(storage.<byte[]>read(
                                failure.getMessage().replaceAll(".* stays as ", ""), InputStream::readAllBytes))
                        .containsExactly(2));
        assertThat(storage.<byte[]>read(uri("/broken/out"), InputStream::readAllBytes))
                .containsExactly(1);
    }

    /** The test cluster's jar has the Jersey that users lack, so this takes a process without it. */
    @Test
    void webHdfsWorksWithTheJarsThatWeShip(@TempDir Path folder) throws IOException {
        storage.write(uri("/web/out"), out -> out.write(1));
        String shipped = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(jar -> !jar.contains("minicluster"))
                .collect(Collectors.joining(File.pathSeparator));
        List<Object> java = List.of(
                Path.of(System.getProperty("java.home"), "bin/java"), "-XX:TieredStopAtLevel=1", "-cp", shipped);
        try (Child writer = new Child(folder, Map.of(), java, ObjectStoreTest.class.getName(), webUri("/web/out"))) {
            writer.endsWith(0);
        }
        assertThat(storage.<byte[]>read(uri("/web/out"), InputStream::readAllBytes))
                .containsExactly('x');
    }
}
