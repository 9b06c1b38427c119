package dev.shear.fem;

import static dev.shear.api.Units.newtons;

import dev.shear.api.Force;
import dev.shear.fem.engine.MeshSnapshot;
import dev.shear.fem.material.ElementValue;
import dev.shear.fem.mesh.BeamMesh;
import dev.shear.fem.mesh.MeshAxis;
import java.util.List;
import java.util.Optional;

/**
 * Finds the shear at which inclined cracks first show. Only they make a web grow in height, and that growth, unlike the
 * strain of one element, depends neither on the mesh nor on the stirrups.
 */
final class DiagonalCracking {
    /** The growth in height, in mm, at which an observer sees a crack. Chosen on the tests of Tavio (2009). */
    private static final double VISIBLE = 0.015;

    /** How far along the beam the growth is averaged to each side, over the height. */
    private static final double REACH = 0.4;

    /** The angle to the axis from which a crack is one of bending. */
    private static final double STEEPEST = Math.PI / 3;

    /** The share of the flexural limit from which cracks fan out of a hinge, and lean with or without shear. */
    private static final double HINGE = 0.95;

    private DiagonalCracking() {}

    /** The largest shear up to that growth, interpolated between the steps; empty if a hinge or the end comes first. */
    static Optional<Force> shear(List<LoadStep> steps) {
        double largest = 0;
        double lastShear = 0;
        double lastGrowth = 0;
        for (LoadStep step : steps) {
            if (!step.isConverged()) {
                continue;
            }
            double growth = growth(step.state);
            double shear = step.shear().newtons();
            if (growth >= VISIBLE) {
                // The growth rises about exponentially with the load.
                double floor = Math.max(lastGrowth, VISIBLE / 100);
                double along = StrictMath.log(VISIBLE / floor) / StrictMath.log(growth / floor);
                return Optional.of(newtons(Math.max(largest, lastShear + along * (shear - lastShear))))
                        .filter(found -> found.dividedBy(step.beam().flexuralLimit()) < HINGE);
            }
            largest = Math.max(largest, shear);
            lastShear = shear;
            lastGrowth = growth;
        }
        return Optional.empty();
    }

    /** The most by which inclined cracks have made the beam higher, in mm. */
    private static double growth(MeshSnapshot state) {
        BeamMesh mesh = state.mesh();
        double[] growths = new double[mesh.columns()];
        for (int column = 0; column < growths.length; column++) {
            for (int row = 0; row < mesh.rows(); row++) {
                if (state.value(ElementValue.CRACK_WIDTH, column, row) > 0
                        && Math.abs(state.value(ElementValue.CRACK_ANGLE, column, row)) < STEEPEST) {
                    double top = state.rise(column, row + 1) + state.rise(column + 1, row + 1);
                    double bottom = state.rise(column, row) + state.rise(column + 1, row);
                    growths[column] += Math.max(0, top - bottom) / 2;
                }
            }
        }
        MeshAxis x = mesh.x();
        double largest = 0;
        for (int column = 0; column < growths.length; column++) {
            double from =
                    Math.max(x.start(), x.centre(column) - REACH * mesh.y().end());
            double to = Math.min(x.end(), x.centre(column) + REACH * mesh.y().end());
            double sum = 0;
            for (int near = x.cellAt(from); near <= x.cellAt(to); near++) {
                sum += growths[near] * x.overlap(near, from, to);
            }
            largest = Math.max(largest, sum / (to - from));
        }
        return largest;
    }
}
