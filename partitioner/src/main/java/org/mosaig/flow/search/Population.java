package org.mosaig.flow.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The circuits that a search keeps, which all have one function. The first is the best. */
public record Population<T>(List<Member<T>> members) {
    /** {@link #toInts} has so many numbers for each member. */
    public static final int NUMBERS_A_MEMBER = 3;

    public Population {
        members = List.copyOf(members);
    }

    /** A population of one circuit, which no walk has led to. */
    public static <T> Population<T> of(T circuit) {
        return of(circuit, 0);
    }

    /** A population of one circuit, which about so many milliseconds of trajectories have led to. */
    public static <T> Population<T> of(T circuit, int age) {
        return new Population<>(List.of(new Member<>(circuit, TrajectoryOrder.AS_IT_IS, age, 0)));
    }

    /** The population that {@link #circuits} and {@link #toInts} describe. */
    public static <T> Population<T> fromInts(List<T> circuits, int[] ints) {
        List<Member<T>> members = new ArrayList<>();
        for (T circuit : circuits) {
            int at = NUMBERS_A_MEMBER * members.size();
            members.add(new Member<>(circuit, ints[at], ints[at + 1], ints[at + 2]));
        }
        return new Population<>(members);
    }

    public T best() {
        return members.get(0).circuit();
    }

    /** This population after its best member was improved by other means. */
    public Population<T> withBest(T circuit) {
        List<Member<T>> changed = new ArrayList<>(members);
        Member<T> old = members.get(0);
        changed.set(0, new Member<>(circuit, old.method(), old.age(), old.idle()));
        return new Population<>(changed);
    }

    public List<T> circuits() {
        return members.stream().map(Member::circuit).toList();
    }

    /** The past of the members, as checkpoints store it. */
    public int[] toInts() {
        return members.stream()
                .flatMapToInt(member -> IntStream.of(member.method(), member.age(), member.idle()))
                .toArray();
    }
}
