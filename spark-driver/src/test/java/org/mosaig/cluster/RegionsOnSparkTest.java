package org.mosaig.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.mosaig.engine.Engine;
import org.mosaig.engine.InlineEngine;
import org.mosaig.engine.Ledger;
import org.mosaig.flow.Flow;
import org.mosaig.flow.Options;
import org.mosaig.flow.RunListener;
import org.mosaig.flow.gates.GateDomain;
import org.mosaig.flow.gates.Objective;
import org.mosaig.logic.aig.Aig;
import org.mosaig.network.gen.Generators;

/** All that the tasks of regions hold, take and return can travel. */
@Timeout(120)
class RegionsOnSparkTest {
    private static Flow.Result<Aig> optimize(Engine engine) {
        Aig aig = Generators.generate("gen:adder:400").logic();
        Options options = Options.of(Options.Effort.FAST).withWindowSize(150).withVerify(true);
        return new Flow<>(new GateDomain(Objective.AREA, null, 300, 0), aig, options, engine, RunListener.none()).run();
    }

    @Test
    void regionsGiveTheSameResultOnSpark() {
        Ledger ledger = new Ledger();
        try (Engine spark = SparkEngine.open(SparkSettings.of("local[2]", Map.of(), false), ledger, Assertions::fail)) {
            assertThat(optimize(spark)).isEqualTo(optimize(new InlineEngine()));
        }
        assertThat(ledger.jobs())
                .anyMatch(job -> job.name().equals("regions") && job.tasks().size() > 8);
    }
}
