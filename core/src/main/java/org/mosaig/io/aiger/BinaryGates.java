package org.mosaig.io.aiger;

import java.util.Arrays;
import org.mosaig.logic.aig.Aig;
import org.mosaig.util.text.TextSource;

/**
 * Decodes the gates of binary AIGER: two differences each, seven bits a byte.
 *
 * <p>The array grows with the data, fourfold, through sizes that end exactly at the header's count. So a lying header
 * costs little, and an honest one a quarter more than the graph, briefly.
 */
final class BinaryGates {
    private static final int GATES_ON_TRUST = 1 << 16;
    private static final int LAST_SHIFT = 28;

    private final TextSource source;
    private final Header header;
    private final boolean savedAsText;

    /** @param savedAsText whether the header's line end was converted, and so perhaps bytes of the gates too */
    BinaryGates(TextSource source, Header header, boolean savedAsText) {
        this.source = source;
        this.header = header;
        this.savedAsText = savedAsText;
    }

    /** The fanins as {@link Aig} holds them. */
    int[] read() {
        int shift = 0;
        while (header.gates() >> shift > GATES_ON_TRUST) {
            shift += 2;
        }
        int[] fanins = new int[0];
        for (; shift >= 0; shift -= 2) {
            int done = fanins.length / 2;
            fanins = Arrays.copyOf(fanins, 2 * (header.gates() >> shift));
            for (int gate = done; 2 * gate < fanins.length; gate++) {
                readGate(gate, fanins);
            }
        }
        return fanins;
    }

    private void readGate(int gate, int[] fanins) {
        int own = Aig.input(header.sources() + gate);
        long high = own - difference(gate);
        long low = high - difference(gate);
        if (high == own || low < 0) {
            throw source.errorAtByte("gate " + own + " reads " + (low < 0 ? "a negative literal" : "itself, a cycle")
                    + "; the file is damaged");
        }
        fanins[2 * gate] = (int) low;
        fanins[2 * gate + 1] = (int) high;
    }

    private long difference(int gate) {
        int quick = savedAsText ? -1 : source.tryVarint();
        return quick >= 0 ? quick : differenceByteByByte(gate);
    }

    private long differenceByteByByte(int gate) {
        long value = 0;
        for (int shift = 0; shift <= LAST_SHIFT; shift += 7) {
            int next = source.readByte();
            if (next < 0 || (savedAsText && next == '\r')) {
                checkOddByte(next, gate);
            }
            value |= (long) (next & 0x7F) << shift;
            if (next < 0x80) {
                return value;
            }
        }
        throw source.errorAtByte("a number of the gate section has more than five bytes; the file is damaged");
    }

    private void checkOddByte(int next, int gate) {
        if (next < 0) {
            throw source.errorAtByte("the file is truncated: it ends after " + gate + " of its " + header.gates()
                    + " gates; download or copy it again");
        }
        if (source.peekByte() == '\n') {
            throw source.errorAtByte("binary AIGER was given Windows line ends (CRLF), which damages its gates;"
                    + " copy it again as a binary file");
        }
    }
}
