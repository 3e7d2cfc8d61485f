package org.mosaig.map.cell.size;

import static org.mosaig.network.cell.EditableNetlist.NONE;

import java.util.function.IntPredicate;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.cell.EditableNetlist;
import org.mosaig.parallel.Forks;
import org.mosaig.util.IntList;

/**
 * Moves readers between the nets of a tree of buffers and inverters, which all carry one signal or its complement:
 * all readers of a net at once, which removes its gate, or else each alone.
 *
 * <p>A tree spans several levels, whose times agree only before a sweep. So that is when threads survey all trees for the
 * readers that would move. The sweep tries just those again when it comes to their root.
 */
final class TreeRewiring {
    /** A reader tries so many nets, spread over the tree. */
    private static final int MOST_TRIES = 24;

    /** A net with more readers is priced only once the tree is done, or its moves would take quadratic time. */
    private static final int MOST_REPRICED = 64;

    // So many nets make a piece of about a tenth of a millisecond: of the netlist, and of one tree.
    private static final int ROOT_GRAIN = 128;
    private static final int MEMBER_GRAIN = 8;

    private final LagrangianCosts lagrangian;
    private final EditableNetlist netlist;

    // What the last survey found, by net and by pin.
    private boolean[] unsettledRoots = {};
    private boolean[] dissolving = {};
    private boolean[] moving = {};

    /** Counts the surveys, so that each has a reader try other nets of a large tree. */
    private int turn;

    TreeRewiring(LagrangianCosts lagrangian) {
        this.lagrangian = lagrangian;
        netlist = lagrangian.timer().netlist();
    }

    /** Finds the moves that pay in the trees under some nets. Times and prices must be up to date. */
    void survey(IntPredicate isChosen) {
        turn++;
        unsettledRoots = new boolean[netlist.size()];
        dissolving = new boolean[netlist.size()];
        moving = new boolean[EditableNetlist.pin(netlist.size(), 0)];
        int[] nets = netlist.order();
        Forks.forRanges(nets.length, ROOT_GRAIN, (from, to) -> {
            IntList members = new IntList();
            for (int i = from; i < to; i++) {
                int root = nets[i];
                if (!netlist.isRepeater(root) && isChosen.test(root) && collect(root, members)) {
                    Forks.forRanges(members.size(), MEMBER_GRAIN, (first, end) -> new Tree(members).survey(first, end));
                }
            }
        });
    }

    /** Whether the survey found a move in the tree under a net. */
    boolean pays(int root) {
        return unsettledRoots[root];
    }

    /** Makes those of the moves under a root that still pay. */
    void rewire(int root) {
        IntList members = new IntList();
        if (netlist.isRepeater(root) || !collect(root, members)) {
            return;
        }
        retime(members);
        Tree tree = new Tree(members);
        for (int i = 0; i < members.size(); i++) {
            tree.rewire(members.get(i));
        }
        collect(root, members);
        retime(members);
        for (int i = members.size() - 1; i >= 0; i--) {
            lagrangian.update(Literal.node(members.get(i)));
        }
    }

    /** Lists the nets of a tree as literals of its root, each after the one that it reads. False if no two are equal. */
    private boolean collect(int root, IntList members) {
        members.clear();
        members.add(Literal.of(root));
        for (int i = 0; i < members.size(); i++) {
            int net = Literal.node(members.get(i));
            for (int pin = netlist.firstReader(net); pin != NONE; pin = netlist.nextReader(pin)) {
                int gate = EditableNetlist.owner(pin);
                if (netlist.isRepeater(gate)) {
                    boolean inverts = netlist.cell(gate).isInverter();
                    members.add(Literal.of(gate, Literal.isComplemented(members.get(i)) != inverts));
                }
            }
        }
        return members.size() > 2 || (members.size() == 2 && !Literal.isComplemented(members.get(1)));
    }

    private void retime(IntList members) {
        for (int i = 0; i < members.size(); i++) {
            lagrangian.retime(Literal.node(members.get(i)));
        }
    }

    /** Nets and pins that are newer than the survey have no mark. */
    private static boolean isMarked(boolean[] marks, int index) {
        return index < marks.length && marks[index];
    }

    /** One thread's work on a tree. */
    private final class Tree {
        private final IntList members;
        private final IntList branch = new IntList();
        private final SinkPenalty sinks = new SinkPenalty();

        Tree(IntList members) {
            this.members = members;
        }

        void survey(int from, int to) {
            for (int i = from; i < to; i++) {
                int member = members.get(i);
                int net = Literal.node(member);
                dissolving[net] = i > 0 && heir(member) != NONE;
                boolean found = dissolving[net];
                for (int pin = netlist.firstReader(net); pin != NONE; pin = netlist.nextReader(pin)) {
                    moving[pin] = betterNet(pin, member) != NONE;
                    found |= moving[pin];
                }
                if (found) {
                    unsettledRoots[Literal.node(members.get(0))] = true;
                }
            }
        }

        void rewire(int member) {
            int net = Literal.node(member);
            if (netlist.fanout(net) == 0) {
                return;
            }
            retimeBranch(net);
            int heir = isMarked(dissolving, net) && netlist.isRepeater(net) ? heir(member) : NONE;
            if (heir != NONE && (!retimeBranch(heir) || heir(member) == heir)) {
                netlist.replace(net, heir);
                lagrangian.refresh(heir);
                repriceBranch(heir);
                return;
            }
            IntList readers = new IntList();
            for (int pin = netlist.firstReader(net); pin != NONE; pin = netlist.nextReader(pin)) {
                if (isMarked(moving, pin)) {
                    readers.add(pin);
                }
            }
            boolean changed = false;
            for (int i = 0; i < readers.size(); i++) {
                changed |= move(readers.get(i), member);
            }
            if (changed) {
                lagrangian.refresh(net);
            }
        }

        /** Times the way from the root to a net. Returns whether the net's arrival has changed. */
        private boolean retimeBranch(int net) {
            float before = lagrangian.timer().arrival(net);
            branch.add(net);
            for (int above = net; netlist.isRepeater(above); above = netlist.fanin(above, 0)) {
                branch.add(netlist.fanin(above, 0));
            }
            while (!branch.isEmpty()) {
                lagrangian.retime(branch.pop());
            }
            return lagrangian.timer().arrival(net) != before;
        }

        /** Lets the way from a net to the root know of new readers, so that the next move does not spend the same slack. */
        private void repriceBranch(int net) {
            for (int above = net; above != NONE; above = netlist.isRepeater(above) ? netlist.fanin(above, 0) : NONE) {
                if (netlist.fanout(above) <= MOST_REPRICED) {
                    lagrangian.update(above);
                }
            }
        }

        private boolean move(int pin, int member) {
            int better = betterNet(pin, member);
            boolean pays = better != NONE && (!retimeBranch(better) || betterNet(pin, member) == better);
            if (pays) {
                netlist.move(pin, better);
                lagrangian.retime(Literal.node(member));
                lagrangian.retime(better);
                lagrangian.announce(pin);
                repriceBranch(better);
            }
            return pays;
        }

        /** The net that a pin should read instead of a member that has other readers too, if any. */
        private int betterNet(int pin, int member) {
            int net = Literal.node(member);
            int owner = EditableNetlist.owner(pin);
            if (netlist.fanout(net) == 1
                    || netlist.twin(owner) != NONE
                    || lagrangian.context().isFixed(pin)) {
                return NONE;
            }
            sinks.clear();
            lagrangian.addPin(sinks, pin);
            float load = sinks.meanLoad();
            float present = lagrangian.penalty(net, -load, sinks) - lagrangian.ofLoad(net, -load);
            return bestOther(member, owner, netlist.isExclusive(pin), present, NONE, 0);
        }

        /** The net that should take all readers of a buffer or an inverter, if any. */
        private int heir(int member) {
            int gate = Literal.node(member);
            if (lagrangian.context().isShared(gate)) {
                return NONE;
            }
            int source = netlist.fanin(gate, 0);
            float load = lagrangian.timer().pinLoad(netlist.cell(gate), 0);
            lagrangian.collectSinks(gate, false, sinks);
            float present = lagrangian.ofCell(netlist.cell(gate), gate)
                    + lagrangian.penalty(gate, 0)
                    + lagrangian.ofSwitching(gate, sinks.meanLoad());
            return bestOther(member, gate, netlist.isNamed(gate), present, source, load);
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
            for (int i = (turn + avoided) % stride; i < members.size(); i += stride) {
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
}
