package org.mosaig.map.cell.size;

import static org.mosaig.network.cell.EditableNetlist.NONE;

import org.mosaig.logic.aig.Literal;
import org.mosaig.network.cell.EditableNetlist;
import org.mosaig.sta.Timer;
import org.mosaig.util.IntList;

/**
 * Moves readers between the nets of a tree of buffers and inverters, which all carry one signal or its complement:
 * first each alone, and then all readers of a net at once, which removes its gate.
 */
final class TreeRewiring {
    /** A reader tries so many nets, spread over the tree. */
    private static final int MOST_TRIES = 24;

    private final LagrangianCosts lagrangian;
    private final Timer timer;
    private final EditableNetlist netlist;
    private final SinkPenalty sinks = new SinkPenalty();
    private final IntList readers = new IntList();

    /** The nets of the tree as literals of its root, each after the one that it reads. */
    private final IntList members = new IntList();

    private int turn;

    TreeRewiring(LagrangianCosts lagrangian) {
        this.lagrangian = lagrangian;
        timer = lagrangian.timer();
        netlist = timer.netlist();
    }

    /** Takes the tree under a net that no buffer or inverter drives. */
    void visit(int root) {
        collect(root);
        if (members.size() < 2 || (members.size() == 2 && Literal.isComplemented(members.get(1)))) {
            return;
        }
        for (int i = 0; i < members.size(); i++) {
            int member = members.get(i);
            int net = Literal.node(member);
            readers.clear();
            for (int pin = netlist.firstReader(net); pin != NONE; pin = netlist.nextReader(pin)) {
                readers.add(pin);
            }
            boolean changed = i > 0 && !readers.isEmpty() && dissolve(member);
            for (int r = 0; r < readers.size() && netlist.fanout(net) > 1; r++) {
                changed |= netlist.netAt(readers.get(r)) == net && moveReader(readers.get(r), member);
            }
            if (changed && netlist.fanout(net) > 0) {
                lagrangian.refresh(net);
            }
        }
        collect(root);
        for (int i = members.size() - 1; i >= 0; i--) {
            lagrangian.update(Literal.node(members.get(i)));
        }
    }

    private void collect(int root) {
        members.clear();
        members.add(Literal.of(root));
        for (int i = 0; i < members.size(); i++) {
            int net = Literal.node(members.get(i));
            lagrangian.retime(net);
            for (int pin = netlist.firstReader(net); pin != NONE; pin = netlist.nextReader(pin)) {
                int gate = EditableNetlist.owner(pin);
                if (netlist.isRepeater(gate)) {
                    boolean inverts = netlist.cell(gate).isInverter();
                    members.add(Literal.of(gate, Literal.isComplemented(members.get(i)) != inverts));
                }
            }
        }
    }

    private boolean moveReader(int pin, int member) {
        int net = Literal.node(member);
        int owner = EditableNetlist.owner(pin);
        if (netlist.twin(owner) != NONE) {
            return false;
        }
        sinks.clear();
        lagrangian.addPin(sinks, pin);
        float load = sinks.meanLoad();
        float present = lagrangian.penalty(net, -load, sinks) - lagrangian.ofLoad(net, -load);
        int best = bestOther(member, owner, netlist.isExclusive(pin), present, NONE, 0);
        if (best != NONE) {
            netlist.move(pin, best);
            lagrangian.retime(net);
            lagrangian.retime(best);
            lagrangian.announce(pin);
        }
        return best != NONE;
    }

    private boolean dissolve(int member) {
        int gate = Literal.node(member);
        int source = netlist.fanin(gate, 0);
        float load = netlist.cell(gate).capacitance(0);
        lagrangian.collectSinks(gate, false, sinks);
        float present = lagrangian.ofCell(netlist.cell(gate), gate)
                + lagrangian.penalty(gate, 0)
                + lagrangian.ofSwitching(gate, sinks.meanLoad());
        int best = bestOther(member, gate, netlist.isNamed(gate), present, source, load);
        if (best != NONE) {
            netlist.replace(gate, best);
            lagrangian.refresh(best);
        }
        return best != NONE;
    }

    /**
     * The net of the same phase that serves the demand for less than {@code present}, if there is one.
     *
     * @param avoided a gate that the net must not depend on
     * @param relieved a net that loses {@code relief} of load by the move, or none
     */
    private int bestOther(int member, int avoided, boolean needsName, float present, int relieved, float relief) {
        int best = NONE;
        float least = present - GateSizing.LEAST_GAIN;
        float saving = relieved == NONE ? 0 : lagrangian.ofLoad(relieved, -relief);
        int stride = 1 + members.size() / MOST_TRIES;
        for (int i = turn++ % stride; i < members.size(); i += stride) {
            int other = Literal.node(members.get(i));
            if (members.get(i) == member
                    || Literal.isComplemented(members.get(i) ^ member)
                    || netlist.fanout(other) == 0
                    || (needsName && netlist.isNamed(other))) {
                continue;
            }
            float extra = sinks.meanLoad() - (other == relieved ? relief : 0);
            float price = lagrangian.penalty(other, extra, sinks);
            price += lagrangian.ofLoad(other, extra) + (other == relieved ? 0 : saving);
            if (price < least && !dependsOn(other, avoided)) {
                least = price;
                best = other;
            }
        }
        return best;
    }

    private boolean dependsOn(int net, int gate) {
        int above = net;
        while (above != gate && netlist.isRepeater(above)) {
            above = netlist.fanin(above, 0);
        }
        return above == gate;
    }
}
