package org.mosaig.teach.explain;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.sop.Cover;
import org.mosaig.logic.sop.Isop;
import org.mosaig.logic.truth.Table;

/** Functions as truth tables, for up to {@link Table#MAX_VARIABLES} variables. */
final class TableFunctions implements Functions<long[]> {
    private final Isop isop = new Isop();
    private final long[] subject;
    private final int variables;

    TableFunctions(Aig aig) {
        subject = Table.of(aig);
        variables = aig.inputCount();
    }

    @Override
    public long[] subject() {
        return subject;
    }

    @Override
    public long[] cofactor(long[] function, int variable, boolean value) {
        return Table.cofactor(function, variable, value);
    }

    @Override
    public long[] not(long[] function) {
        return Table.not(function);
    }

    @Override
    public long[] xor(long[] a, long[] b) {
        return Table.xor(a, b);
    }

    @Override
    public boolean implies(long[] a, long[] b) {
        return Table.implies(a, b);
    }

    @Override
    public double probability(long[] function) {
        return Arrays.stream(function).map(Long::bitCount).sum() / ((double) Long.SIZE * function.length);
    }

    @Override
    public @Nullable Cover cover(long[] function, int maxCubes) {
        return isop.cover(function, function, variables, maxCubes);
    }
}
