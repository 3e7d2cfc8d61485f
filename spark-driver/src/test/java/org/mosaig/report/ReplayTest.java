package org.mosaig.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ReplayTest {
    @Test
    void equalTasksFollowAmdahlsLaw() {
        Replay replay =
                new Replay(100, List.of(job(0, LongStream.generate(() -> 10).limit(640))), 0, 16);

        assertThat(replay.oneCoreMicros()).isEqualTo(6500);
        assertThat(replay.micros(16)).isEqualTo(100 + 400);
        assertThat(replay.micros(256)).isEqualTo(100 + 30);
    }

    @Test
    void aLargerCircuitFillsMoreCoresAndKeepsTheDriversShare() {
        Replay replay = new Replay(1, List.of(job(0, LongStream.of(50, 50))), 0, 16);

        assertThat(replay.scaled(10).oneCoreMicros()).isEqualTo(1010);
        assertThat(replay.scaled(10).micros(20)).isEqualTo(10 + 50);
    }

    @Test
    void aJobWaitsForTheLongestTaskOfTheOneBefore() {
        List<Report.Job> jobs =
                List.of(job(0, LongStream.of(1, 50, 1)), job(0, LongStream.of()), job(0, LongStream.of(7)));

        assertThat(new Replay(0, jobs, 0, 16).micros(64)).isEqualTo(57);
    }

    @Test
    void theDriversWorkInAJobOverlapsItsTasks() {
        // Inputs are ready at 1 and 2, the tasks end at 101 and 102, and their results are in by 102 and 103.
        List<Report.Job> jobs = List.of(job(4, LongStream.of(100, 100)));

        assertThat(new Replay(4, jobs, 0, 16).micros(2)).isEqualTo(103);
        assertThat(new Replay(4, jobs, 10, 16).micros(2)).isEqualTo(123);
    }

    @Test
    void aSlowTaskHoldsBackThoseFarBehindIt() {
        // Only 16 tasks may be in flight on two cores, so the other 20 start at 1000.
        LongStream times = LongStream.range(0, 36).map(task -> task == 0 ? 1000 : 10);

        assertThat(new Replay(0, List.of(job(0, times)), 0, 16).micros(2)).isEqualTo(1100);
    }

    @Test
    void aTaskThatForksSpreadsOverOneMachineAndIsNamedAsTheBound() {
        Report.Task forked = new Report.Task("0", 0, 0, 17_000, 1_000, 5);
        Replay replay = new Replay(400, List.of(new Report.Job("round", 0, 0, 0, List.of(forked))), 0, 16);

        assertThat(replay.speedUp(1)).isEqualTo(1);
        assertThat(replay.micros(4)).isEqualTo(400 + 1_000 + 4_000 + 5 * 20);
        assertThat(replay.micros(256)).isEqualTo(400 + 1_000 + 1_000 + 5 * 20);
        assertThat(replay.bound(256)).isEqualTo(new Replay.Step("round", 2_100 / 2_500.0));
    }

    private static Report.Job job(long driverMicros, LongStream taskMicros) {
        List<Report.Task> tasks = taskMicros
                .mapToObj(micros -> Report.Task.serial("0", 0, 0, micros))
                .toList();
        return new Report.Job("round", 0, 0, driverMicros, tasks);
    }
}
