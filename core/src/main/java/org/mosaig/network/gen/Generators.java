package org.mosaig.network.gen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Ports;
import org.mosaig.util.BadInputException;

/** Circuits named {@code gen:KIND:N}. Each has two N-bit inputs, a and b, and one output word, lowest bits first. */
public final class Generators {
    private static final String PREFIX = "gen:";

    /** The widest of each kind keeps it well within {@link Aig#MAX_NODES}. */
    private enum Kind {
        ADDER("adder", "sum", 10_000_000),
        MULTIPLIER("multiplier", "product", 6_000),
        HYPOTENUSE("hypotenuse", "root", 4_000);

        private final String word;
        private final String result;
        private final int widest;

        Kind(String word, String result, int widest) {
            this.word = word;
            this.result = result;
            this.widest = widest;
        }
    }

    private Generators() {}

    /** Whether the name of an input asks for a generated circuit. */
    public static boolean isGenerated(String name) {
        return name.startsWith(PREFIX);
    }

    /**
     * The circuit of a name such as {@code gen:adder:8}.
     *
     * @throws BadInputException for an unknown kind or a size past its limit, before any gate is made
     */
    public static Circuit generate(String name) {
        String[] parts = name.split(":", -1);
        for (Kind kind : Kind.values()) {
            if (parts.length == 3 && isGenerated(name) && parts[1].equals(kind.word)) {
                return generate(kind, width(name, parts[2], kind));
            }
        }
        throw new BadInputException(
                name + ": no such generated circuit; use gen:adder:N, gen:multiplier:N or gen:hypotenuse:N");
    }

    private static int width(String name, String digits, Kind kind) {
        long width = 0;
        for (int i = 0; i < digits.length() && width >= 0; i++) {
            int digit = Character.digit(digits.charAt(i), 10);
            width = digit < 0 ? -1 : Math.min(10 * width + digit, Integer.MAX_VALUE);
        }
        if (width < 1) {
            throw new BadInputException(name + ": the width must be a whole number of bits, 1 or more");
        }
        if (width > kind.widest) {
            throw new BadInputException(name + ": the width is past the limit of " + kind.widest + " bits");
        }
        return (int) width;
    }

    private static Circuit generate(Kind kind, int width) {
        AigBuilder builder = new AigBuilder(2 * width);
        int[] a = Arrays.copyOfRange(builder.inputs(), 0, width);
        int[] b = Arrays.copyOfRange(builder.inputs(), width, 2 * width);
        Arithmetic words = new Arithmetic(builder);
        int[] result = switch (kind) {
            case ADDER -> words.add(a, b);
            case MULTIPLIER -> words.multiply(a, b);
            case HYPOTENUSE -> words.squareRoot(words.add(words.square(a), words.square(b)));
        };
        for (int bit : result) {
            builder.addOutput(bit);
        }
        List<String> inputs = bitNames("a", width);
        inputs.addAll(bitNames("b", width));
        return new Circuit(builder.build(), Ports.of(kind.word, inputs, bitNames(kind.result, result.length)));
    }

    private static List<String> bitNames(String word, int width) {
        List<String> names = new ArrayList<>();
        for (int bit = 0; bit < width; bit++) {
            names.add(word + "[" + bit + "]");
        }
        return names;
    }
}
