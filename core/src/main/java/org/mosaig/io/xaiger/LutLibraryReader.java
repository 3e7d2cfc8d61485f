package org.mosaig.io.xaiger;

import java.util.Arrays;
import org.mosaig.library.LutLibrary;
import org.mosaig.map.lut.Luts;
import org.mosaig.util.text.TextSource;

/**
 * Reads ABC's library of look-up tables: a line for each size from 1 up, with the size, the area, and one delay or a delay
 * for each pin. Delays are rounded to whole numbers of at least 1, and sizes past 8 are left out.
 */
public final class LutLibraryReader {
    private LutLibraryReader() {}

    public static LutLibrary read(TextSource source) {
        float[] areas = new float[Luts.LARGEST + 1];
        int[][] delays = new int[Luts.LARGEST + 1][0];
        WordLines lines = new WordLines(source);
        int size = 0;
        for (String[] words = lines.next(); words.length > 0; words = lines.next()) {
            size++;
            if (words.length < 2 || !words[0].equals(Integer.toString(size)) || !WordLines.isNumber(words[1])) {
                throw source.error("expected the size " + size + " and its area, as in '" + size + " 1.00 1.00'");
            }
            if (words.length > 3 && words.length != 2 + size) {
                throw source.error("the size " + size + " has " + (words.length - 2)
                        + " delays, but needs one, or one for each pin");
            }
            if (size <= Luts.LARGEST) {
                areas[size] = Float.parseFloat(words[1]);
                delays[size] = new int[size];
                for (int pin = 0; pin < size; pin++) {
                    int place = Math.min(2 + pin, words.length - 1);
                    delays[size][pin] = place < 2 ? 1 : Math.max(1, lines.delay(words[place]));
                }
                Arrays.sort(delays[size]);
            }
        }
        if (size < Luts.SMALLEST) {
            throw source.error("the library needs tables of at least " + Luts.SMALLEST + " inputs");
        }
        int sizes = Math.min(size, Luts.LARGEST) + 1;
        return new LutLibrary(Arrays.copyOf(areas, sizes), Arrays.copyOf(delays, sizes));
    }
}
