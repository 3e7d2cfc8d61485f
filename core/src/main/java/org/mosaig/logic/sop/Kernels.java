package org.mosaig.logic.sop;

import java.util.ArrayList;
import java.util.List;

/** The kernels of a cover: its quotients by a cube that have several cubes and no literal common to them all. */
public final class Kernels {
    /** A kernel, and the cube that the cover is divided by to give it. */
    public record Kernel(long coKernel, Cover cover) {}

    /** How many kernels {@link #best} weighs: some covers have exponentially many. */
    private static final int MOST_WEIGHED = 200;

    private Kernels() {}

    /** Each co-kernel with its kernel, or the first {@code limit} of them. */
    public static List<Kernel> all(Cover cover, int limit) {
        List<Kernel> found = new ArrayList<>();
        if (cover.size() > 1) {
            collect(new Kernel(cover.commonCube(), cover.cubeFree()), 0, limit, found);
        }
        return found;
    }

    /** Dividing by literals in rising order, and never by one in {@code passed}, reaches each co-kernel once. */
    private static void collect(Kernel kernel, long passed, int limit, List<Kernel> found) {
        if (found.size() == limit) {
            return;
        }
        found.add(kernel);
        for (long rest = kernel.cover.repeatedLiterals() & ~passed; rest != 0; rest = Cube.rest(rest)) {
            long literal = Cube.first(rest);
            Cover quotient = kernel.cover.quotient(literal);
            long common = quotient.commonCube();
            long earlier = literal - 1;
            if ((common & earlier) == 0) {
                collect(new Kernel(kernel.coKernel | literal | common, quotient.cubeFree()), earlier, limit, found);
            }
        }
    }

    /**
     * A kernel in which no literal repeats, of a cover in which one does. Dividing by the rarest literals keeps the
     * frequent ones for the quotient.
     */
    public static Cover quick(Cover cover) {
        Cover kernel = cover;
        for (long repeated = cover.repeatedLiterals(); repeated != 0; repeated = kernel.repeatedLiterals()) {
            kernel = kernel.quotient(rarest(kernel, repeated)).cubeFree();
        }
        return kernel;
    }

    private static long rarest(Cover cover, long candidates) {
        long rarest = 0;
        int fewest = Integer.MAX_VALUE;
        for (long rest = candidates; rest != 0 && fewest > 2; rest = Cube.rest(rest)) {
            int count = cover.occurrences(Cube.first(rest));
            if (count < fewest) {
                fewest = count;
                rarest = Cube.first(rest);
            }
        }
        return rarest;
    }

    /** The kernel whose division saves the most literals, of a cover in which a literal repeats. */
    public static Cover best(Cover cover) {
        Cover best = quick(cover);
        int mostSaved = saving(cover, best);
        for (Kernel kernel : all(cover, MOST_WEIGHED)) {
            int saved = saving(cover, kernel.cover);
            if (saved > mostSaved) {
                mostSaved = saved;
                best = kernel.cover;
            }
        }
        return best;
    }

    /** The literals that weak division by {@code divisor} takes out of the cover. */
    static int saving(Cover cover, Cover divisor) {
        Cover quotient = cover.quotient(divisor);
        return (quotient.size() - 1) * divisor.literalCount() + (divisor.size() - 1) * quotient.literalCount();
    }
}
