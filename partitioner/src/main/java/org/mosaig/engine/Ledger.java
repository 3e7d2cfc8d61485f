package org.mosaig.engine;

import java.util.ArrayList;
import java.util.List;
import org.mosaig.parallel.CpuTime;
import org.mosaig.parallel.Forks;

/** Keeps the time of every task of a run, and the driver's own. It serves the thread that made it. */
public final class Ledger implements JobListener {
    /**
     * A job that has ended, with its tasks in the order of their inputs. Times are since the epoch.
     *
     * @param driverCpuNanos what the driver spent meanwhile, making inputs and taking results
     */
    public record JobTime(String name, long startMillis, long endMillis, long driverCpuNanos, List<TaskTime> tasks) {}

    /** The name of the jobs that stand for the forks of the driver. */
    public static final String DRIVER_JOB = "driver";

    private long startMillis = System.currentTimeMillis();
    private CpuTime start = Forks.time();
    private final List<JobTime> jobs = new ArrayList<>();
    private final List<TaskTime> tasks = new ArrayList<>();
    private String jobName = "";
    private long jobStartMillis;
    private long driverCpuNanosBeforeJob;
    private long taskCpuNanos;
    private long forkedCpuNanos;

    /** The part of this thread's time that has been booked as tasks. */
    private CpuTime booked = CpuTime.NONE;

    private long lastJobEndMillis = startMillis;
    private long helperCpuNanos;

    /** Forgets all that came before, for the next run on the same engine. */
    public void restart() {
        startMillis = System.currentTimeMillis();
        start = Forks.time();
        jobs.clear();
        tasks.clear();
        taskCpuNanos = 0;
        forkedCpuNanos = 0;
        booked = CpuTime.NONE;
        lastJobEndMillis = startMillis;
        helperCpuNanos = 0;
    }

    @Override
    public void jobStarted(String name, int size) {
        bookForks();
        jobName = name;
        jobStartMillis = System.currentTimeMillis();
        driverCpuNanosBeforeJob = driverCpuNanos();
    }

    @Override
    public void taskFinished(TaskTime time) {
        tasks.add(time);
        taskCpuNanos += time.cpu().nanos();
        if (time.executor().equals(TaskTime.CALLER)) {
            booked = booked.plus(time.cpu());
        }
    }

    @Override
    public void driverHelped(long cpuNanos) {
        helperCpuNanos += cpuNanos;
    }

    @Override
    public void jobEnded() {
        long driverNanos = driverCpuNanos() - driverCpuNanosBeforeJob;
        jobs.add(new JobTime(jobName, jobStartMillis, System.currentTimeMillis(), driverNanos, List.copyOf(tasks)));
        tasks.clear();
        lastJobEndMillis = System.currentTimeMillis();
    }

    /** Books all that the driver has forked since the last call as a job of one task. Call it between jobs. */
    public void bookForks() {
        CpuTime forked = unbooked().forked();
        if (forked.forks() > 0) {
            long now = System.currentTimeMillis();
            jobs.add(new JobTime(
                    DRIVER_JOB,
                    lastJobEndMillis,
                    now,
                    0,
                    List.of(new TaskTime(TaskTime.CALLER, lastJobEndMillis, now, forked))));
            booked = booked.plus(forked);
            forkedCpuNanos += forked.nanos();
        }
    }

    private CpuTime unbooked() {
        return Forks.time().minus(start).minus(booked);
    }

    /** When the run began, since the epoch. */
    public long startMillis() {
        return startMillis;
    }

    public List<JobTime> jobs() {
        return List.copyOf(jobs);
    }

    /** The processor time of all tasks, wherever they ran. */
    public long taskCpuNanos() {
        return taskCpuNanos + forkedCpuNanos;
    }

    /** The same without the forks of the driver. */
    public long engineCpuNanos() {
        return taskCpuNanos;
    }

    /** The processor time that this thread and its helpers have spent outside tasks and forks: the part that more cores do not shorten. */
    public long driverCpuNanos() {
        return unbooked().serialNanos() + helperCpuNanos;
    }

    /** The driver's part of the processor time of driver and tasks together, from 0 to 1. */
    public double serialShare() {
        long driver = driverCpuNanos();
        return (double) driver / Math.max(1, driver + taskCpuNanos());
    }
}
