package org.mosaig.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.mosaig.engine.Ledger;
import org.mosaig.flow.synth.SynthListener;
import org.mosaig.flow.synth.SynthOptions;
import org.mosaig.flow.synth.SynthState;
import org.mosaig.flow.synth.SynthTarget;
import org.mosaig.flow.synth.Synthesis;
import org.mosaig.io.text.Utf8;

/** Listens to a synthesis, and makes its report. */
public final class SynthRecorder<N> implements SynthListener<N> {
    private final RunFacts facts;
    private final SynthTarget<N> target;
    private final SynthOptions options;
    private final List<SynthReport.SynthRound> rounds = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    public SynthRecorder(Ledger ledger, SynthTarget<N> target, SynthOptions options) {
        facts = new RunFacts(ledger);
        this.target = target;
        this.options = options;
    }

    @Override
    public void roundEnded(SynthState<N> state) {
        N netlist = state.netlist();
        rounds.add(
                new SynthReport.SynthRound(state.rounds(), facts.now(), target.area(netlist), target.delay(netlist)));
    }

    @Override
    public void warn(String message) {
        warnings.add(Utf8.printable(message));
    }

    /** The report of the run, which has ended. */
    public SynthReport finish(
            Recorder.Named input, Recorder.Named output, Synthesis.Result<N> result, NetlistFigures figures) {
        // First, so that describing the circuits does not count as the driver's work.
        Report.Cost cost = facts.cost();
        return new SynthReport(
                Report.SCHEMA,
                SynthReport.COMMAND,
                facts.started(),
                MachineFacts.machine(),
                settings(),
                RunFacts.of(input),
                RunFacts.of(output),
                figures,
                new SynthReport.SynthOutcome(result.isProved(), result.isCutShort(), result.rounds()),
                cost,
                List.copyOf(rounds),
                facts.jobs(),
                List.copyOf(warnings));
    }

    private SynthReport.SynthSettings settings() {
        Duration timeLimit = options.timeLimit();
        return new SynthReport.SynthSettings(
                options.objective().name().toLowerCase(Locale.ROOT),
                options.effort().name().toLowerCase(Locale.ROOT),
                options.verify(),
                timeLimit == null ? null : timeLimit.toNanos() / 1e9,
                options.seed(),
                Utf8.printable(target.toCommandLine() + " " + options.toCommandLine()));
    }
}
