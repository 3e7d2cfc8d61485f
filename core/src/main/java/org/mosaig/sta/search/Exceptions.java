package org.mosaig.sta.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.mosaig.sta.constraint.Edges;
import org.mosaig.sta.constraint.PathException;
import org.mosaig.sta.constraint.PathException.Kind;
import org.mosaig.sta.constraint.PathException.Points;

/**
 * Follows paths through the exceptions. A <i>state</i> is an exception and the number of its {@code -through} lists that
 * a path has passed. Exceptions that differ only in where they start share their states, and so their tags.
 */
final class Exceptions {
    /** Of the exceptions that a path meets, the greatest holds: by priority, and then the tighter one. */
    private static final Comparator<PathException> PRECEDENCE = Comparator.comparingInt(PathException::priority)
            .thenComparing(PathException::value, Comparator.reverseOrder());

    private record State(PathException exception, int passed) {
        boolean isComplete() {
            return passed == exception.throughs().size();
        }
    }

    /** A state that a path enters with one of these edges. */
    private record Entry(int state, Edges edges) {}

    private record Remainder(int priority, Kind kind, float value, List<Points> throughs, Points to) {}

    private final List<State> states = new ArrayList<>();
    private final Map<Integer, List<Entry>> fromPins = new HashMap<>();
    private final Map<Integer, List<Entry>> fromClocks = new HashMap<>();
    private final Map<Integer, List<Entry>> firstThroughs = new HashMap<>();

    /** Those that say nothing but where they end need no state. */
    private final Map<Integer, List<PathException>> toPins = new HashMap<>();

    private final Map<Integer, List<PathException>> toClocks = new HashMap<>();
    private final List<PathException> everywhere = new ArrayList<>();
    private final BitSet throughPins = new BitSet();
    private final BitSet delayStarts = new BitSet();
    private final BitSet delayEnds = new BitSet();
    private final boolean hasDelays;

    Exceptions(List<PathException> exceptions) {
        hasDelays = exceptions.stream().anyMatch(Exceptions::isDelay);
        Map<Remainder, Integer> firstStates = new HashMap<>();
        for (PathException exception : exceptions) {
            exception.throughs().forEach(through -> through.pins().forEach(throughPins::set));
            if (isDelay(exception)) {
                exception.from().pins().forEach(delayStarts::set);
                exception.to().pins().forEach(delayEnds::set);
            }
            if (exception.from().isAny() && exception.throughs().isEmpty()) {
                addEnd(exception);
            } else {
                Remainder remainder = new Remainder(
                        exception.priority(),
                        exception.kind(),
                        exception.value(),
                        exception.throughs(),
                        exception.to());
                addStart(exception, firstStates.computeIfAbsent(remainder, key -> addStates(exception)));
            }
        }
    }

    static boolean isDelay(@Nullable PathException exception) {
        return exception != null
                && (exception.kind() == Kind.MAX_DELAY || exception.kind() == Kind.MAX_DELAY_WITHOUT_LATENCY);
    }

    static boolean isFalse(@Nullable PathException exception) {
        return exception != null && exception.kind() == Kind.FALSE_PATH;
    }

    private int addStates(PathException exception) {
        int first = states.size();
        for (int passed = 0; passed <= exception.throughs().size(); passed++) {
            states.add(new State(exception, passed));
        }
        return first;
    }

    private void addStart(PathException exception, int first) {
        Points from = exception.from();
        if (from.isAny()) {
            Points through = exception.throughs().get(0);
            index(firstThroughs, through.pins(), new Entry(first + 1, through.edges()));
        } else {
            index(fromPins, from.pins(), new Entry(first, from.edges()));
            index(fromClocks, from.clocks(), new Entry(first, from.edges()));
        }
    }

    private void addEnd(PathException exception) {
        index(toPins, exception.to().pins(), exception);
        index(toClocks, exception.to().clocks(), exception);
        if (exception.to().isAny()) {
            everywhere.add(exception);
        }
    }

    private static <T> void index(Map<Integer, List<T>> table, List<Integer> keys, T item) {
        keys.forEach(
                key -> table.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(item));
    }

    /** The tag of a path that starts with an edge at a pin; null if it is false from the start. */
    @Nullable
    Tag start(Tag plain, int pin, int edge) {
        if (fromPins.isEmpty() && fromClocks.isEmpty()) {
            return plain;
        }
        TreeSet<Integer> entered = new TreeSet<>(plain.states());
        enter(fromPins.get(pin), edge, entered);
        enter(fromClocks.get(plain.clock()), plain.clockEdge(), entered);
        return unlessFalse(plain, entered);
    }

    /** Whether a tag may change at a pin. */
    boolean isThrough(int pin) {
        return throughPins.get(pin);
    }

    /** The tag of a path after an edge at one more pin; null if that makes it false. */
    @Nullable
    Tag through(Tag tag, int pin, int edge) {
        TreeSet<Integer> next = new TreeSet<>();
        for (int state : tag.states()) {
            int reached = state;
            while (!states.get(reached).isComplete() && passes(states.get(reached), pin, edge)) {
                reached++;
            }
            next.add(reached);
        }
        enter(firstThroughs.get(pin), edge, next);
        return unlessFalse(tag, next);
    }

    private static boolean passes(State state, int pin, int edge) {
        return hasPin(state.exception().throughs().get(state.passed()), pin, edge);
    }

    private static boolean hasPin(Points points, int pin, int edge) {
        return points.edges().has(edge) && Collections.binarySearch(points.pins(), pin) >= 0;
    }

    private static void enter(@Nullable List<Entry> entries, int edge, SortedSet<Integer> into) {
        if (entries != null) {
            entries.stream().filter(entry -> entry.edges().has(edge)).forEach(entry -> into.add(entry.state()));
        }
    }

    private @Nullable Tag unlessFalse(Tag tag, SortedSet<Integer> next) {
        for (int number : next) {
            State state = states.get(number);
            if (state.isComplete()
                    && isFalse(state.exception())
                    && state.exception().to().equals(Points.ANY)) {
                return null;
            }
        }
        return tag.with(List.copyOf(next));
    }

    /** The exception that holds for a path that ends with an edge at a pin, captured by an edge of a clock or of none. */
    @Nullable
    PathException at(Tag tag, int pin, int edge, int clock, int clockEdge) {
        if (tag.states().isEmpty() && toPins.isEmpty() && toClocks.isEmpty() && everywhere.isEmpty()) {
            return null;
        }
        List<PathException> candidates = new ArrayList<>(everywhere);
        candidates.addAll(toPins.getOrDefault(pin, List.of()));
        candidates.addAll(toClocks.getOrDefault(clock, List.of()));
        for (int state : tag.states()) {
            if (states.get(state).isComplete()) {
                candidates.add(states.get(state).exception());
            }
        }
        candidates.removeIf(exception -> !endsAt(exception.to(), pin, edge, clock, clockEdge));
        return candidates.isEmpty() ? null : Collections.max(candidates, PRECEDENCE);
    }

    private static boolean endsAt(Points to, int pin, int edge, int clock, int clockEdge) {
        return to.isAny()
                ? to.edges().has(edge)
                : hasPin(to, pin, edge)
                        || (to.edges().has(clockEdge) && to.clocks().contains(clock));
    }

    boolean hasDelays() {
        return hasDelays;
    }

    /** Whether a maximum delay is counted from a pin. */
    boolean startsDelay(int pin) {
        return delayStarts.get(pin);
    }

    /** Whether one is counted to it. */
    boolean endsDelay(int pin) {
        return delayEnds.get(pin);
    }
}
