package org.mosaig.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mosaig.engine.Ledger;
import org.mosaig.flow.Domain;
import org.mosaig.flow.Flow;
import org.mosaig.flow.Options;
import org.mosaig.flow.RunListener;
import org.mosaig.flow.State;
import org.mosaig.flow.Totals;
import org.mosaig.flow.WindowResult;
import org.mosaig.flow.gates.GateDomain;
import org.mosaig.flow.gates.Objective;
import org.mosaig.flow.mapped.MappedDomain;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.network.design.Circuit;
import org.mosaig.opt.arith.RebuiltBlock;
import org.mosaig.opt.script.Script;
import org.mosaig.proof.sweep.ProofCounts;
import org.mosaig.report.Report.PassCost;
import org.mosaig.report.Report.Sweep;
import org.mosaig.util.text.Utf8;

/** Listens to a run, and makes its report. It keeps a few numbers for each window, and no graph. */
public final class Recorder<N> implements RunListener<N> {
    /** A circuit, with the name that the user gave it and the hash of its file, if it has one. */
    public record Named(String name, @Nullable String fileSha256, Circuit circuit) {}

    private final Domain<N> domain;
    private final Ledger ledger;
    private final RunFacts facts;
    private final Map<String, PassCost> passes = new LinkedHashMap<>();
    private final List<Report.RoundEnd> rounds = new ArrayList<>();
    private final List<Report.Step> steps = new ArrayList<>();
    private final List<Report.Window> windows = new ArrayList<>();
    private final List<RebuiltBlock> blocks = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private Sweep sweep = Sweep.NONE;
    private double seamsPerThousandGates;
    private long stepStartMillis;
    private int mostWindows = 1;

    /** The rounds' tasks' time up to the last window or step. What has come since is the next window's. */
    private long countedCpuNanos;

    /** A recorder for a run whose input has been read, and whose first step begins now. */
    public Recorder(Domain<N> domain, Ledger ledger) {
        this.domain = domain;
        this.ledger = ledger;
        facts = new RunFacts(ledger);
        stepStartMillis = facts.now();
    }

    @Override
    public void windowsStarted(int count) {
        mostWindows = Math.max(mostWindows, count);
    }

    @Override
    public void windowEnded(WindowResult result) {
        Aig logic = result.logic();
        int gain = result.gatesBefore() - logic.gateCount();
        long cpuMicros = (ledger.engineCpuNanos() - countedCpuNanos) / 1000;
        countedCpuNanos = ledger.engineCpuNanos();
        Map<String, PassCost> own = new LinkedHashMap<>();
        for (WindowResult.PassRun run : result.passes()) {
            PassCost cost = new PassCost(run.pass(), 1, run.gatesSaved(), run.nanos() / 1000);
            own.merge(run.pass(), cost, PassCost::plus);
            passes.merge(run.pass(), cost, PassCost::plus);
        }
        windows.add(new Report.Window(
                result.gatesBefore(),
                logic.inputCount(),
                logic.outputCount(),
                gain,
                cpuMicros,
                List.copyOf(own.values())));
    }

    @Override
    public void roundEnded(int gates, int seamSignals) {
        seamsPerThousandGates = 1000.0 * seamSignals / Math.max(1, gates);
    }

    @Override
    public void swept(long fecGroups, ProofCounts pairs) {
        sweep = sweep.plus(new Sweep(fecGroups, pairs.proved(), pairs.refuted(), pairs.undecided()));
    }

    @Override
    public void rebuilt(List<RebuiltBlock> more) {
        blocks.addAll(more);
    }

    @Override
    public void stepEnded(String phase, State<N> state) {
        long endMillis = facts.now();
        int round = state.totals().rounds();
        if (round > (rounds.isEmpty() ? 0 : rounds.get(rounds.size() - 1).round())) {
            Domain.Cost cost = domain.cost(state.network());
            rounds.add(new Report.RoundEnd(
                    round, endMillis, cost.size(), cost.depth(), Math.max(mostWindows, windows.size())));
        }
        if (state.network() instanceof Aig aig) {
            steps.add(new Report.Step(
                    phase,
                    stepStartMillis,
                    endMillis,
                    aig.gateCount(),
                    Levels.depth(aig),
                    sweep,
                    seamsPerThousandGates,
                    List.copyOf(windows)));
        }
        windows.clear();
        mostWindows = 1;
        seamsPerThousandGates = 0;
        sweep = Sweep.NONE;
        stepStartMillis = endMillis;
        countedCpuNanos = ledger.engineCpuNanos();
    }

    @Override
    public void warn(String message) {
        warnings.add(Utf8.printable(message));
    }

    /** The report of the run, which has ended; the figures are those of a mapped netlist. */
    public Report finish(
            Options options,
            Named input,
            Named output,
            Flow.Result<N> result,
            Function<N, @Nullable NetlistFigures> figures) {
        // First, so that describing the circuits does not count as the driver's work.
        Report.Cost cost = facts.cost();
        return new Report(
                Report.SCHEMA,
                domain instanceof MappedDomain ? "synth" : "optimize",
                facts.started(),
                MachineFacts.machine(),
                settings(options),
                RunFacts.of(input),
                RunFacts.of(output),
                figures.apply(result.network()),
                outcome(result),
                cost,
                List.copyOf(rounds),
                List.copyOf(steps),
                List.copyOf(blocks),
                List.copyOf(passes.values()),
                facts.jobs(),
                List.copyOf(warnings));
    }

    private Report.Settings settings(Options options) {
        Objective weights = domain instanceof GateDomain gates ? gates.objective() : null;
        Script script = domain instanceof GateDomain gates ? gates.script() : null;
        Duration timeLimit = options.timeLimit();
        return new Report.Settings(
                Utf8.printable(domain.toCommandLine(options).replaceFirst("^synth ", "")),
                domain instanceof MappedDomain<N> mapped
                        ? mapped.objective().name().toLowerCase(Locale.ROOT)
                        : null,
                options.effort().name().toLowerCase(Locale.ROOT),
                weights == null ? null : weights.sizeWeight(),
                weights == null ? null : weights.depthWeight(),
                weights == null ? null : weights.maxDepthText(),
                script == null ? null : script.toString(),
                options.windowSize() == 0 ? null : options.windowSize(),
                options.rounds() == 0 ? null : options.rounds(),
                options.candidates() > 0 ? options.candidates() : domain.usualCandidates(),
                options.verify(),
                timeLimit == null ? null : timeLimit.toNanos() / 1e9,
                options.seed());
    }

    private static Report.Outcome outcome(Flow.Result<?> result) {
        Totals totals = result.totals();
        return new Report.Outcome(
                result.isProved(),
                result.isCutShort(),
                totals.rounds(),
                totals.windows(),
                totals.unprovedWindows(),
                totals.fecGroups(),
                totals.merges());
    }
}
