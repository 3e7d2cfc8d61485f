package org.mosaig.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.mosaig.engine.TaskTime;
import org.mosaig.parallel.CpuTime;

class ProgressBarsTest {
    private final ByteArrayOutputStream terminal = new ByteArrayOutputStream();

    private String runJob(Duration quiet) {
        ProgressBars bars = new ProgressBars(new PrintStream(terminal), quiet);
        bars.jobStarted("round 1", 4);
        for (int task = 0; task < 3; task++) {
            bars.taskFinished(new TaskTime("1", 0, 0, CpuTime.serial(0)));
        }
        bars.progressed(3.6);
        bars.jobEnded();
        return terminal.toString();
    }

    @Test
    void aBarShowsTheJobAndIsWipedAtItsEnd() {
        assertThat(runJob(Duration.ZERO))
                .contains("round 1", "90%", "3/4")
                .doesNotContain("\n")
                .endsWith("\r\033[K");
    }

    @Test
    void aShortRunDrawsNothing() {
        assertThat(runJob(Duration.ofHours(1))).isEmpty();
    }
}
