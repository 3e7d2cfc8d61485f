package org.mosaig.flow.guard;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mosaig.flow.Domain;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Cones;

/** A graph shares with the patch what it has already, and must end no worse than its source. */
record GateRepair(Domain<Aig> domain, Aig source) implements Repair<Aig> {
    @Override
    public Aig simulated(Aig network) {
        return network;
    }

    @Override
    public Aig patched(Aig network, Aig patch) {
        AigBuilder builder = new AigBuilder(network.inputCount(), network.gateCount() + patch.gateCount());
        int[] inputs = builder.inputs();
        int[] signals = IntStream.concat(Arrays.stream(inputs), Arrays.stream(builder.copy(network, inputs)))
                .toArray();
        return Cones.extract(builder, builder.copy(patch, signals));
    }

    @Override
    public boolean isTooDear(Aig repaired, Aig network) {
        Domain.Cost now = domain.cost(repaired);
        Domain.Cost before = domain.cost(network);
        Domain.Cost given = domain.cost(source);
        return now.size() > Math.max(before.size(), given.size())
                || now.depth() > Math.max(before.depth(), given.depth());
    }

    @Override
    public Aig lastResort(Aig repaired) {
        return AigBuilder.strash(source);
    }
}
