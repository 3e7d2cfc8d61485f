package org.mosaig.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mosaig.flow.State;
import org.mosaig.logic.aig.Aig;
import org.mosaig.process.Child;
import org.mosaig.util.RunFailedException;

/** Nothing is lost on a store that cannot replace a file, is slow, or fails now and then. */
class ObjectStoreTest {
    private static final Aig AND = new Aig(2, new int[] {2, 4}, new int[] {7});

    private final Storage storage = OddStore.storage();
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    @AfterEach
    void mendStore() {
        OddStore.FAILING_STATS.set(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"swapped", "atomic"})
    void aFileIsReplacedWholeOrNotAtAll(String kind) throws IOException {
        HdfsTest.replaceThenFail(storage, "odd://" + Files.createDirectory(folder.resolve(kind)));
    }

    @Test
    void aSwapThatFailsIsUndoneAndTheResultStays() throws IOException {
        Path file = Files.writeString(folder.resolve("unrenamable"), "earlier");
        assertThatThrownBy(() -> storage.write("odd://" + file, out -> out.write('x')))
                .isInstanceOfSatisfying(
                        RunFailedException.class,
                        failure -> assertThat(Path.of(failure.getMessage().replaceAll(".* stays as odd:", "")))
                                .hasContent("x"));
        assertThat(file).hasContent("earlier");
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void aLocalResultThatCannotBeMovedStays() {
        Path file = folder.resolve("out");
        assertThatThrownBy(() -> storage.write(file.toString(), out -> {
                    Files.createDirectories(file.resolve("in the way"));
                    out.write('x');
                }))
                .satisfies(failure -> assertThat(Path.of(failure.getMessage().replaceAll(".* stays as ", "")))
                        .hasContent("x"));
    }

    /** The process that the next test ends. */
    public static void main(String[] arguments) {
        OddStore.storage().write(arguments[0], out -> out.write('x'));
    }

    @Test
    void aTerminationSignalBetweenTheRenamesLetsTheSwapEnd() throws IOException {
        Path file = Files.writeString(folder.resolve("slow"), "earlier");
        List<Object> java = List.of(
                Path.of(System.getProperty("java.home"), "bin/java"),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"));
        try (Child writer = new Child(folder, Map.of(), java, getClass().getName(), "odd://" + file)) {
            writer.await(() -> !Files.exists(file));
            writer.handle().destroy();
            writer.endsWith(143);
        }
        assertThat(file).hasContent("x");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    private Checkpoints open() {
        return new Checkpoints(storage, "odd://" + folder, AND, "options", "plan", warnings::add);
    }

    @Test
    void aFailedLookAtACheckpointIsRepeatedAndNeverTakenForDamage() {
        open().save(State.start(AND));
        for (int spared = 0; spared < 2; spared++) {
            Checkpoints checkpoints = open();
            OddStore.FAILING_STATS.set(1 + spared);
            assertThat(checkpoints.latest()).isPresent();
        }
        Checkpoints checkpoints = open();
        OddStore.FAILING_STATS.set(100);
        assertThatThrownBy(checkpoints::latest)
                .isInstanceOf(RunFailedException.class)
                .hasMessageContaining("503");
        assertThat(warnings).isEmpty();
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void aCheckpointThatCannotBeWrittenWarnsAndKeepsTheOlderOnes() {
        Checkpoints checkpoints = open();
        checkpoints.save(State.start(AND));
        checkpoints.save(State.start(AND));
        OddStore.FAILING_STATS.set(100);
        checkpoints.save(State.start(AND));
        assertThat(warnings).singleElement().asString().contains("cannot", "the run goes on");
        assertThat(folder.toFile().list()).containsOnly("mosaig-000001.checkpoint", "mosaig-000002.checkpoint");
    }
}
