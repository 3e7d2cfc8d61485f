package org.mosaig.io.xaiger;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.mosaig.network.box.TimedBox;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/**
 * ABC's library of boxes. Each has a line {@code name id white inputs outputs}, and then for each output a line with the
 * delay from each input, or {@code -} where there is no path.
 *
 * @param kinds by their ids
 */
public record BoxLibrary(Map<Integer, Kind> kinds) {
    public static final BoxLibrary EMPTY = new BoxLibrary(Map.of());

    /** A kind of box, whose delays are those of {@link TimedBox}. */
    public record Kind(String name, boolean isWhite, int inputCount, int[][] delays) {}

    private static final int HEADING_WORDS = 5;

    /** The most inputs or outputs of one box. */
    private static final int MOST_PINS = 1 << 16;

    public static BoxLibrary read(TextSource source) {
        Map<Integer, Kind> kinds = new HashMap<>();
        WordLines lines = new WordLines(source);
        for (String[] words = lines.next(); words.length > 0; words = lines.next()) {
            if (words.length != HEADING_WORDS) {
                throw source.error("expected a box's name, id, 1 for white or 0 for black, inputs and outputs");
            }
            int id = lines.count(words[1], "the box's id");
            boolean isWhite = lines.count(words[2], "1 for a white box or 0 for a black one") != 0;
            int inputs = lines.count(words[3], "the number of inputs");
            int outputs = lines.count(words[4], "the number of outputs");
            if (Math.max(inputs, outputs) > MOST_PINS) {
                throw source.error("the box is past the limit of " + MOST_PINS + " inputs and as many outputs");
            }
            if (kinds.containsKey(id)) {
                throw source.error("an earlier box has the id " + id + " too");
            }
            int[][] delays = new int[outputs][0];
            for (int output = 0; output < outputs && inputs > 0; output++) {
                delays[output] = row(lines, words[0], inputs);
            }
            kinds.put(id, new Kind(words[0], isWhite, inputs, delays));
        }
        return new BoxLibrary(kinds);
    }

    private static int[] row(WordLines lines, String box, int inputs) {
        String[] words = lines.next();
        if (words.length != inputs) {
            throw lines.source()
                    .error("expected " + inputs + " delays for an output of " + Utf8.quote(box) + ", but found "
                            + words.length);
        }
        return Arrays.stream(words)
                .mapToInt(word -> word.equals("-") ? TimedBox.NO_PATH : lines.delay(word))
                .toArray();
    }
}
