package org.mosaig.map.cell;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.map.cell.VersionedLogic.Covers;
import org.mosaig.map.cell.VersionedLogic.Joined;
import org.mosaig.network.cover.Choices;
import org.mosaig.parallel.Both;
import org.mosaig.sta.Constraints;

/** Hashed logic that is mapped in one piece. */
record WholeLogic(Aig given, CellMapper mapper) implements VersionedLogic<Aig> {
    @Override
    public Aig rewrite(Aig version, Restructuring step, Timing ports) {
        return step == Restructuring.SMALL
                ? mapper.meanwhile(version, () -> step.run(version, ports, mapper.seed()))
                : step.run(version, ports, mapper.seed());
    }

    @Override
    public int[] outputLevels(Aig version, int[] inputLevels) {
        int[] levels = Levels.arrival(version, inputLevels);
        return Arrays.stream(version.outputs())
                .map(output -> levels[Literal.node(output)])
                .toArray();
    }

    @Override
    public long gateCount(Aig version) {
        return version.gateCount();
    }

    @Override
    public Joined join(List<Aig> versions) {
        Choices choices = mapper.choices(versions, given);
        return new Joined() {
            @Override
            public long gateCount() {
                return choices.aig().gateCount();
            }

            @Override
            public Covers covers(Constraints constraints) {
                return mapper.covers(choices, constraints);
            }
        };
    }

    @Override
    public <A, B> Both<A, B> both(Supplier<A> first, Supplier<B> second) {
        return Both.of(first, second);
    }
}
