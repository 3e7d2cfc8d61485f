package org.mosaig.network.flat;

import static org.mosaig.network.flat.FlatDesign.NONE;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.mosaig.library.Cell;
import org.mosaig.library.ConstantNets;
import org.mosaig.library.LibraryCell;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.flat.FlatDesign.Tie;
import org.mosaig.util.IntList;

/**
 * A design without its combinational logic: the ports, registers and boxes that every netlist of it has.
 *
 * <p>Their pins and instances have the same numbers around any logic, whose cells come last. So constraints that name
 * only the frame hold for all of its netlists.
 *
 * @param shell its first nets are the logic's inputs, and the next ones the logic's outputs
 * @param cellNames the name of the instance that drives a net of a {@link MappedNetlist}
 */
public record Frame(FlatDesign shell, int inputCount, int outputCount, IntFunction<String> cellNames) {
    /** The pins that drive an input of the logic, and then any that read it without the logic. */
    public int[] pinsAtInput(int input) {
        return pinsOf(input);
    }

    /** The pins that read an output of the logic. */
    public int[] pinsAtOutput(int output) {
        return pinsOf(inputCount + output);
    }

    private int[] pinsOf(int net) {
        int[] pins = new int[shell.netPinCount(net)];
        Arrays.setAll(pins, index -> shell.netPin(net, index));
        return pins;
    }

    /** The design with cells for its logic, and with the flip-flops that sizing chose. */
    public FlatDesign around(MappedNetlist netlist) {
        Filling filling = new Filling();
        int[] nets = new int[netlist.netCount()];
        for (int net = 0; net < nets.length; net++) {
            nets[net] = net < inputCount ? net : filling.addNet(tie(netlist.cell(net)));
        }
        LibraryCell[] cells = shellCells();
        netlist.drivers()
                .forEach((input, flipFlop) ->
                        cells[shell.instance(shell.netPin(input, 0))] = Objects.requireNonNull(flipFlop.definition()));
        filling.addShell(cells, output -> nets[netlist.output(output)]);
        IntList driven = new IntList();
        for (int net = inputCount; net < nets.length; net++) {
            Cell cell = netlist.cell(net);
            if (tie(cell) == Tie.FREE && !cell.isSecondOutput()) {
                LibraryCell whole = Objects.requireNonNull(cell.definition());
                int inputs = whole.inputs().size();
                int[] pins = new int[inputs + whole.outputs().size()];
                for (int pin = 0; pin < pins.length; pin++) {
                    pins[pin] = pin < inputs ? nets[netlist.fanin(net, pin)] : NONE;
                }
                for (int own = net; own <= (cell.isPaired() ? net + 1 : net); own++) {
                    pins[inputs + whole.outputIndex(netlist.cell(own).output())] = nets[own];
                }
                filling.builder.addInstance(whole, pins);
                driven.add(net);
            }
        }
        return filling.build(instance -> cellNames.apply(driven.get(instance)));
    }

    private static Tie tie(Cell cell) {
        if (!cell.pins().isEmpty() || !ConstantNets.has(cell.name())) {
            return Tie.FREE;
        }
        return cell.function()[0] == 0 ? Tie.LOW : Tie.HIGH;
    }

    /** The design with gates that take no time. */
    public FlatDesign around(Aig logic) {
        return around(logic, 0);
    }

    /** The design with an unnamed {@link IdealCells ideal cell} for each gate, and for each complement at an output. */
    public FlatDesign around(Aig logic, float gateDelay) {
        Filling filling = new Filling();
        int[] nets = new int[2 * logic.nodeCount()];
        Arrays.fill(nets, NONE);
        nets[Literal.FALSE] = filling.addNet(Tie.LOW);
        nets[Literal.TRUE] = filling.addNet(Tie.HIGH);
        for (int node = 1; node < logic.nodeCount(); node++) {
            nets[Literal.of(node)] = logic.isGate(node) ? filling.addNet(Tie.FREE) : node - 1;
        }
        IntList complements = new IntList();
        for (int literal : logic.outputs()) {
            if (nets[literal] == NONE) {
                nets[literal] = filling.addNet(Tie.FREE);
                complements.add(literal);
            }
        }
        filling.addShell(shellCells(), output -> nets[logic.output(output)]);
        IdealCells ideal = new IdealCells(gateDelay);
        for (int gate = logic.firstGate(); gate < logic.nodeCount(); gate++) {
            int a = logic.fanin0(gate);
            int b = logic.fanin1(gate);
            filling.builder.addInstance(
                    ideal.and(Literal.isComplemented(a), Literal.isComplemented(b)),
                    nets[Literal.of(Literal.node(a))],
                    nets[Literal.of(Literal.node(b))],
                    nets[Literal.of(gate)]);
        }
        for (int literal : complements.toArray()) {
            filling.builder.addInstance(ideal.inverter(), nets[Literal.not(literal)], nets[literal]);
        }
        return filling.build(instance -> "");
    }

    private LibraryCell[] shellCells() {
        LibraryCell[] cells = new LibraryCell[shell.instanceCount()];
        Arrays.setAll(cells, shell::cell);
        return cells;
    }

    /** A design that is being made. It starts with the shell's nets, of which the logic's outputs stay unused. */
    private final class Filling {
        private final FlatDesign.Builder builder = new FlatDesign.Builder(shell.name());

        /** For each net, the shell's net that gives it its name, or NONE. */
        private final IntList namesakes = new IntList();

        Filling() {
            for (int net = 0; net < shell.netCount(); net++) {
                builder.addNet(Tie.FREE);
                namesakes.add(net >= inputCount && net < inputCount + outputCount ? NONE : net);
            }
        }

        int addNet(Tie tie) {
            namesakes.add(NONE);
            return builder.addNet(tie);
        }

        void addShell(LibraryCell[] cells, IntUnaryOperator netAtOutput) {
            int[] nets = new int[shell.netCount()];
            for (int net = 0; net < nets.length; net++) {
                boolean isOutput = net >= inputCount && net < inputCount + outputCount;
                nets[net] = isOutput ? netAtOutput.applyAsInt(net - inputCount) : net;
                if (namesakes.get(nets[net]) == NONE) {
                    namesakes.set(nets[net], net);
                }
            }
            for (int port = 0; port < shell.portCount(); port++) {
                builder.addPort(shell.pinName(port), shell.isDriver(port), nets[shell.net(port)]);
            }
            for (int instance = 0; instance < cells.length; instance++) {
                int first = shell.firstPin(instance);
                int[] pins = new int[shell.firstPin(instance + 1) - first];
                Arrays.setAll(pins, pin -> shell.net(first + pin) == NONE ? NONE : nets[shell.net(first + pin)]);
                builder.addInstance(cells[instance], pins);
            }
        }

        FlatDesign build(IntFunction<String> logicNames) {
            int own = shell.instanceCount();
            IntList names = namesakes;
            return builder.build(
                    instance -> instance < own ? shell.instanceName(instance) : logicNames.apply(instance - own),
                    net -> names.get(net) == NONE ? "" : shell.netName(names.get(net)));
        }
    }
}
