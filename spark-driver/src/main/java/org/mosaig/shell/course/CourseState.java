package org.mosaig.shell.course;

import java.util.function.Consumer;
import org.mosaig.logic.aig.Aig;
import org.mosaig.shell.Design;
import org.mosaig.teach.course.Conversion;
import org.mosaig.teach.course.CourseNetlist;
import org.mosaig.teach.course.GateType;
import org.mosaig.teach.course.Simulation;

/**
 * A circuit as the course's commands see it.
 *
 * @param simulation the patterns since the last merge; it is copied, never continued
 */
record CourseState(CourseNetlist netlist, Stage stage, Simulation simulation) implements Design.View {
    /** The last step, which rules some next ones out. */
    enum Stage {
        PLAIN,
        STRASHED,
        SIMULATED
    }

    CourseState(CourseNetlist netlist, Stage stage) {
        this(netlist, stage, new Simulation(netlist));
    }

    @Override
    public Aig toLogic(Consumer<String> warnings) {
        int undefined = netlist.count(GateType.UNDEF);
        if (undefined > 0) {
            warnings.accept("undefined gates are taken as 0; there are " + undefined);
        }
        return Conversion.of(netlist).logic();
    }
}
