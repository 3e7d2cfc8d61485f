package org.mosaig.partition;

import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** A network that has been cut into windows, as a round sees it. A window may be made only when it is asked for. */
public interface Windows<N, B> {
    int size();

    /** The gates, tables or cells of a window, which its work and its memory follow. */
    long weight(int index);

    Window<N, B> window(int index);

    default long weight() {
        return IntStream.range(0, size()).mapToLong(this::weight).sum();
    }

    static <N, B> Windows<N, B> of(
            int size, IntToLongFunction weights, IntFunction<N> logic, IntFunction<B> boundaries) {
        return new Windows<>() {
            @Override
            public int size() {
                return size;
            }

            @Override
            public long weight(int index) {
                return weights.applyAsLong(index);
            }

            @Override
            public Window<N, B> window(int index) {
                return new Window<>(index, logic.apply(index), boundaries.apply(index));
            }
        };
    }
}
