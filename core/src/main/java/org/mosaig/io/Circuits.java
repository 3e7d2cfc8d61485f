package org.mosaig.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.mosaig.io.aiger.AigerReader;
import org.mosaig.io.aiger.AigerWriter;
import org.mosaig.io.bench.BenchReader;
import org.mosaig.io.bench.BenchWriter;
import org.mosaig.io.blif.BlifReader;
import org.mosaig.io.blif.BlifWriter;
import org.mosaig.io.dot.DotWriter;
import org.mosaig.io.table.PlaReader;
import org.mosaig.io.table.TruthReader;
import org.mosaig.io.verilog.VerilogReader;
import org.mosaig.io.verilog.VerilogWriter;
import org.mosaig.io.wiring.ReadOptions;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Keeping;
import org.mosaig.network.design.Ports;
import org.mosaig.network.design.Structure;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.TextSink;
import org.mosaig.util.text.TextSource;

/** Reads and writes circuits in every {@link Format}. Streams need no buffer, and are left open. */
public final class Circuits {
    private Circuits() {}

    /**
     * Reads a circuit in the format that its content tells, gzipped or not.
     *
     * @param name what errors and warnings call the file
     * @throws BadInputException if it is no circuit, or cannot be read
     */
    public static Circuit read(InputStream in, String name, Consumer<String> warnings) {
        return read(TextSource.open(in, name), ReadOptions.NONE, warnings);
    }

    /** The same, with a choice of the top module and a library of cells. */
    public static Circuit read(TextSource source, ReadOptions options, Consumer<String> warnings) {
        Circuit circuit = switch (Recognition.of(source)) {
            case AIGER -> AigerReader.read(source, warnings);
            case BLIF -> BlifReader.read(source, options, warnings);
            case VERILOG -> VerilogReader.read(source, options, warnings);
            case BENCH -> BenchReader.read(source, warnings);
            case PLA -> PlaReader.read(source, warnings);
            case TRUTH_TABLES -> TruthReader.read(source);
        };
        source.skipRest();
        return circuit;
    }

    /** Whether the file is a library of cells. Either way, the source can then still be read. */
    public static boolean isLibrary(TextSource source) {
        return Recognition.isLibrary(source);
    }

    /** A circuit as it was read, with its pads and its marked instances as boxes if the format can hold them. */
    public static Circuit withMarkedInstances(Circuit circuit, Format format, Consumer<String> warnings) {
        Structure structure = circuit.structure();
        if (structure == null || !structure.hasMarkedInstances()) {
            return circuit;
        }
        if (Capabilities.hasOneClock(format)) {
            warnings.accept(format.title() + " has no instances, so pads and those marked keep become plain logic");
            return circuit;
        }
        return structure
                .flatten(Keeping.of(Keeping.Extent.MARKED, '.'), warnings)
                .circuit();
    }

    /** Refuses what {@link #write} would refuse, so that it can be known before any work is done. */
    public static void checkWritable(Ports ports, Format format) {
        Capabilities.check(ports, format);
    }

    /**
     * Writes a circuit, with a warning for each name or clock that the format changes.
     *
     * @throws BadInputException before any byte is written, if the format cannot hold the circuit
     */
    public static void write(Circuit whole, Format format, OutputStream out, Consumer<String> warnings)
            throws IOException {
        checkWritable(whole.ports(), format);
        Circuit circuit = Capabilities.held(whole, format, warnings);
        Capabilities.warnOfClocks(circuit.ports(), format, warnings);
        TextSink sink = new TextSink(out);
        switch (format) {
            case AIGER, ASCII_AIGER -> AigerWriter.write(circuit, format == Format.AIGER, sink);
            case BLIF -> BlifWriter.write(circuit, sink, warnings);
            case VERILOG -> VerilogWriter.write(circuit, sink, warnings);
            case BENCH -> BenchWriter.write(circuit, sink, warnings);
            case DOT -> DotWriter.write(circuit, sink);
        }
        sink.flush();
    }
}
