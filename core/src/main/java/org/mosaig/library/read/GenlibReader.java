package org.mosaig.library.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mosaig.library.Cell;
import org.mosaig.library.Cell.Pin;
import org.mosaig.library.CellLibrary;
import org.mosaig.library.LibraryCell;
import org.mosaig.library.LookupTable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.Phrases;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/**
 * Reads a cell library in the genlib format of SIS and ABC:
 *
 * <pre>
 * GATE name area output=formula;
 *     PIN name phase load max-load rise-block rise-fanout fall-block fall-fanout
 * </pre>
 *
 * <p>{@code PIN *} stands for every pin without an entry of its own. A pin's delay is the larger block delay.
 */
public final class GenlibReader {
    private static final String ANY_PIN = "*";
    private static final Set<String> PHASES = Set.of("INV", "NONINV", "UNKNOWN");
    private static final Set<String> KEYWORDS = Set.of("GATE", "PIN", "LATCH");

    /** Why an entry is left out. */
    private enum Skip {
        LATCH("latches"),
        WIDE("cells of more than " + Cell.MAX_PINS + " inputs"),
        OUTPUTS("cells with several outputs"),
        REPEAT("later cells with the same name as");

        private final String phrase;

        Skip(String phrase) {
            this.phrase = phrase;
        }
    }

    private final TextSource source;
    private final GenlibTokens tokens;
    private final Map<String, Cell> cells = new LinkedHashMap<>();
    private final Map<String, LibraryCell> definitions = new LinkedHashMap<>();
    private final Map<Skip, Set<String>> skipped = new EnumMap<>(Skip.class);

    private GenlibReader(TextSource source) {
        this.source = source;
        tokens = new GenlibTokens(source);
    }

    /** Reads the whole file. One warning lists all that a mapper cannot use. */
    public static CellLibrary read(TextSource source, Consumer<String> warnings) {
        GenlibReader reader = new GenlibReader(source);
        reader.readEntries();
        reader.cells.keySet().removeAll(reader.skipped.getOrDefault(Skip.OUTPUTS, Set.of()));
        reader.definitions.keySet().removeAll(reader.skipped.getOrDefault(Skip.OUTPUTS, Set.of()));
        if (!reader.skipped.isEmpty()) {
            warnings.accept(source.name() + ": skipped " + reader.describeSkipped());
        }
        if (reader.cells.isEmpty()) {
            throw new BadInputException(
                    source.name() + ": the library has no GATE entry that can be used, and is not a Liberty file");
        }
        return new CellLibrary(source.name(), List.copyOf(reader.cells.values()), reader.definitions, null);
    }

    private void readEntries() {
        while (!tokens.peek().isEmpty()) {
            if (tokens.take("GATE")) {
                readGate();
            } else if (tokens.take("LATCH")) {
                skipLatch();
            } else if (!tokens.take(";")) {
                String word = tokens.word("an entry");
                throw tokens.error("expected GATE, PIN or LATCH, not " + Utf8.quote(word));
            }
        }
    }

    private void skipLatch() {
        skip(Skip.LATCH, tokens.word("the latch's name"));
        while (!tokens.peek().isEmpty() && !isEntry(tokens.peek())) {
            tokens.word("the latch");
        }
    }

    private void readGate() {
        String name = tokens.word("the cell's name");
        int line = tokens.line();
        Function<String, RuntimeException> error =
                cause -> source.error(line, "cell " + Utf8.quote(name) + ": " + cause);
        double area = tokens.number("the area of " + Utf8.quote(name));
        String output = tokens.word("the output's name");
        if (area < 0) {
            throw error.apply("the area is negative");
        }
        if (!tokens.take("=")) {
            throw error.apply("expected an equation, such as O=!(a*b);");
        }
        String text = readFormula(error);
        Map<String, Pin> described = readPins(error);
        List<String> named =
                described.keySet().stream().filter(pin -> !pin.equals(ANY_PIN)).toList();
        Formula formula = Formula.genlib(text, named, error);
        Stream.concat(Stream.of(name, output), formula.variables().stream())
                .filter(word -> !Cell.isWritable(word))
                .findFirst()
                .ifPresent(word -> {
                    throw error.apply("no netlist can hold the name " + Utf8.quote(word));
                });
        List<Pin> pins = new ArrayList<>();
        for (String variable : formula.variables()) {
            Pin pin = described.getOrDefault(variable, described.get(ANY_PIN));
            if (pin == null) {
                throw error.apply("the formula reads " + Utf8.quote(variable) + ", which has no PIN entry");
            }
            if (variable.equals(output)) {
                throw error.apply(Utf8.quote(output) + " is both the output and an input");
            }
            pins.add(new Pin(variable, pin.load(), pin.delay()));
        }
        AigBuilder builder = new AigBuilder(pins.size() + 1);
        builder.addOutput(formula.build(builder, builder.inputs()));
        Aig function = builder.build();
        definitions.putIfAbsent(name, define(name, area, pins, output, function));
        add(new Cell(name, area, output, List.copyOf(pins), Cell.truthTable(function)));
    }

    private static LibraryCell define(String name, double area, List<Pin> pins, String output, Aig function) {
        List<LibraryCell.Input> inputs = pins.stream()
                .map(pin -> new LibraryCell.Input(pin.name(), new float[] {(float) pin.load(), (float) pin.load()}))
                .toList();
        // Both edges of a signal have the same time, so it does not matter which leads to which.
        List<LibraryCell.Arc> arcs = IntStream.range(0, 2 * pins.size())
                .mapToObj(i -> new LibraryCell.Arc(
                        i / 2,
                        i % 2,
                        i % 2,
                        LookupTable.constant((float) pins.get(i / 2).delay()),
                        LookupTable.constant(0)))
                .toList();
        LibraryCell.Output only = new LibraryCell.Output(output, function, arcs);
        return LibraryCell.ofLogic(name, area, pins.size() > Cell.MAX_PINS, inputs, List.of(only));
    }

    private String readFormula(Function<String, RuntimeException> error) {
        StringJoiner text = new StringJoiner(" ");
        while (!tokens.take(";")) {
            if (tokens.peek().isEmpty() || KEYWORDS.contains(tokens.peek())) {
                throw error.apply("the formula does not end with ';'");
            }
            text.add(tokens.word("the formula"));
        }
        return text.toString();
    }

    private Map<String, Pin> readPins(Function<String, RuntimeException> error) {
        Map<String, Pin> pins = new LinkedHashMap<>();
        while (tokens.take("PIN")) {
            String name = tokens.word("the pin's name");
            String phase = tokens.word("the pin's phase");
            if (!PHASES.contains(phase.toUpperCase(Locale.ROOT))) {
                throw tokens.error("a pin's phase is INV, NONINV or UNKNOWN, not " + Utf8.quote(phase));
            }
            double load = tokens.number("the pin's input load");
            tokens.number("the pin's maximum load");
            double rise = tokens.number("the pin's rise block delay");
            tokens.number("the pin's rise fanout delay");
            double fall = tokens.number("the pin's fall block delay");
            tokens.number("the pin's fall fanout delay");
            if (pins.put(name, new Pin(name, Math.max(0, load), Math.max(0, Math.max(rise, fall)))) != null) {
                throw error.apply("pin " + Utf8.quote(name) + " has two PIN entries");
            }
        }
        return pins;
    }

    /** A name comes again for another way to write the same cell, or for another output of it. */
    private void add(Cell cell) {
        if (cell.pins().size() > Cell.MAX_PINS) {
            skip(Skip.WIDE, cell.name());
            return;
        }
        Cell first = cells.putIfAbsent(cell.name(), cell);
        if (first == null) {
            return;
        }
        if (!first.output().equals(cell.output())) {
            skip(Skip.OUTPUTS, cell.name());
        } else if (first.area() != cell.area()
                || !first.pins().equals(cell.pins())
                || !Arrays.equals(first.function(), cell.function())) {
            skip(Skip.REPEAT, cell.name());
        }
    }

    private static boolean isEntry(String word) {
        return word.equalsIgnoreCase("GATE") || word.equalsIgnoreCase("LATCH");
    }

    private void skip(Skip reason, String name) {
        skipped.computeIfAbsent(reason, key -> new LinkedHashSet<>()).add(name);
    }

    private String describeSkipped() {
        StringJoiner text = new StringJoiner("; ");
        skipped.forEach((reason, set) -> {
            List<String> names = List.copyOf(set);
            text.add(reason.phrase + " (" + Phrases.some(names.size(), i -> Utf8.printable(names.get(i))) + ")");
        });
        return text.toString();
    }
}
