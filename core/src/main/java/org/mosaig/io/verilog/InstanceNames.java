package org.mosaig.io.verilog;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.mosaig.network.design.Ports;

/**
 * What a netlist calls the instances of a circuit's boxes, and the flip-flops that stand for its latches.
 *
 * <p>A box keeps its name. The flip-flop of {@code count} is {@code count_reg}, and that of {@code count[3]} is {@code
 * count_reg[3]}. Instances share their name space with ports and nets, so a name that is taken gets a number.
 */
public final class InstanceNames {
    private final List<String> boxes = new ArrayList<>();
    private final List<String> registers = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();

    /** Linear in the ports. Without {@code withRegisters} the latches are no instances. */
    public InstanceNames(Ports ports, boolean withRegisters) {
        if (!ports.boxes().list().isEmpty() || withRegisters) {
            taken.addAll(ports.inputs());
            taken.addAll(ports.outputs());
            ports.header().forEach(port -> taken.add(VerilogFrame.SPELLING.escape(port.name())));
        }
        for (int box = 0; box < ports.boxes().list().size(); box++) {
            boxes.add(unique(ports.boxes().name(box), box));
        }
        for (int position = 0; withRegisters && position < ports.logicInputCount(); position++) {
            taken.add(ports.inputName(position));
        }
        taken.addAll(ports.gatedClocks());
        for (int latch = 0; withRegisters && latch < ports.latches().size(); latch++) {
            String signal = ports.inputName(ports.latchOutput(latch));
            int index = signal.endsWith("]") && signal.lastIndexOf('[') > 0 ? signal.lastIndexOf('[') : signal.length();
            registers.add(
                    unique(signal.substring(0, index) + VerilogFrame.REGISTER_SUFFIX + signal.substring(index), latch));
        }
    }

    private String unique(String wanted, int number) {
        String name = VerilogFrame.SPELLING.escape(wanted);
        while (!taken.add(name)) {
            name += "_" + number;
        }
        return name;
    }

    public String box(int box) {
        return boxes.get(box);
    }

    public String register(int latch) {
        return registers.get(latch);
    }

    /** The names that no net may have. */
    void reserveIn(Set<String> reserved) {
        reserved.addAll(boxes);
        reserved.addAll(registers);
    }
}
