package org.mosaig.library;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.LibraryCell.Arc;
import org.mosaig.library.LibraryCell.Input;
import org.mosaig.library.LibraryCell.Level;
import org.mosaig.library.LibraryCell.Output;
import org.mosaig.library.LibraryCell.Register;
import org.mosaig.logic.aig.Aig;
import org.mosaig.util.IntList;

/**
 * A library as ints, for the driver's own executors and for a cache. Only the build that packed it can unpack it.
 * That takes a small part of the time that parsing does.
 */
public final class PackedLibraries {
    private PackedLibraries() {}

    public static int[] pack(CellLibrary library) {
        Packer packer = new Packer();
        packer.text(library.name());
        packer.list(library.definitions().values(), packer::cell);
        packer.units(Objects.requireNonNullElse(library.units(), Units.NONE));
        return packer.ints.toArray();
    }

    public static CellLibrary unpack(int[] ints) {
        Unpacker unpacker = new Unpacker(ints);
        return CellLibrary.ofLiberty(unpacker.text(), unpacker.list(unpacker::cell), unpacker.units());
    }

    /** Writes each record's components in their order. */
    private static final class Packer {
        private final IntList ints = new IntList();

        void units(Units units) {
            precise(units.time(), units.capacitance(), units.leakage(), units.voltage(), units.supply());
        }

        void cell(LibraryCell cell) {
            text(cell.name());
            precise(cell.area(), cell.leakage());
            flag(cell.dontUse());
            list(cell.inputs(), this::input);
            list(cell.outputs(), this::output);
            optional(cell.register(), this::register);
            list(cell.supplies(), this::text);
        }

        void input(Input input) {
            text(input.name());
            reals(input.capacitances());
            real(input.maxTransition());
            list(input.setups(), this::table);
            list(input.energies(), this::table);
            real(input.fanoutLoad());
            flag(input.isControl());
        }

        void output(Output output) {
            text(output.name());
            optional(output.function(), this::graph);
            real(output.maxCapacitance());
            real(output.maxTransition());
            real(output.maxFanout());
            list(output.arcs(), this::arc);
            list(output.energies(), this::table);
            list(output.chained(), this::arc);
        }

        void arc(Arc arc) {
            ints.add(arc.pin());
            ints.add(arc.from());
            ints.add(arc.to());
            table(arc.delay());
            table(arc.slew());
        }

        void register(Register register) {
            graph(register.clock());
            graph(register.next());
            optional(register.clear(), this::graph);
            optional(register.preset(), this::graph);
            text(register.stateWhileBoth().name());
            text(register.complementWhileBoth().name());
        }

        void table(LookupTable table) {
            reals(table.slews());
            reals(table.loads());
            reals(table.values());
        }

        void graph(Aig aig) {
            ints.add(aig.inputCount());
            numbers(aig.fanins());
            numbers(aig.outputs());
        }

        <T> void list(Collection<T> items, Consumer<T> writer) {
            ints.add(items.size());
            items.forEach(writer);
        }

        <T> void optional(@Nullable T item, Consumer<T> writer) {
            list(item == null ? List.of() : List.of(item), writer);
        }

        void text(String text) {
            numbers(text.codePoints().toArray());
        }

        void numbers(int[] values) {
            ints.add(values.length);
            Arrays.stream(values).forEach(ints::add);
        }

        void reals(float[] values) {
            ints.add(values.length);
            for (float value : values) {
                real(value);
            }
        }

        void real(float value) {
            ints.add(Float.floatToRawIntBits(value));
        }

        void precise(double... values) {
            for (double value : values) {
                long bits = Double.doubleToRawLongBits(value);
                ints.add((int) (bits >>> Integer.SIZE));
                ints.add((int) bits);
            }
        }

        void flag(boolean value) {
            ints.add(value ? 1 : 0);
        }
    }

    /** Relies on Java's evaluating arguments from left to right. */
    private static final class Unpacker {
        private final int[] ints;
        private int position;

        Unpacker(int[] ints) {
            this.ints = ints;
        }

        Units units() {
            return new Units(precise(), precise(), precise(), precise(), precise());
        }

        LibraryCell cell() {
            return new LibraryCell(
                    text(),
                    precise(),
                    precise(),
                    next() == 1,
                    list(this::input),
                    list(this::output),
                    optional(this::register),
                    list(this::text));
        }

        Input input() {
            return new Input(text(), reals(), real(), list(this::table), list(this::table), real(), next() == 1);
        }

        Output output() {
            return new Output(
                    text(),
                    optional(this::graph),
                    real(),
                    real(),
                    real(),
                    list(this::arc),
                    list(this::table),
                    list(this::arc));
        }

        Arc arc() {
            return new Arc(next(), next(), next(), table(), table());
        }

        Register register() {
            return new Register(graph(), graph(), optional(this::graph), optional(this::graph), level(), level());
        }

        Level level() {
            return Level.valueOf(text());
        }

        LookupTable table() {
            return new LookupTable(reals(), reals(), reals());
        }

        Aig graph() {
            return new Aig(next(), numbers(), numbers());
        }

        <T> List<T> list(Supplier<T> reader) {
            List<T> items = new ArrayList<>();
            for (int count = next(); count > 0; count--) {
                items.add(reader.get());
            }
            return List.copyOf(items);
        }

        <T> @Nullable T optional(Supplier<T> reader) {
            return next() == 0 ? null : reader.get();
        }

        String text() {
            int[] codePoints = numbers();
            return new String(codePoints, 0, codePoints.length);
        }

        int[] numbers() {
            int length = next();
            position += length;
            return Arrays.copyOfRange(ints, position - length, position);
        }

        float[] reals() {
            float[] values = new float[next()];
            for (int i = 0; i < values.length; i++) {
                values[i] = real();
            }
            return values;
        }

        float real() {
            return Float.intBitsToFloat(next());
        }

        double precise() {
            long high = next();
            return Double.longBitsToDouble((high << Integer.SIZE) | Integer.toUnsignedLong(next()));
        }

        int next() {
            return ints[position++];
        }
    }
}
