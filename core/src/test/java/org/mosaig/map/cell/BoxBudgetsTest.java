package org.mosaig.map.cell;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.box.BoxedLogic;
import org.mosaig.network.box.TimedBoxes;
import org.mosaig.sta.Constraints;
import org.mosaig.testing.RandomBoxes;
import org.mosaig.testing.Seeds;

class BoxBudgetsTest {
    private static final double LEVEL = 20;

    @Test
    void everyPieceOfLogicHasTimeForItsLevelsAndEveryBoxForItsDelays() {
        Seeds.forEach(200, seed -> {
            BoxedLogic design = RandomBoxes.of(seed);
            Aig logic = design.logic();
            TimedBoxes boxes = design.boxes();
            BoxBudgets budgets = new BoxBudgets(logic, boxes, 1);
            float period = budgets.delay(LEVEL) + seed;

            Constraints times =
                    budgets.within(Constraints.plain(logic.inputCount(), logic.outputCount(), period), period, 1);

            double[] arrivals = new double[logic.nodeCount()];
            for (int node = 1; node < arrivals.length; node++) {
                arrivals[node] = logic.isGate(node)
                        ? LEVEL
                                + Math.max(
                                        arrivals[Literal.node(logic.fanin0(node))],
                                        arrivals[Literal.node(logic.fanin1(node))])
                        : times.inputs()[node - 1].arrival();
            }
            for (int output = 0; output < logic.outputCount(); output++) {
                Constraints.Sink sink = times.outputs()[output];
                assertThat(arrivals[Literal.node(logic.output(output))]).isLessThanOrEqualTo(sink.required());
                assertThat(sink.required() <= period || output < boxes.pinCount())
                        .isTrue();
            }
            for (int input = 0; input < logic.inputCount(); input++) {
                int latest = boxes.arrival(input, pin -> (int)
                        (times.outputs()[pin].isTimed()
                                ? times.outputs()[pin].required()
                                : arrivals[Literal.node(logic.output(pin))]));
                assertThat(times.inputs()[input].arrival()).isGreaterThanOrEqualTo(latest);
            }
        });
    }
}
