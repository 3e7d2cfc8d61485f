package org.mosaig.cli.tools;

import java.io.PrintStream;
import java.util.List;
import org.mosaig.cli.context.Invocation;
import org.mosaig.cli.context.Subcommand;
import org.mosaig.cli.summary.MapSummary;
import org.mosaig.console.ExitStatus;
import org.mosaig.flow.proof.EquivalenceChecker;
import org.mosaig.flow.proof.Faults;
import org.mosaig.io.Format;
import org.mosaig.io.mapped.MappedWriter;
import org.mosaig.map.Mapper;
import org.mosaig.map.Mapping;
import org.mosaig.network.cell.Unmapped;
import org.mosaig.network.design.Circuit;
import org.mosaig.proof.cec.Verdict;
import org.mosaig.storage.CircuitStore;
import org.mosaig.util.text.Utf8;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Technology mapping. */
@Command(
        name = "map",
        description = "Maps a circuit to a library's cells or to look-up tables.",
        footer = {"", "With -v, the summary also has the cells by kind and the critical path."})
public final class MapCommand implements Subcommand {
    private static final long PROOF_SEED = 1;

    @Parameters(paramLabel = "IN", description = "A file, a Hadoop URI, or a generated circuit: gen:adder:32.")
    String input = "";

    @Option(names = "-o", paramLabel = "OUT", required = true, description = "Where the netlist goes: .blif or .v.")
    String output = "";

    @Mixin
    MapOptions asked = new MapOptions();

    @Option(names = "--verify", description = "Prove the netlist equivalent to the input before it is written.")
    boolean verify;

    @Override
    public int run(Invocation call) {
        CircuitStore circuits = call.circuits();
        circuits.checkWritable(output);
        Format format = circuits.formatOf(output);
        MappedWriter.checkFormat(format, output);
        Circuit circuit = circuits.withMarkedInstances(circuits.read(input), output);
        if (asked.tableInputs != null && call.inputNeededLibrary()) {
            // The library only described the input's cells.
            asked.libraries = List.of();
        }
        Mapper mapper = asked.mapper(call.files(), call::warn);
        circuits.checkHolds(output, circuit.ports());
        Mapping mapping = mapper.map(circuit.logic(), MappedWriter.needsOwnCell(circuit), asked.objective);
        if (verify && !isProved(call, circuit, mapping)) {
            call.warn("--verify could not decide whether the mapping is equivalent, so nothing was written");
            return ExitStatus.UNDECIDED;
        }
        circuits.write(output, out -> MappedWriter.write(circuit, mapping.netlist(), format, out, call::warn));
        PrintStream summary = call.summary(output);
        summary.print(asked.libraries.isEmpty() ? MapSummary.ofTables(mapping) : MapSummary.ofCells(mapping));
        if (verify) {
            summary.println("check   proved equivalent");
        }
        if (call.verbose()) {
            summary.print(MapSummary.kinds(mapping) + MapSummary.criticalPath(mapping, circuit.ports()));
        }
        return ExitStatus.OK;
    }

    /** False if the proof stays open. */
    private static boolean isProved(Invocation call, Circuit circuit, Mapping mapping) {
        Verdict verdict = new EquivalenceChecker(call.engine(), EquivalenceChecker.USUAL_CONFLICTS, PROOF_SEED)
                .compare(circuit.logic(), Unmapped.of(mapping.netlist()).aig());
        if (verdict instanceof Verdict.Different different) {
            throw Faults.found("the mapping changed the output "
                    + Utf8.quote(circuit.ports().outputName(different.output())));
        }
        return verdict instanceof Verdict.Equivalent;
    }
}
