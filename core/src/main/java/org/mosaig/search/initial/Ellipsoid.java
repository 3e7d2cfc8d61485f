package org.mosaig.search.initial;

/** An ellipsoid that holds all solutions of some linear inequalities, and shrinks with each one that its centre breaks. */
final class Ellipsoid {
    /** An extent below this is rounding noise. */
    private static final double FLAT = 1e-7;

    private final double[] centre;
    private final double[][] shape;
    private int dimensions;

    /** A ball around the origin. */
    Ellipsoid(int dimensions, double radius) {
        this.dimensions = dimensions;
        centre = new double[dimensions];
        shape = new double[dimensions][dimensions];
        for (int i = 0; i < dimensions; i++) {
            shape[i][i] = radius * radius;
        }
    }

    /** Not to be changed. */
    double[] centre() {
        return centre;
    }

    /** How far a coordinate can be from the centre's. */
    double extent(int axis) {
        return Math.sqrt(Math.max(0, shape[axis][axis]));
    }

    /** A new ellipsoid that holds this one's points with a certain coordinate, which is within its extent. */
    Ellipsoid slice(int axis, double value) {
        Ellipsoid slice = new Ellipsoid(centre.length, 0);
        slice.dimensions = dimensions - 1;
        double offset = value - centre[axis];
        double square = Math.max(FLAT, shape[axis][axis]);
        double scale = Math.max(0, 1 - offset * offset / square);
        for (int i = 0; i < centre.length; i++) {
            slice.centre[i] = i == axis ? value : centre[i] + shape[i][axis] * offset / square;
            for (int j = 0; j < centre.length; j++) {
                slice.shape[i][j] =
                        i == axis || j == axis ? 0 : scale * (shape[i][j] - shape[i][axis] * shape[j][axis] / square);
            }
        }
        return slice;
    }

    /**
     * Keeps the points at which a linear form is smaller than at the centre, by some excess or more.
     *
     * @return false if there are none
     */
    boolean cut(double[] form, double excess) {
        double[] direction = new double[centre.length];
        double square = 0;
        for (int i = 0; i < centre.length; i++) {
            for (int j = 0; j < centre.length; j++) {
                direction[i] += shape[i][j] * form[j];
            }
            square += direction[i] * form[i];
        }
        if (square < FLAT || excess * excess >= square) {
            return false;
        }
        double depth = excess / Math.sqrt(square);
        double n = Math.max(2, dimensions);
        double step = (1 + n * depth) / (n + 1);
        double squeeze = 2 * step / (1 + depth) / square;
        double scale = n * n * (1 - depth * depth) / (n * n - 1);
        for (int i = 0; i < centre.length; i++) {
            centre[i] -= step * direction[i] / Math.sqrt(square);
            for (int j = 0; j < centre.length; j++) {
                shape[i][j] = scale * (shape[i][j] - squeeze * (direction[i] * direction[j]));
            }
        }
        return true;
    }
}
