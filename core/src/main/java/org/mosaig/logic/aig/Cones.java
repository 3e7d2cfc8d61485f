package org.mosaig.logic.aig;

import org.mosaig.util.IntList;

/** Copies of the logic that some literals depend on. The inputs all stay; each copy takes linear time. */
public final class Cones {
    private Cones() {}

    /** The cones of {@code roots}, which become the outputs, in the order of a graph that is numbered topologically. */
    public static Aig extract(Graph graph, int[] roots) {
        int[] images = new int[graph.nodeCount()];
        for (int root : roots) {
            images[Literal.node(root)] = 1;
        }
        int firstGate = graph.inputCount() + 1;
        int gates = 0;
        for (int node = images.length - 1; node >= firstGate; node--) {
            if (images[node] != 0) {
                images[Literal.node(graph.fanin0(node))] = 1;
                images[Literal.node(graph.fanin1(node))] = 1;
                gates++;
            }
        }
        mapInputs(graph, images);
        int[] fanins = new int[2 * gates];
        int gate = 0;
        for (int node = firstGate; node < images.length; node++) {
            if (images[node] != 0) {
                copyGate(graph, node, images, fanins, gate++);
            }
        }
        return new Aig(graph.inputCount(), fanins, Literal.mapAll(images, roots));
    }

    /** The cones of {@code roots}, which become the outputs, with the gates numbered as they stand in {@code order}. */
    public static Aig renumber(Graph graph, int[] order, int[] roots) {
        int[] images = new int[graph.nodeCount()];
        mapInputs(graph, images);
        int[] fanins = new int[2 * order.length];
        for (int gate = 0; gate < order.length; gate++) {
            copyGate(graph, order[gate], images, fanins, gate);
        }
        return new Aig(graph.inputCount(), fanins, Literal.mapAll(images, roots));
    }

    /** The gates that {@code roots} depend on, depth-first, each after its fanins. Any numbering will do; a loop throws. */
    public static int[] depthFirstOrder(Graph graph, int[] roots) {
        IntList order = new IntList(graph.nodeCount() - graph.inputCount());
        IntList stack = new IntList();
        boolean[] done = new boolean[graph.nodeCount()];
        for (int node = 0; node <= graph.inputCount(); node++) {
            done[node] = true;
        }
        for (int root : roots) {
            if (!done[Literal.node(root)]) {
                stack.add(Literal.node(root));
            }
            while (!stack.isEmpty()) {
                int node = stack.last();
                int first = Literal.node(graph.fanin0(node));
                int second = Literal.node(graph.fanin1(node));
                if (done[first] && done[second]) {
                    done[node] = true;
                    order.add(stack.pop());
                } else if (stack.size() > done.length) {
                    throw new IllegalStateException("the graph has a combinational loop");
                } else {
                    stack.add(done[first] ? second : first);
                }
            }
        }
        return order.toArray();
    }

    private static void mapInputs(Graph graph, int[] images) {
        for (int node = 0; node <= graph.inputCount(); node++) {
            images[node] = Literal.of(node);
        }
    }

    private static void copyGate(Graph graph, int node, int[] images, int[] fanins, int gate) {
        int a = Literal.map(images, graph.fanin0(node));
        int b = Literal.map(images, graph.fanin1(node));
        fanins[2 * gate] = Math.min(a, b);
        fanins[2 * gate + 1] = Math.max(a, b);
        images[node] = Literal.of(graph.inputCount() + 1 + gate);
    }
}
