package org.mosaig.report;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import org.mosaig.engine.Backlog;

/**
 * Plays the processor times of a run again, on any number of cores and a driver of its own.
 *
 * <p>It follows the engine: jobs run one after another; the driver makes a job's inputs in order, a bounded number
 * ahead of the results, which it also takes in order; a task goes to the first free core. The driver's time within a
 * job is spread evenly over its inputs and results. A task that forks holds a core for its span, and the rest of its work
 * spreads over the cores of one machine, by Brent's bound.
 *
 * @param driverMicros all of the driver's own time, within jobs and between them
 * @param dispatchMicros what each task is assumed to cost the driver beyond that, in Spark's scheduler
 * @param machineCores the most cores that the forks of one task reach
 */
public record Replay(long driverMicros, List<Report.Job> jobs, double dispatchMicros, int machineCores) {
    /** What a fork on a task's longest path is taken to cost, to wake threads and to join them. */
    private static final double FORK_MICROS = 20;

    /** The jobs of one name, or the driver's own work, and their share of a replayed run's time. */
    public record Step(String name, double share) {}

    /** The run on a circuit made of so many like this one: each job has that many of each task, and the driver as much more. */
    public Replay scaled(int times) {
        List<Report.Job> larger = jobs.stream()
                .map(job -> new Report.Job(
                        job.name(),
                        job.startMillis(),
                        job.endMillis(),
                        job.driverCpuMicros() * times,
                        Collections.nCopies(times, job.tasks()).stream()
                                .flatMap(List::stream)
                                .toList()))
                .toList();
        return new Replay(driverMicros * times, larger, dispatchMicros, machineCores);
    }

    /** The time if one core did all the work of the driver and the tasks. */
    public double oneCoreMicros() {
        return (double) driverMicros
                + jobs.stream()
                        .flatMap(job -> job.tasks().stream())
                        .mapToLong(Report.Task::cpuMicros)
                        .sum();
    }

    public double micros(int cores) {
        return driverMicros
                + jobs.stream()
                        .mapToDouble(job -> microsBeyondDriver(job, cores))
                        .sum();
    }

    public double speedUp(int cores) {
        return Math.max(1, oneCoreMicros()) / Math.max(1, micros(cores));
    }

    /** The step that takes the longest on so many cores. */
    public Step bound(int cores) {
        Map<String, Double> steps = new TreeMap<>(Map.of("the driver's serial work", (double) driverMicros));
        jobs.forEach(job -> steps.merge(job.name(), microsBeyondDriver(job, cores), Double::sum));
        Map.Entry<String, Double> longest = Collections.max(steps.entrySet(), Map.Entry.comparingByValue());
        return new Step(longest.getKey(), longest.getValue() / Math.max(1, micros(cores)));
    }

    private double microsBeyondDriver(Report.Job job, int cores) {
        return job.tasks().isEmpty() ? 0 : Math.max(scheduled(job, cores), spread(job, cores)) - job.driverCpuMicros();
    }

    /** The least time for all of the work, and for that of any one task. */
    private double spread(Report.Job job, int cores) {
        int reach = Math.min(cores, machineCores);
        double all = 0;
        double longest = 0;
        for (Report.Task task : job.tasks()) {
            all += task.cpuMicros();
            double forked = (double) (task.cpuMicros() - task.spanMicros()) / reach;
            longest = Math.max(longest, task.spanMicros() + forked + (reach > 1 ? FORK_MICROS * task.forks() : 0));
        }
        return Math.max(all / cores, longest);
    }

    private double scheduled(Report.Job job, int cores) {
        List<Report.Task> tasks = job.tasks();
        double handling = job.driverCpuMicros() / (2.0 * tasks.size());
        PriorityQueue<Double> freeAt = new PriorityQueue<>(Collections.nCopies(Math.min(cores, tasks.size()), 0.0));
        double[] ends = new double[tasks.size()];
        double now = 0;
        int submitted = 0;
        for (int taken = 0; taken < ends.length; taken++) {
            while (submitted < ends.length && submitted - taken < (long) cores * Backlog.TASKS_PER_CORE) {
                now += handling + dispatchMicros;
                ends[submitted] =
                        Math.max(now, freeAt.remove()) + tasks.get(submitted).spanMicros();
                freeAt.add(ends[submitted++]);
            }
            now = Math.max(now, ends[taken]) + handling;
        }
        return now;
    }
}
