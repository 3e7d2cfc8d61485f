package org.mosaig.shell.yosys;

import java.util.ArrayList;
import java.util.List;
import org.mosaig.map.lut.Luts;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/**
 * ABC's library of look-up tables: a line for each size from 1 up, with the size, the area and the delays.
 *
 * @param areas that of a table with one input first
 */
record LutCosts(List<Double> areas) {
    private static final String NUMBER = "\\d{1,9}(\\.\\d*)?";

    static LutCosts read(TextSource source) {
        List<Double> areas = new ArrayList<>();
        for (String line = source.readLine(); line != null; line = source.readLine()) {
            String text = line.replaceFirst("#.*", "")
                    .replace(Utf8.NO_BREAK_SPACE, ' ')
                    .strip();
            if (text.isEmpty()) {
                continue;
            }
            String[] words = text.split("\\s+", -1);
            String size = Integer.toString(areas.size() + 1);
            if (words.length < 2 || !words[0].equals(size) || !words[1].matches(NUMBER)) {
                throw source.error("expected the size " + size + " and its area, as in '" + size + " 1.00 1.00'");
            }
            areas.add(Double.parseDouble(words[1]));
        }
        if (areas.size() < Luts.SMALLEST) {
            throw source.error("the library needs tables of at least " + Luts.SMALLEST + " inputs");
        }
        return new LutCosts(areas);
    }

    /** The largest size that costs less than two of the size below. Wider ones are two tables and a multiplexer. */
    int bestSize() {
        int size = Math.min(areas.size(), Luts.LARGEST);
        while (size > Luts.SMALLEST && area(size) > 0 && area(size) >= 2 * area(size - 1)) {
            size--;
        }
        return size;
    }

    boolean areEqual() {
        return areas.size() <= Luts.LARGEST && areas.stream().distinct().count() == 1;
    }

    private double area(int size) {
        return areas.get(size - 1);
    }
}
