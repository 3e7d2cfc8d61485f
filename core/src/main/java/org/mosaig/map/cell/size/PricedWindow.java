package org.mosaig.map.cell.size;

import static org.mosaig.library.LibraryCell.FALL;
import static org.mosaig.library.LibraryCell.RISE;

import java.util.Arrays;
import org.mosaig.network.cell.EditableNetlist;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.cell.PackedNetlists;
import org.mosaig.sta.Constraints;
import org.mosaig.sta.Constraints.Sink;
import org.mosaig.sta.Constraints.Source;
import org.mosaig.sta.Timer;

/**
 * A window of a netlist with what the whole design's timer and multipliers say at its seams: all that one sweep needs.
 *
 * @param netlist packed; its first ports and gates are its {@link Context}
 * @param lateness by output and edge: by how many ns the signal misses the time at which its readers' penalty is 1
 * @param sensitivities by output and edge: how much later the paths beyond end for each ns of slew
 * @param reserves for each input, the slack in ns that the windows before it may spend
 * @param rivals for each net, how many other windows may load it
 * @param activities for each net, the part of the cycles in which it switches
 */
public record PricedWindow(
        int[] netlist,
        Constraints constraints,
        int contextPorts,
        int contextGates,
        float[] lateness,
        float[] sensitivities,
        float[] reserves,
        float[] rivals,
        float[] activities) {
    /** Makes one sweep, and returns its edits as a {@link WindowPatch}. */
    public int[] sweep(Sizer.Sweep sweep, Sizer.Goal goal, Replacements replacements) {
        MappedNetlist start = PackedNetlists.unpack(netlist, replacements.library());
        Timer timer = new Timer(start, replacements.library(), constraints);
        EditableNetlist edited = timer.netlist();
        Context context = new Context(edited, contextPorts, contextGates);
        LagrangianCosts lagrangian = new LagrangianCosts(timer, context, goal.costs(), edited.shifted(activities));
        lagrangian.setTemperature(sweep.temperature());
        for (int output = 0; output < edited.outputCount(); output++) {
            int net = edited.netAt(edited.port(output));
            for (int edge = RISE; edge <= FALL; edge++) {
                float sensitivity = sensitivities[2 * output + edge];
                float end = timer.arrival(net, edge) + sensitivity * timer.slew(net, edge);
                float late = lateness[2 * output + edge];
                lagrangian.setTarget(output, edge, late > -Sink.UNTIMED / 2 ? end - late : Sink.UNTIMED);
                lagrangian.setSensitivity(output, edge, sensitivity);
            }
        }
        Source[] later = new Source[reserves.length];
        Arrays.setAll(later, input -> constraints.inputs()[input].later(reserves[input]));
        timer.constrain(constraints.with(later, constraints.outputs()));
        timer.expectRivals(edited.shifted(rivals));
        lagrangian.update();
        new Sweeps(lagrangian, replacements, goal.mostLeaves(), sweep.seed()).edit(sweep, net -> true);
        return WindowPatch.between(start, lagrangian);
    }

    /** A rough count of its cells. */
    public int size() {
        return rivals.length;
    }
}
