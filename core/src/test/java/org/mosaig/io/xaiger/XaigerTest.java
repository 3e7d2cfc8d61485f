package org.mosaig.io.xaiger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mosaig.library.LutLibrary;
import org.mosaig.network.box.BoxedLogic;
import org.mosaig.network.box.TimedBox;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomBoxes;
import org.mosaig.testing.Seeds;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.TextSource;

class XaigerTest {
    @Test
    void aDesignComesBackWithItsBoxesTimesAndFlipFlops() {
        Seeds.forEach(20, seed -> {
            BoxedLogic design = RandomBoxes.of(seed);
            BoxedLogic back = read(bytes(design));

            assertThat(Exhaustive.outputs(back.boxes().flatten(back.logic())))
                    .isEqualTo(Exhaustive.outputs(design.boxes().flatten(design.logic())));
            assertThat(back.flopClasses()).containsExactly(3);
            assertThat(back.flopValues()).containsExactly(1);
            for (int input = 0; input < design.logic().inputCount(); input++) {
                assertThat(back.boxes().arrival(input, pin -> pin))
                        .isEqualTo(design.boxes().arrival(input, pin -> pin));
            }
        });
    }

    @Test
    void aDamagedFileIsReadOrGetsAnErrorWithItsByte() {
        byte[] whole = bytes(RandomBoxes.of(1));
        Seeds.forEach(4000, seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            byte[] damaged = Arrays.copyOf(whole, seed < whole.length ? (int) seed : whole.length);
            for (long changes = seed < whole.length ? 0 : 1 + seed % 3; changes > 0; changes--) {
                damaged[random.nextInt(damaged.length)] = (byte) random.nextInt(256);
            }
            try {
                BoxedLogic design = read(damaged);
                assertThat(design.boxes()
                                .flatten(design.withUnusedMarked().logic())
                                .inputCount())
                        .isEqualTo(design.logic().inputCount());
            } catch (BadInputException e) {
                assertThat(e).hasMessageStartingWith("input.xaig: byte ");
            }
        });
    }

    @Test
    void aBoxMustBeInTheLibrary() {
        TextSource source = TextSource.open(new ByteArrayInputStream(bytes(RandomBoxes.of(1))), "input.xaig");

        assertThatThrownBy(() -> XaigerReader.read(source, BoxLibrary.EMPTY))
                .hasMessageContaining("read_box has read no box with the id");
    }

    @Test
    void theLatestInputOfATableGetsItsFastestPin() {
        LutLibrary library = LutLibraryReader.read(TextSource.of(
                "# sizes\r\n1 1 10\r\n2\t1.00 7.0\r\n\r\n3 1.5 30 10 20 # LUT3\r\n4 3 9 9 9 9", "input.lut"));

        assertThat(library.usualSize()).isEqualTo(3);
        assertThat(library.area(3)).isEqualTo(1.5f);
        assertThat(library.withWire(100).pinDelays(new int[] {5, 9, 7}, node -> node))
                .containsExactly(130, 110, 120);
    }

    @Test
    void aBoxHasARowOfDelaysForEachOutput() {
        BoxLibrary library = BoxLibrary.read(TextSource.of("CARRY 7 1 2 2\n#A CI\n4 3 # O\n- 1 # CO\n", "input.box"));

        assertThat(library.kinds().get(7).delays()).isDeepEqualTo(new int[][] {{4, 3}, {TimedBox.NO_PATH, 1}});
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a 1 1 2|line 1: expected a box's name",
                "a 1 1 2 1;5|line 2: expected 2 delays",
                "a 1 1 1 1;fast|line 2: expected a delay from 0 to 1000000",
                "a 1 1 1 1;5;b 1 0 1 1;5|line 3: an earlier box has the id 1",
                "a 1 1 99999 1|line 1: the box is past the limit"
            })
    void aBadLibraryOfBoxesGetsAnErrorWithItsLine(String text, String message) {
        assertThatThrownBy(() -> BoxLibrary.read(TextSource.of(text.replace(';', '\n'), "input.box")))
                .hasMessageStartingWith("input.box: " + message);
    }

    private static BoxedLogic read(byte[] bytes) {
        return XaigerReader.read(TextSource.open(new ByteArrayInputStream(bytes), "input.xaig"), RandomBoxes.LIBRARY);
    }

    private static byte[] bytes(BoxedLogic design) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            XaigerWriter.write(design, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }
}
