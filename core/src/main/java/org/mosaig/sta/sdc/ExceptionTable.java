package org.mosaig.sta.sdc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.mosaig.sta.constraint.Edges;
import org.mosaig.sta.constraint.PathException;
import org.mosaig.sta.constraint.PathException.Kind;
import org.mosaig.sta.constraint.PathException.Points;

/**
 * The exceptions of a file so far. As in OpenSTA, a maximum delay or a multicycle path replaces an earlier one of the same
 * form, even a tighter one, between the starts and ends that both name.
 */
final class ExceptionTable {
    /** What two exceptions must share for one to replace the other, with one pin or clock that both name. */
    private record Form(int priority, Set<String> byCells, Edges from, List<Points> throughs, Edges to, int object) {}

    /** What is left of each command. */
    private final List<List<PathException>> commands = new ArrayList<>();

    private final Map<Form, List<List<PathException>>> byForm = new HashMap<>();

    List<PathException> all() {
        return commands.stream().flatMap(List::stream).toList();
    }

    int size() {
        return commands.size();
    }

    /** Takes back the exceptions of any kind with just these points. Linear in the table. */
    void reset(PathException exception) {
        commands.forEach(parts -> parts.removeIf(old -> old.from().equals(exception.from())
                && old.throughs().equals(exception.throughs())
                && old.to().equals(exception.to())));
    }

    /** @param byCells the options that name instances, which OpenSTA does not compare with pins */
    void add(PathException exception, Set<String> byCells) {
        List<PathException> own = new ArrayList<>(List.of(exception));
        commands.add(own);
        if (exception.kind() == Kind.FALSE_PATH) {
            return;
        }
        for (int object : objects(exception)) {
            Form form = new Form(
                    exception.priority(),
                    byCells,
                    exception.from().edges(),
                    exception.throughs(),
                    exception.to().edges(),
                    object);
            List<List<PathException>> earlier = byForm.computeIfAbsent(form, unused -> new ArrayList<>(1));
            earlier.forEach(parts -> replace(parts, exception));
            earlier.add(own);
        }
    }

    /** The most specific of its lists, which the priority tells too. */
    private static List<Integer> objects(PathException exception) {
        Points from = exception.from();
        Points to = exception.to();
        return Stream.of(to.pins(), from.pins(), to.clocks(), from.clocks())
                .filter(objects -> !objects.isEmpty())
                .findFirst()
                .orElse(List.of(0));
    }

    private static void replace(List<PathException> parts, PathException later) {
        for (int i = parts.size() - 1; i >= 0; i--) {
            PathException old = parts.get(i);
            boolean differs = old.value() != later.value() || old.kind() != later.kind();
            if (differs && overlap(old.from(), later.from()) && overlap(old.to(), later.to())) {
                parts.remove(i);
                Points otherStarts = select(old.from(), later.from(), /* shared= */ false);
                Points otherEnds = select(old.to(), later.to(), /* shared= */ false);
                if (!otherStarts.isAny()) {
                    parts.add(new PathException(old.kind(), old.value(), otherStarts, old.throughs(), old.to()));
                }
                if (!otherEnds.isAny()) {
                    Points starts = select(old.from(), later.from(), /* shared= */ true);
                    parts.add(new PathException(old.kind(), old.value(), starts, old.throughs(), otherEnds));
                }
            }
        }
    }

    private static boolean overlap(Points old, Points later) {
        return old.isAny() || !select(later, old, /* shared= */ true).isAny();
    }

    /** Those of some points that others have too, or else those that they lack. */
    private static Points select(Points points, Points others, boolean shared) {
        return new Points(
                points.pins().stream()
                        .filter(pin -> shared == (Collections.binarySearch(others.pins(), pin) >= 0))
                        .toList(),
                points.clocks().stream()
                        .filter(clock -> shared == others.clocks().contains(clock))
                        .toList(),
                points.edges());
    }
}
