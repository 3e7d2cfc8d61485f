package org.mosaig.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mosaig.engine.InlineEngine;
import org.mosaig.flow.Flow;
import org.mosaig.flow.Options;
import org.mosaig.flow.RunListener;
import org.mosaig.flow.State;
import org.mosaig.flow.StateStore;
import org.mosaig.flow.Totals;
import org.mosaig.flow.gates.GateDomain;
import org.mosaig.logic.aig.Aig;
import org.mosaig.network.gen.Generators;
import org.mosaig.storage.CheckpointFormat.Header;
import org.mosaig.util.BadInputException;

class CheckpointsTest {
    private static final Aig AND = new Aig(2, new int[] {2, 4}, new int[] {7});
    private static final Options OPTIONS = Options.of(Options.Effort.DEFAULT);
    private static final String FIRST = "mosaig-000001.checkpoint";
    private static final String SECOND = "mosaig-000002.checkpoint";

    /** A file of format 1, as released. It must open for ever: never regenerate it. */
    private static final String VERSION_1 =
            "6d6f7361696720636865636b706f696e740a000000010000004061386132393561366232656430363332613730"
                    + "636331643538343533636332623565316365336631373730376462626465306234373964386432383534333161"
                    + "0000002b2d2d6566666f72742064656661756c74202d2d7765696768747320312e302c302e30202d2d73656564"
                    + "2031000000056f6c646572bf77a0db000000010000000300000001000000020000000100000001000000020000"
                    + "000400000007000000010000000900000007000000000000000200000000000000030000000000000004000000"
                    + "0000000005e3852694";

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private Checkpoints open(Aig input, Options options) {
        return new Checkpoints(
                new Storage(),
                folder.toString(),
                input,
                GateDomain.AREA.toCommandLine(options),
                String.join(
                        "; ",
                        new Flow<>(GateDomain.AREA, input, options, new InlineEngine(), RunListener.none()).plan()),
                warnings::add);
    }

    private static State<Aig> state(int step) {
        return new State<>(1, step, List.of(AND, AND.withOutputs(6)), new int[] {9}, new Totals(step, 2, 3, 4, 5));
    }

    private void save(int steps) {
        Checkpoints checkpoints = open(AND, OPTIONS);
        for (int step = 1; step <= steps; step++) {
            checkpoints.save(state(step));
        }
    }

    @Test
    void aRunResumedAfterAnyStepEndsInTheSameGraph() {
        Aig input = Generators.generate("gen:hypotenuse:6").logic();
        Options options = new Options(Options.Effort.FAST, 150, 0, 8, false, null, 1);
        Flow.Result<Aig> whole =
                new Flow<>(GateDomain.AREA, input, options, new InlineEngine(), RunListener.none()).run();
        List<Flow.Result<Aig>> resumed = new ArrayList<>();
        RunListener<Aig> resumeEachStep = new RunListener<>() {
            @Override
            public void stepEnded(String phase, State<Aig> state) {
                open(input, options).save(state);
                State<Aig> saved = open(input, options).latest().orElseThrow();
                resumed.add(new Flow<>(GateDomain.AREA, input, options, new InlineEngine(), RunListener.none())
                        .resume(saved));
            }
        };
        new Flow<>(GateDomain.AREA, input, options, new InlineEngine(), resumeEachStep).run();
        assertThat(resumed).hasSizeGreaterThan(1).containsOnly(whole);
    }

    @Test
    void theLastTwoAreKeptAndNothingElseIsTouched() throws IOException {
        Files.writeString(folder.resolve("notes.txt"), "mine");
        Files.writeString(folder.resolve(FIRST), "mine too");
        String othersDraft = PendingFile.newName("out.aig");
        Files.createFile(folder.resolve(othersDraft));
        Files.createFile(folder.resolve(PendingFile.newName(SECOND)));
        save(4);
        assertThat(folder.toFile().list())
                .containsOnly("notes.txt", FIRST, othersDraft, "mosaig-000004.checkpoint", "mosaig-000005.checkpoint");
        assertThat(folder.resolve(FIRST)).hasContent("mine too");
        assertThat(open(AND, OPTIONS).latest().orElseThrow())
                .usingRecursiveComparison()
                .ignoringFieldsMatchingRegexes(".*knownDepth")
                .isEqualTo(state(4));
    }

    @Test
    void anyDamageFallsBackToTheStepBefore() throws IOException {
        save(2);
        byte[] whole = Files.readAllBytes(folder.resolve(SECOND));
        for (int at = 0; at < whole.length; at++) {
            byte[] flipped = whole.clone();
            flipped[at] ^= 0x40;
            for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, at))) {
                Files.write(folder.resolve(SECOND), damaged);
                warnings.clear();
                assertThat(open(AND, OPTIONS).latest().orElseThrow().step()).isEqualTo(1);
                assertThat(warnings).singleElement().asString().contains(SECOND, "damaged");
            }
        }
    }

    @Test
    void aDamagedCheckpointIsDeletedOnlyOnceANewerOneStands() throws IOException {
        save(1);
        byte[] whole = Files.readAllBytes(folder.resolve(FIRST));
        Files.write(folder.resolve(FIRST), Arrays.copyOf(whole, whole.length - 1));
        Checkpoints checkpoints = open(AND, OPTIONS);
        assertThat(checkpoints.latest()).isEmpty();
        assertThat(folder.toFile().list()).containsOnly(FIRST);
        checkpoints.save(state(1));
        assertThat(folder.toFile().list()).containsOnly(SECOND);
    }

    @Test
    void ofTwoRunsThatStartOnAnEmptyFolderTheFirstToSaveKeepsIt() {
        Checkpoints first = open(AND, OPTIONS);
        Checkpoints twin = open(AND, OPTIONS);
        Checkpoints other = open(AND.withOutputs(6), OPTIONS);
        first.save(state(1));
        other.save(state(7));
        other.save(state(8));
        twin.save(state(2));
        assertThat(warnings).singleElement().asString().contains("another run");
        assertThat(folder.toFile().list()).containsOnly(FIRST, SECOND);
        assertThat(open(AND, OPTIONS).latest().orElseThrow().step()).isEqualTo(2);
    }

    @Test
    void aCheckpointNeverTakesAnotherFilesPlace() throws IOException {
        Path file = Files.writeString(folder.resolve(FIRST), "theirs");
        assertThatThrownBy(() -> new Storage().create(file.toString(), out -> out.write(1)))
                .hasMessageContaining("cannot write");
        assertThat(file).hasContent("theirs");
        assertThat(folder.toFile().list()).containsOnly(FIRST);
    }

    @Test
    void theRunGoesOnWhileAStepIsSavedAndClosingWaitsForIt() {
        Semaphore store = new Semaphore(0);
        Checkpoints checkpoints = open(AND, OPTIONS);
        try (BackgroundSaver saver = new BackgroundSaver(new StateStore() {
            @Override
            public Optional<State<Aig>> latest() {
                return Optional.empty();
            }

            @Override
            public void save(State<Aig> state) {
                store.acquireUninterruptibly();
                checkpoints.save(state);
            }
        })) {
            saver.save(state(1));
            assertThat(folder).isEmptyDirectory();
            store.release();
        }
        assertThat(folder.toFile().list()).containsOnly(FIRST);
    }

    @Test
    void anotherInputOrOtherOptionsAreRefused() {
        save(1);
        assertThatThrownBy(() -> open(AND.withOutputs(6), OPTIONS))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(FIRST, "another input");
        assertThatThrownBy(() -> open(AND, Options.of(Options.Effort.FAST)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(FIRST, "other options: --effort default");
        assertThat(folder.toFile().list()).containsOnly(FIRST);
    }

    @Test
    void aNewerFormatIsRefused() throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve(FIRST))) {
            CheckpointFormat.write(new Header(CheckpointFormat.VERSION + 1, "", "", ""), state(1), out);
        }
        assertThatThrownBy(() -> open(AND, OPTIONS)).hasMessageContaining("a newer mosaig");
    }

    @Test
    void aFileOfTheFirstFormatAndAnotherPlanGivesItsCircuit() throws IOException {
        Files.write(folder.resolve(FIRST), HexFormat.of().parseHex(VERSION_1));
        assertThat(open(AND, OPTIONS).latest().orElseThrow())
                .usingRecursiveComparison()
                .ignoringFieldsMatchingRegexes(".*knownDepth")
                .isEqualTo(new State<>(0, 0, List.of(AND), new int[0], new Totals(7, 2, 3, 4, 5)));
        assertThat(warnings).singleElement().asString().contains("another release");
    }
}
