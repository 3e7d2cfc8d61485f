package org.mosaig.cli.tools;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mosaig.teach.explain.Explanation;
import org.mosaig.teach.explain.Explanation.Decomposition;
import org.mosaig.teach.explain.Explanation.Expansion;
import org.mosaig.teach.explain.Explanation.Formula;
import org.mosaig.teach.explain.Explanation.Kernel;
import org.mosaig.teach.explain.Explanation.Size;
import org.mosaig.teach.explain.Explanation.Variable;

/** An explanation for programs. The keys are spelled out here, so that renaming a field breaks no reader. */
final class ExplanationJson {
    private ExplanationJson() {}

    static String of(Explanation explanation) {
        ObjectNode root = new ObjectMapper().createObjectNode();
        putFormula(root, explanation.best());
        Size best = explanation.bestSize();
        root.put("gates", best == null ? null : best.gates()).put("levels", best == null ? null : best.levels());
        Size given = explanation.given();
        root.putObject("given")
                .put("literals", given.literals())
                .put("gates", given.gates())
                .put("levels", given.levels());
        putFormula(root.putObject("cover"), explanation.cover());
        putFormula(root.putObject("algebraic"), explanation.algebraicForm());
        putFormula(root.putObject("boolean"), explanation.booleanForm());
        root.put("probability", explanation.probability()).put("activity", explanation.switchingActivity());
        putVariables(root.putArray("variables"), explanation);
        ArrayNode kernels = root.putArray("kernels");
        for (Kernel kernel : explanation.kernels()) {
            kernels.addObject().put("kernel", kernel.kernel()).put("cokernel", kernel.coKernel());
        }
        putDecompositions(root, explanation);
        explanation.notes().forEach(root.putArray("notes")::add);
        return root.toPrettyString() + "\n";
    }

    private static void putFormula(ObjectNode object, @Nullable Formula formula) {
        object.put("form", formula == null ? null : formula.text())
                .put("literals", formula == null ? null : formula.literals());
    }

    private static void putVariables(ArrayNode array, Explanation explanation) {
        for (Variable variable : explanation.variables()) {
            Formula difference = variable.difference();
            array.addObject()
                    .put("name", variable.name())
                    .put("unateness", variable.unateness().name().toLowerCase(Locale.ROOT))
                    .put("difference", difference == null ? null : difference.text())
                    .put("influence", variable.influence())
                    .put("port", variable.port());
        }
    }

    private static void putDecompositions(ObjectNode root, Explanation explanation) {
        ArrayNode array = root.putArray("decompositions");
        for (Decomposition decomposition : explanation.decompositions()) {
            ObjectNode object = array.addObject();
            decomposition.bound().forEach(object.putArray("bound")::add);
            object.put("name", decomposition.name())
                    .put("inner", decomposition.inner())
                    .put("outer", decomposition.outer());
        }
        Expansion shannon = explanation.shannon();
        if (shannon == null) {
            root.putNull("shannon");
        } else {
            root.putObject("shannon")
                    .put("variable", shannon.variable())
                    .put("high", shannon.ifTrue())
                    .put("low", shannon.ifFalse());
        }
    }
}
