package org.mosaig.shell.abc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.mosaig.io.Format;
import org.mosaig.io.mapped.MappedWriter;
import org.mosaig.io.wiring.ReadOptions;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.map.Mapping;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Ports;
import org.mosaig.shell.Command;
import org.mosaig.shell.Design;
import org.mosaig.shell.Flags;
import org.mosaig.shell.Session;
import org.mosaig.storage.CircuitStore;
import org.mosaig.util.BadInputException;

/** ABC's commands that read, write and describe a circuit. phyLS has them too, with the flag {@code -a}. */
public final class FileCommands {
    private final Session session;

    public FileCommands(Session session) {
        this.session = session;
    }

    public List<Command> list() {
        List<Command> commands = new ArrayList<>();
        commands.add(new Command(
                "read,r [--top MODULE] file",
                "read a circuit or a library, in the format that its content tells",
                this::read));
        for (String name : List.of("read_aiger", "read_blif", "read_verilog", "read_bench", "read_pla", "read_truth")) {
            commands.add(new Command(name + " [-a] file", "the same as read", this::read));
        }
        commands.add(new Command(
                "write,w file",
                "write the circuit, in the format that the extension tells",
                words -> write(
                        new Flags("write", words, "").onlyFile(),
                        session.services().circuits())));
        commands.add(writer("write_aiger", Format.AIGER, "as"));
        commands.add(writer("write_blif", Format.BLIF, "a"));
        commands.add(writer("write_verilog", Format.VERILOG, "a"));
        commands.add(writer("write_bench", Format.BENCH, "a"));
        commands.add(writer("write_dot", Format.DOT, "a"));
        commands.add(new Command("print_stats,ps [-a]", "print the size and depth; -a as phyLS does", this::print));
        return commands;
    }

    /** With {@code -a}, phyLS chooses the AIG among its kinds of network. Here there is no other. */
    private void read(List<String> words) {
        List<String> rest = new ArrayList<>(words);
        int option = rest.indexOf("--top");
        String top = option >= 0 && option + 1 < rest.size() ? rest.remove(option + 1) : "";
        if (rest.remove("--top") && top.isEmpty()) {
            throw new BadInputException("read --top needs the name of a module");
        }
        // ABC needs -m for a mapped netlist, and -x -f for a file of binary truth tables.
        String file = new Flags("read", rest, "amxf").onlyFile();
        ReadOptions options = session.completed(new ReadOptions(top, Optional::empty), file);
        session.services()
                .circuits()
                .with(options)
                .readUnlessLibrary(file, new MapCommands(session)::enter)
                .ifPresent(circuit -> {
                    session.load(file, circuit);
                    session.noteTop(file, options.top());
                });
    }

    /** ABC's {@code write_aiger -s} asks for the names of the ports, which are always written. */
    private Command writer(String name, Format format, String flags) {
        return new Command(name + " [-" + flags + "] file", "write the circuit as " + format.title(), words -> {
            String file = new Flags(name, words, flags).onlyFile();
            boolean isAscii = format == Format.AIGER && Format.ofFileName(file).equals(Optional.of(Format.ASCII_AIGER));
            String extension = (isAscii ? Format.ASCII_AIGER : format).extension();
            write(file, new CircuitStore(session.services().files(), extension, session::warn));
        });
    }

    /** A format without cells gets the logic of a mapped circuit. */
    private void write(String file, CircuitStore store) {
        Design.Mapped mapped = session.design().mapped();
        store.checkWritable(file);
        Format format = store.formatOf(file);
        if (mapped != null && (format == Format.BLIF || format == Format.VERILOG)) {
            checkHoldsMapping(session, store, file);
            writeMapping(session, store, file, mapped.mapping());
        } else {
            store.write(session.circuit(), file);
        }
    }

    public static void checkHoldsMapping(Session session, CircuitStore store, String file) {
        store.checkWritable(file);
        MappedWriter.checkFormat(store.formatOf(file), file);
        store.checkHolds(file, session.circuit().ports());
    }

    public static void writeMapping(Session session, CircuitStore store, String file, Mapping mapping) {
        Format format = store.formatOf(file);
        store.write(file, out -> MappedWriter.write(session.circuit(), mapping.netlist(), format, out, session::warn));
    }

    private void print(List<String> words) {
        if (new Flags("print_stats", words, "a").noFiles().has('a')) {
            session.print(sizeLine("AIG", session.circuit()));
        } else {
            printStats();
        }
    }

    /** ABC's {@code print_stats}. */
    public void printStats() {
        Circuit circuit = session.circuit();
        Ports ports = circuit.ports();
        Design.Mapped mapped = session.design().mapped();
        session.printf(
                "%-30s: i/o = %4d/%5d  lat = %4d  %s",
                session.origin().replaceFirst("\\.\\w+(\\.gz)?$", ""),
                ports.inputs().size(),
                ports.outputs().size(),
                ports.latches().size(),
                mapped == null ? figures(circuit.logic()) : figures(mapped));
    }

    private static String figures(Aig aig) {
        return String.format(Locale.ROOT, "and = %6d  lev = %2d", aig.gateCount(), Levels.depth(aig));
    }

    private static String figures(Design.Mapped mapped) {
        Mapping mapping = mapped.mapping();
        MappedNetlist netlist = mapping.netlist();
        int[] levels = new int[netlist.netCount()];
        int edges = 0;
        for (int net = netlist.inputCount(); net < levels.length; net++) {
            for (int pin = 0; pin < netlist.cell(net).pins().size(); pin++, edges++) {
                levels[net] = Math.max(levels[net], 1 + levels[netlist.fanin(net, pin)]);
            }
        }
        return mapped.toLuts()
                ? String.format(
                        Locale.ROOT, "nd = %5.0f  edge = %6d  lev = %.0f", mapping.area(), edges, mapping.delay())
                : String.format(
                        Locale.ROOT,
                        "nd = %5d  edge = %6d  area = %.2f  delay = %.2f  lev = %d",
                        mapping.cells(),
                        edges,
                        mapping.area(),
                        mapping.delay(),
                        Arrays.stream(levels).max().orElse(0));
    }

    /** The line in which phyLS reports a graph. */
    static String sizeLine(String label, Circuit circuit) {
        return label + "   i/o = " + circuit.ports().inputs().size() + "/"
                + circuit.ports().outputs().size() + "   gates = "
                + circuit.logic().gateCount() + "   level = " + Levels.depth(circuit.logic());
    }
}
