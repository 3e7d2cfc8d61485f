package org.mosaig.proof.sim;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.mosaig.logic.aig.Aig;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.TextSink;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/** Patterns as people read and write them: a line for each, with a 0 or a 1 for each input. */
public final class PatternText {
    private PatternText() {}

    public static String of(boolean[] pattern) {
        StringBuilder text = new StringBuilder(pattern.length);
        for (boolean value : pattern) {
            text.append(value ? '1' : '0');
        }
        return text.toString();
    }

    /** Reads at least one pattern. Blank lines, spaces around a pattern, and comments from a # on, are skipped. */
    public static PatternList read(TextSource source, int inputCount) {
        List<boolean[]> patterns = new ArrayList<>();
        for (String line = source.readLine(); line != null; line = source.readLine()) {
            int comment = line.indexOf('#');
            String text = (comment < 0 ? line : line.substring(0, comment)).strip();
            if (!text.isEmpty()) {
                patterns.add(parse(text, inputCount, source));
            }
        }
        if (patterns.isEmpty()) {
            throw new BadInputException(source.name() + ": holds no pattern");
        }
        return new PatternList(patterns);
    }

    /** Simulates the patterns, and writes a line for each: its inputs, a space, and its outputs. */
    public static void writeLog(Aig aig, PatternList patterns, OutputStream out) throws IOException {
        TextSink sink = new TextSink(out);
        Simulator simulator = patterns.simulator(aig);
        for (PatternList block : patterns.blocks(simulator)) {
            long[][] outputs = simulator.outputs(block);
            for (int index = 0; index < block.size(); index++) {
                sink.text(of(block.patterns().get(index))).put(' ');
                for (long[] row : outputs) {
                    sink.put(Patterns.bit(row, index) ? '1' : '0');
                }
                sink.newline();
            }
        }
        sink.flush();
    }

    private static boolean[] parse(String text, int inputCount, TextSource source) {
        boolean[] pattern = new boolean[text.length()];
        for (int i = 0; i < pattern.length; i++) {
            pattern[i] = text.charAt(i) == '1';
            if (!pattern[i] && text.charAt(i) != '0') {
                String character = Utf8.quote(Character.toString(text.codePointAt(i)));
                throw source.error("character " + (i + 1) + " of the pattern is " + character + ", not 0 or 1");
            }
        }
        if (pattern.length != inputCount) {
            throw source.error("the pattern has length " + pattern.length + ", but the circuit has " + inputCount
                    + " inputs and latches");
        }
        return pattern;
    }
}
