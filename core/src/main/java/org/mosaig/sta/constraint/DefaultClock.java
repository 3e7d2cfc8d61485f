package org.mosaig.sta.constraint;

import static org.mosaig.sta.constraint.Clocking.NO_CLOCK;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.mosaig.library.LibraryCell;
import org.mosaig.network.flat.FlatDesign;
import org.mosaig.util.text.Utf8;

/** Completes constraints that give a period and little else: {@code --period}, or a clock that is defined nowhere. */
public final class DefaultClock {
    private static final String NAME = "clock";

    private DefaultClock() {}

    /**
     * Leaves complete constraints as they are.
     *
     * @param design needs no more than its ports and registers
     * @param period in ns, in place of the shortest period, with the other clocks in proportion; or 0
     */
    public static Sdc complete(Sdc sdc, FlatDesign design, float period, Consumer<String> warnings) {
        List<SdcClock> clocks = new ArrayList<>(sdc.clocks());
        boolean isNew = clocks.isEmpty();
        if (isNew && period == 0) {
            return sdc;
        }
        if (isNew) {
            clocks.add(SdcClock.plain(NAME, period, List.of()));
        }
        int fastest = 0;
        for (int clock = 1; clock < clocks.size(); clock++) {
            fastest = clocks.get(clock).period() < clocks.get(fastest).period() ? clock : fastest;
        }
        double shortest = clocks.get(fastest).period();
        clocks.replaceAll(clock -> period == 0 ? clock : clock.scaled(period / shortest));
        List<Integer> clockPins = clockPins(design);
        boolean isVirtual = clocks.stream().allMatch(clock -> clock.sources().isEmpty());
        if (isVirtual && !clockPins.isEmpty()) {
            if (!isNew) {
                warnings.accept("no clock is defined on a port or a pin, so "
                        + Utf8.quote(clocks.get(fastest).name()) + " is taken to clock every register");
            }
            clocks.set(fastest, clocks.get(fastest).at(clockPins, null));
        }
        boolean hasMaxDelay =
                sdc.exceptions().stream().anyMatch(it -> it.kind().name().startsWith("MAX_DELAY"));
        boolean timesPorts = isNew || ((isVirtual || clockPins.isEmpty()) && !hasMaxDelay);
        Clocking old = sdc.clocking();
        return new Sdc(
                new Clocking(
                        List.copyOf(clocks), old.groups(), old.uncertainties(), old.pinLatencies(), old.gatingChecks()),
                timesPorts ? completed(sdc.inputDelays(), design, true, clocks, fastest) : sdc.inputDelays(),
                timesPorts ? completed(sdc.outputDelays(), design, false, clocks, fastest) : sdc.outputDelays(),
                sdc.exceptions(),
                sdc.disabled(),
                sdc.derates(),
                sdc.environment(),
                sdc.rules());
    }

    private static List<Integer> clockPins(FlatDesign design) {
        return IntStream.range(design.portCount(), design.pinCount())
                .filter(pin -> design.cell(design.instance(pin)).timing().isSequential()
                        && design.cell(design.instance(pin)).timing().isClock(design.cellPin(pin)))
                .boxed()
                .toList();
    }

    /** Unless a delay of these ports refers to a clock, all get the one clock, and a delay of 0 where they have none. */
    private static List<PortDelay> completed(
            List<PortDelay> given, FlatDesign design, boolean ofInputs, List<SdcClock> clocks, int clock) {
        if (given.stream().anyMatch(delay -> delay.clock() != NO_CLOCK)) {
            return given;
        }
        List<PortDelay> delays = new ArrayList<>();
        Set<Integer> done = new HashSet<>();
        clocks.forEach(each -> done.addAll(each.sources()));
        for (PortDelay delay : given) {
            done.add(delay.pin());
            delays.add(new PortDelay(delay.pin(), clock, LibraryCell.RISE, delay.delay(), false, false));
        }
        for (int port = 0; port < design.portCount(); port++) {
            if (design.isDriver(port) == ofInputs && !done.contains(port)) {
                delays.add(new PortDelay(port, clock, LibraryCell.RISE, EdgeValues.all(0), false, false));
            }
        }
        return List.copyOf(delays);
    }
}
