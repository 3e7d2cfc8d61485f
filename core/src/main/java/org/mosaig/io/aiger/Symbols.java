package org.mosaig.io.aiger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.mosaig.network.design.Clock;
import org.mosaig.network.design.Latch;
import org.mosaig.network.design.Ports;
import org.mosaig.network.design.Properties;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/** Reads what follows the gates of an AIGER file: the symbol table, then the comment. */
final class Symbols {
    /** The letter of each section's symbols. */
    private static final String KINDS = "ilobcjf";

    private static final int LONGEST_COMMENT = 1 << 20;

    private final TextSource source;
    private final boolean binary;
    private final boolean trimNames;
    private final int[] counts;

    /** For each kind; without elements until a symbol of that kind comes. */
    private final String[][] names = new String[KINDS.length()][0];

    /** @param trimNames whether the file has stray spaces elsewhere, so that those around a name are no part of it */
    Symbols(TextSource source, Header header, boolean trimNames) {
        this.source = source;
        this.binary = header.binary();
        this.trimNames = trimNames;
        this.counts = new int[] {
            header.inputs(),
            header.latches(),
            header.outputs(),
            header.bad(),
            header.constraints(),
            header.justice(),
            header.fairness()
        };
    }

    Ports read(List<Latch.Reset> resets, List<Integer> justiceSizes) {
        String comment = readTable() ? readComment() : "";
        List<String> latchNames = section('l');
        List<Latch> latches = new ArrayList<>(resets.size());
        for (int i = 0; i < resets.size(); i++) {
            latches.add(new Latch(latchNames.get(i), resets.get(i), Clock.GLOBAL));
        }
        Properties properties = new Properties(section('b'), section('c'), section('j'), justiceSizes, section('f'));
        return new Ports("", section('i'), section('o'), latches, properties, List.of(), comment);
    }

    /** Whether a comment mark ended the table. It is told byte by byte, as a tool's binary data may follow it. */
    private boolean readTable() {
        while (true) {
            while (source.peekByte() == ' ' || source.peekByte() == '\t') {
                source.readByte();
            }
            if (source.peekByte() == 'c') {
                source.readByte();
                if (!isDigit(source.peekByte())) {
                    return true;
                }
                source.nextLine();
                readSymbol('c', source.lineStart());
            } else if (!source.nextLine()) {
                return false;
            } else if (source.lineStart() < source.lineEnd()) {
                readSymbol((char) source.bytes()[source.lineStart()], source.lineStart() + 1);
            }
        }
    }

    private void readSymbol(char letter, int start) {
        byte[] bytes = source.bytes();
        int at = start;
        long index = 0;
        while (at < source.lineEnd() && isDigit(bytes[at]) && index <= Integer.MAX_VALUE) {
            index = 10 * index + bytes[at++] - '0';
        }
        int kind = KINDS.indexOf(letter);
        if (kind < 0 || at == start || at == source.lineEnd() || !TextSource.isSpace(bytes[at])) {
            String line = Utf8.quote(source.text(source.lineStart(), source.lineEnd()));
            throw error("expected a symbol such as 'i0 name' or the comment mark 'c', but found " + line
                    + (kind < 0 ? "; the header may count too few gates" : "; the file may be truncated"));
        }
        if (index >= counts[kind]) {
            throw error("symbol " + letter + index + " names nothing: the header counts " + counts[kind] + " of them");
        }
        if (names[kind].length == 0) {
            names[kind] = new String[counts[kind]];
            Arrays.fill(names[kind], "");
        }
        if (!names[kind][(int) index].isEmpty()) {
            throw error("symbol " + letter + index + " is given twice");
        }
        String name = source.text(at + 1, source.lineEnd());
        names[kind][(int) index] = trimNames || bytes[at] == '\t' ? name.trim() : name;
    }

    /** The comment if it is text. A tool's binary extension is dropped: it describes gates that will not last. */
    private String readComment() {
        byte[] bytes = new byte[256];
        int length = 0;
        for (int next = source.readByte(); next >= 0; next = source.readByte()) {
            if (next == 0 || length == LONGEST_COMMENT) {
                return "";
            }
            if (length == bytes.length) {
                bytes = Arrays.copyOf(bytes, 2 * length);
            }
            bytes[length++] = (byte) next;
        }
        String text = Utf8.decode(bytes, 0, length);
        return text.replace("\r", text.contains("\n") ? "" : "\n").trim();
    }

    private List<String> section(char letter) {
        int kind = KINDS.indexOf(letter);
        return names[kind].length == 0 ? Collections.nCopies(counts[kind], "") : Arrays.asList(names[kind]);
    }

    private BadInputException error(String cause) {
        return binary ? source.errorAtByte(cause) : source.error(cause);
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }
}
