package org.mosaig.opt.local;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PilotTest {
    private final Pilot pilot = new Pilot();

    @Test
    void gainsThatStartLateAreAChainUntilARunHasBeenLong() {
        fly(0);
        fly(1);
        pilot.endRun(300_000_000);

        assertThat(pilot.hasFoundChain()).isTrue();

        pilot.endRun(3_000_000_000L);

        assertThat(pilot.hasForked()).isTrue();
    }

    @Test
    void gainsThatStartAtOnceAreNoChain() {
        fly(1);

        assertThat(pilot.hasForked()).isTrue();
    }

    /** A leg in which every visit replaces its gate, and saves so many. */
    private void fly(int saved) {
        for (int visit = 0; visit < 512; visit++) {
            pilot.book(true, saved, 1000);
        }
    }
}
