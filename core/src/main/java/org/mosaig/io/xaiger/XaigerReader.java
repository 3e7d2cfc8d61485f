package org.mosaig.io.xaiger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mosaig.io.aiger.AigerReader;
import org.mosaig.library.LutLibrary;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Cones;
import org.mosaig.network.box.BoxedLogic;
import org.mosaig.network.box.TimedBox;
import org.mosaig.network.box.TimedBoxes;
import org.mosaig.util.BadInputException;
import org.mosaig.util.IntList;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/**
 * Reads XAIGER: binary AIGER without latches, then a {@code c} and sections, each a letter, a big-endian length and its
 * bytes. It takes {@code h}, {@code a}, {@code r}, {@code s} and {@code i}, and skips the others. Nothing is allocated on
 * the word of a length.
 */
public final class XaigerReader {
    /** The letters of all sections that Yosys and ABC write. Any other byte starts the comment. */
    private static final String SECTIONS = "adefghikmMnopqrstuvwy";

    private static final int HEADER_NUMBERS = 6;
    private static final int NUMBERS_A_BOX = 4;

    /** A section's numbers, and the byte at which the first of them starts. */
    private record Section(long start, int[] numbers) {}

    private final TextSource source;
    private final BoxLibrary library;
    private final Aig logic;
    private final Map<Character, Section> sections = new HashMap<>();
    private @Nullable Aig functions;

    private XaigerReader(TextSource source, BoxLibrary library) {
        this.source = source;
        this.library = library;
        logic = graph();
    }

    /** Reads a design, whose boxes the library must have. */
    public static BoxedLogic read(TextSource source, BoxLibrary library) {
        XaigerReader reader = new XaigerReader(source, library);
        reader.readSections();
        return reader.design();
    }

    private Aig graph() {
        try {
            return AigerReader.readLogic(source);
        } catch (BadInputException e) {
            // A line's number means little in a binary file.
            String message = String.valueOf(e.getMessage());
            String cause =
                    message.substring(Math.min(message.length(), source.name().length()));
            throw cause.startsWith(": line ") ? source.errorAtByte(cause.replaceFirst(": line \\d+: ", "")) : e;
        }
    }

    private void readSections() {
        int mark = source.readByte();
        if (mark >= 0 && mark != 'c') {
            throw source.errorAtByte("expected the 'c' before the sections; the file is damaged, or has names");
        }
        if (source.peekByte() == '\n') {
            source.readByte();
        }
        for (int letter = source.readByte(); letter >= 0 && SECTIONS.indexOf(letter) >= 0; letter = source.readByte()) {
            long length = Integer.toUnsignedLong(number(letter));
            long start = source.offset();
            if (letter == 'a') {
                functions = graph();
            } else if ("hirs".indexOf(letter) >= 0) {
                IntList numbers = new IntList();
                while (source.offset() < start + length) {
                    numbers.add(number(letter));
                }
                sections.put((char) letter, new Section(start, numbers.toArray()));
            }
            if (source.offset() > start + length) {
                throw error(
                        start, "the section '" + (char) letter + "' does not fit its length of " + length + " bytes");
            }
            while (source.offset() < start + length) {
                nextByte(letter);
            }
        }
    }

    private int number(int letter) {
        int value = 0;
        for (int i = 0; i < Integer.BYTES; i++) {
            value = value << Byte.SIZE | nextByte(letter);
        }
        return value;
    }

    private int nextByte(int letter) {
        int next = source.readByte();
        if (next < 0) {
            throw source.errorAtByte("the file is truncated: it ends within the section '" + (char) letter + "'");
        }
        return next;
    }

    private BoxedLogic design() {
        Section header = sections.get('h');
        if (header == null && (functions != null || sections.containsKey('r'))) {
            throw source.errorAtByte("the section 'h' is missing; the file is truncated or damaged");
        }
        List<TimedBox> list = header == null ? List.of() : boxes(header);
        int inputs = logic.inputCount()
                - list.stream().mapToInt(TimedBox::outputCount).sum();
        TimedBoxes boxes = new TimedBoxes(arrivals(inputs), list);
        int late = boxes.firstOutOfOrder(logic);
        if (header != null && late >= 0) {
            throw error(
                    header,
                    HEADER_NUMBERS + NUMBERS_A_BOX * late,
                    "box " + late + " depends on itself or on a later box");
        }
        int[] classes = flops('r', Math.min(inputs, logic.outputCount() - boxes.pinCount()));
        int[] values = Arrays.copyOf(flops('s', classes.length), classes.length);
        return new BoxedLogic(AigBuilder.strash(logic), boxes, classes, values, new BitSet(), new BitSet());
    }

    private List<TimedBox> boxes(Section header) {
        int[] numbers = header.numbers();
        if (numbers.length < HEADER_NUMBERS
                || numbers[0] != 1
                || numbers.length != HEADER_NUMBERS + (long) NUMBERS_A_BOX * numbers[5]) {
            throw error(
                    header, 0, "the section 'h' is not of version 1, or has not four numbers for each of its boxes");
        }
        List<BoxLibrary.Kind> kinds = new ArrayList<>();
        long pins = 0;
        long results = 0;
        for (int at = HEADER_NUMBERS; at < numbers.length; at += NUMBERS_A_BOX) {
            BoxLibrary.Kind kind = library.kinds().get(numbers[at + 2]);
            if (kind == null) {
                throw error(header, at + 2, "read_box has read no box with the id " + numbers[at + 2]);
            }
            if (kind.inputCount() != numbers[at] || kind.delays().length != numbers[at + 1]) {
                throw error(
                        header,
                        at,
                        "a box has other numbers of inputs and outputs than its kind, " + Utf8.quote(kind.name()));
            }
            kinds.add(kind);
            pins += numbers[at];
            results += numbers[at + 1];
        }
        if (numbers[1] != logic.inputCount()
                || numbers[3] < 0
                || numbers[3] + results != numbers[1]
                || numbers[2] != logic.outputCount()
                || numbers[4] < 0
                || numbers[4] + pins != numbers[2]) {
            throw error(header, 1, "the ports and the boxes' pins do not add up to the graph's inputs and outputs");
        }
        return instances(header, kinds, results);
    }

    /** The section {@code a} has outputs for every box, or for the white ones alone. */
    private List<TimedBox> instances(Section header, List<BoxLibrary.Kind> kinds, long results) {
        boolean hasAll = functions != null && functions.outputCount() == results;
        long white = kinds.stream()
                .filter(BoxLibrary.Kind::isWhite)
                .mapToLong(kind -> kind.delays().length)
                .sum();
        if (functions != null && !hasAll && functions.outputCount() != white) {
            throw error(
                    header,
                    5,
                    "the boxes have " + results + " outputs, but the section 'a' has " + functions.outputCount());
        }
        Map<List<Integer>, Aig> known = new HashMap<>();
        List<TimedBox> boxes = new ArrayList<>();
        int first = 0;
        for (BoxLibrary.Kind kind : kinds) {
            int at = HEADER_NUMBERS + NUMBERS_A_BOX * boxes.size();
            Aig function = null;
            if (functions != null && kind.isWhite()) {
                int[] roots = Arrays.copyOfRange(functions.outputs(), first, first + kind.delays().length);
                List<Integer> key = IntStream.concat(IntStream.of(kind.inputCount()), Arrays.stream(roots))
                        .boxed()
                        .toList();
                Aig all = functions;
                function = known.computeIfAbsent(key, unused -> function(Cones.extract(all, roots), kind, header, at));
            }
            first += hasAll || kind.isWhite() ? kind.delays().length : 0;
            boxes.add(new TimedBox(
                    header.numbers()[at + 2], header.numbers()[at + 3], kind.inputCount(), kind.delays(), function));
        }
        return boxes;
    }

    /** All boxes share the inputs of the section {@code a}, from the first on. */
    private Aig function(Aig cones, BoxLibrary.Kind kind, Section header, int at) {
        int[] readers = cones.referenceCounts();
        if (IntStream.range(kind.inputCount(), cones.inputCount()).anyMatch(input -> readers[input + 1] > 0)) {
            throw error(
                    header, at, "in the section 'a', " + Utf8.quote(kind.name()) + " reads more inputs than it has");
        }
        AigBuilder builder = new AigBuilder(kind.inputCount());
        Arrays.stream(builder.copy(cones, Arrays.copyOf(builder.inputs(), cones.inputCount())))
                .forEach(builder::addOutput);
        return builder.build();
    }

    /** The times are floats in the order of the machine that wrote them, which is little-endian wherever Yosys runs. */
    private int[] arrivals(int inputs) {
        int[] arrivals = new int[inputs];
        Section section = sections.get('i');
        if (section != null && section.numbers().length > inputs) {
            throw error(
                    section,
                    0,
                    "the section 'i' has " + section.numbers().length + " arrival times for " + inputs + " inputs");
        }
        for (int input = 0; section != null && input < section.numbers().length; input++) {
            float time = Float.intBitsToFloat(Integer.reverseBytes(section.numbers()[input]));
            if (!(time <= LutLibrary.LONGEST_DELAY)) {
                throw error(
                        section,
                        input,
                        "an arrival time is " + time + ", past the limit of " + LutLibrary.LONGEST_DELAY);
            }
            arrivals[input] = Math.max(0, Math.round(time));
        }
        return arrivals;
    }

    /** The numbers after the count of a section that has one for each flip-flop. */
    private int[] flops(char letter, int most) {
        Section section = sections.get(letter);
        if (section == null) {
            return new int[0];
        }
        int[] numbers = section.numbers();
        if (numbers.length == 0 || numbers[0] != numbers.length - 1 || numbers[0] > most) {
            throw error(
                    section,
                    0,
                    "the section '" + letter + "' does not count the flip-flops as the rest of the file does");
        }
        return Arrays.copyOfRange(numbers, 1, numbers.length);
    }

    private BadInputException error(Section section, int number, String cause) {
        return error(section.start() + (long) Integer.BYTES * number, cause);
    }

    private BadInputException error(long offset, String cause) {
        return new BadInputException(source.name() + ": byte " + offset + ": " + cause);
    }
}
