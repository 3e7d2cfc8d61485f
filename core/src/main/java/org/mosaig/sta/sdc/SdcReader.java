package org.mosaig.sta.sdc;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.mosaig.library.CellLibrary;
import org.mosaig.network.flat.FlatDesign;
import org.mosaig.sta.constraint.Renumbering;
import org.mosaig.sta.constraint.Sdc;
import org.mosaig.sta.tcl.Interpreter;
import org.mosaig.sta.tcl.TclHost;
import org.mosaig.util.text.TextSource;

/** Runs a file of constraints against a design. Its numbers are in the first library's units, unless it says otherwise. */
public final class SdcReader {
    /** What each pin of the design adds to the limit on steps: a few dozen queries of all pins. */
    private static final int STEPS_A_PIN = 100;

    private static final Set<String> ABCS_LINES = Set.of("set_driving_cell VALUE", "set_load VALUE");

    /**
     * What a file says.
     *
     * @param logicNets the nets of plain logic that it uses as pins, which have the numbers after the design's pins
     * @param namedNets all nets that it uses as pins
     * @param isSdc false if it has nothing but ABC's two lines
     */
    public record Result(Sdc sdc, List<String> logicNets, Set<String> namedNets, boolean isSdc) {
        /** For a run without a file. */
        public static final Result NONE = new Result(Sdc.NONE, List.of(), Set.of(), false);
    }

    private SdcReader() {}

    /** For a design of cells without modules, and a script that reads no other file. */
    public static Sdc read(TextSource source, FlatDesign design, CellLibrary library, Consumer<String> warnings) {
        return read(source, SdcDesign.of(design, library), TclHost.NONE, warnings)
                .sdc();
    }

    public static Result read(TextSource source, SdcDesign design, TclHost host, Consumer<String> warnings) {
        Interpreter tcl = new Interpreter(host, warnings);
        tcl.allow((long) STEPS_A_PIN * design.flat().pinCount());
        SdcContext context = new SdcContext(tcl, design);
        ClockTable table = new ClockTable(context);
        ClockCommands clocks = new ClockCommands(context, table);
        PortCommands ports = new PortCommands(context, table);
        PathCommands paths = new PathCommands(context, table);
        RuleCommands rules = new RuleCommands(context);
        new Queries(context, table).define();
        tcl.run(source);
        if (context.commands().isEmpty()) {
            warnings.accept(source.name() + ": the file constrains nothing");
        }
        Sdc all = new Sdc(
                clocks.clocking(),
                ports.delays(true),
                ports.delays(false),
                paths.exceptions(),
                paths.disabled(),
                paths.derates(),
                ports.environment(),
                rules.rules());
        int[] clockNumbers = table.finalNumbers(warnings);
        return new Result(
                new Renumbering(pin -> pin, clock -> clockNumbers[clock]).apply(all),
                context.catalog().logicNets(),
                Set.copyOf(context.namedNets()),
                !ABCS_LINES.containsAll(context.commands()));
    }
}
