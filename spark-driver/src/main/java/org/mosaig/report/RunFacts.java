package org.mosaig.report;

import java.time.Instant;
import java.util.List;
import org.mosaig.engine.Ledger;
import org.mosaig.engine.TaskTime;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.network.design.Ports;
import org.mosaig.storage.Sha256;
import org.mosaig.util.text.Utf8;

/** The parts that every report has: a run's times, as its ledger kept them, and its circuits. */
record RunFacts(Ledger ledger) {
    String started() {
        return Instant.ofEpochMilli(ledger.startMillis()).toString();
    }

    /** The milliseconds since the run began. */
    long now() {
        return sinceStart(System.currentTimeMillis());
    }

    Report.Cost cost() {
        ledger.bookForks();
        return new Report.Cost(
                now(),
                ledger.driverCpuNanos() / 1000,
                ledger.taskCpuNanos() / 1000,
                ledger.serialShare(),
                MachineFacts.peakHeapBytes(),
                MachineFacts.peakResidentBytes());
    }

    List<Report.Job> jobs() {
        return ledger.jobs().stream().map(this::job).toList();
    }

    static Report.CircuitFacts of(Recorder.Named named) {
        Aig logic = named.circuit().logic();
        Ports ports = named.circuit().ports();
        return new Report.CircuitFacts(
                Utf8.printable(named.name()),
                named.fileSha256(),
                Sha256.ofGraph(logic),
                ports.inputs().size(),
                ports.outputs().size(),
                ports.latches().size(),
                logic.gateCount(),
                Levels.depth(logic));
    }

    private Report.Job job(Ledger.JobTime job) {
        return new Report.Job(
                job.name(),
                sinceStart(job.startMillis()),
                sinceStart(job.endMillis()),
                job.driverCpuNanos() / 1000,
                job.tasks().stream().map(this::task).toList());
    }

    private Report.Task task(TaskTime task) {
        return new Report.Task(
                task.executor(),
                sinceStart(task.startMillis()),
                sinceStart(task.endMillis()),
                task.cpu().nanos() / 1000,
                task.cpu().spanNanos() / 1000,
                task.cpu().forks());
    }

    private long sinceStart(long epochMillis) {
        return epochMillis - ledger.startMillis();
    }
}
