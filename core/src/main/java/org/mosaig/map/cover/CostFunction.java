package org.mosaig.map.cover;

/** What one match adds to the figure that covering lowers. */
@FunctionalInterface
public interface CostFunction {
    CostFunction AREA = (match, inputs) -> match.area();

    /** The cost of a match that reads these signals. */
    float cost(Match match, int[] inputs);

    /**
     * Dynamic power: each input's load times how often it switches. A trace of the area decides between equals.
     *
     * @param activities for each node, the part of all cycles in which it switches
     */
    static CostFunction power(float[] activities, Technology technology) {
        int phaseBits = technology.hasPhases() ? 1 : 0;
        float areaWeight = 1e-3f * loadPerArea(technology);
        return (match, inputs) -> {
            float power = areaWeight * match.area();
            for (int i = 0; i < match.inputCount(); i++) {
                power += match.load(i) * activities[inputs[i] >> phaseBits];
            }
            return power;
        };
    }

    /** Libraries come in any units, which their smallest inverter tells. */
    private static float loadPerArea(Technology technology) {
        for (Match inverter : technology.inverters()) {
            if (inverter.area() > 0 && inverter.load(0) > 0) {
                return inverter.load(0) / inverter.area();
            }
        }
        return 1;
    }
}
