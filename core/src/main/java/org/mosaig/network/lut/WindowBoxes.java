package org.mosaig.network.lut;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import org.mosaig.logic.aig.Literal;

/**
 * What a window is told of the boxes before its inputs. Each array has an entry for each input, or none at all.
 *
 * @param ranks those of {@link TimedBoxes}; no output of the window may get a higher one than it has
 * @param pins for the output of a white box, what that reads, or else nothing. These are literals of the window's ports:
 *     node 0 is the constant, the inputs follow, and then the outputs.
 * @param functions the truth table over those pins
 */
public record WindowBoxes(int[] ranks, int[][] pins, long[][] functions) implements Serializable {
    public static final WindowBoxes NONE = new WindowBoxes(new int[0], new int[0][], new long[0][]);

    public boolean isEmpty() {
        return ranks.length == 0;
    }

    /** Only the ranks, which hold for any logic on the window's inputs. */
    public WindowBoxes asBlack() {
        return new WindowBoxes(ranks, NONE.pins, NONE.functions);
    }

    /** What a white box makes of some nodes of the window at an input, if that is known. */
    Optional<Lut> definition(int input, LutNetwork window) {
        if (input >= pins.length || pins[input].length == 0) {
            return Optional.empty();
        }
        int[] literals = Arrays.stream(pins[input])
                .map(pin -> Literal.node(pin) < window.firstTable()
                        ? pin
                        : Literal.substitute(pin, window.outputs()[Literal.node(pin) - window.firstTable()]))
                .toArray();
        return Optional.of(Lut.of(literals, functions[input]));
    }
}
