package org.mosaig.sta;

import static org.mosaig.library.LibraryCell.FALL;
import static org.mosaig.library.LibraryCell.RISE;
import static org.mosaig.network.cell.EditableNetlist.NONE;

import java.util.Arrays;
import org.mosaig.library.LibraryCell.Arc;
import org.mosaig.network.cell.EditableNetlist;
import org.mosaig.parallel.Forks;

/** The backward sweep of a {@link Timer}. A net takes its slack from the pins that read it, so a level is parallel. */
final class Slacks {
    /** So many nets make a piece of about a tenth of a millisecond. */
    private static final int GRAIN = 256;

    private final Timer timer;
    private final EditableNetlist netlist;
    private final float[] ofNets;

    /** By pin and edge. */
    private final float[] ofPins;

    private Slacks(Timer timer) {
        this.timer = timer;
        netlist = timer.netlist();
        ofNets = new float[netlist.size()];
        ofPins = new float[2 * EditableNetlist.pin(netlist.size(), 0)];
        Arrays.fill(ofPins, Constraints.Sink.UNTIMED);
        for (int output = 0; output < netlist.outputCount(); output++) {
            ofPins[2 * netlist.port(output) + RISE] = timer.slack(output, RISE);
            ofPins[2 * netlist.port(output) + FALL] = timer.slack(output, FALL);
        }
    }

    /** For each net, the least slack of the paths through it. */
    static float[] of(Timer timer) {
        Slacks slacks = new Slacks(timer);
        int[][] levels = timer.netlist().levels();
        for (int level = levels.length - 1; level >= 0; level--) {
            int[] nets = levels[level];
            Forks.forRanges(nets.length, GRAIN, (from, to) -> {
                Stage stage = new Stage();
                for (int i = from; i < to; i++) {
                    slacks.visit(nets[i], stage);
                }
            });
        }
        return slacks.ofNets;
    }

    private void visit(int net, Stage stage) {
        float rise = ofReaders(net, RISE);
        float fall = ofReaders(net, FALL);
        ofNets[net] = Math.min(rise, fall);
        if (netlist.isGate(net)) {
            timer.evaluate(net, 0, stage);
            Arc[] arcs = netlist.cell(net).arcs();
            for (int i = 0; i < arcs.length; i++) {
                float early = stage.arrival(arcs[i].to()) - stage.start(arcs[i]) - stage.delay(i);
                int from = 2 * EditableNetlist.pin(net, arcs[i].pin()) + arcs[i].from();
                ofPins[from] = Math.min(ofPins[from], (arcs[i].to() == RISE ? rise : fall) + early);
            }
        }
    }

    private float ofReaders(int net, int edge) {
        float slack = Constraints.Sink.UNTIMED;
        for (int pin = netlist.firstReader(net); pin != NONE; pin = netlist.nextReader(pin)) {
            slack = Math.min(slack, ofPins[2 * pin + edge]);
        }
        return slack;
    }
}
