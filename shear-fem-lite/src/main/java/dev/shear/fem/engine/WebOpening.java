package dev.shear.fem.engine;

import dev.shear.fem.formulation.Membrane;
import dev.shear.fem.formulation.WebDamage;
import dev.shear.fem.material.ElementValue;
import dev.shear.fem.mesh.BeamMesh;
import java.util.Arrays;

/** How far the web has opened around each column of elements, and the damage that this has done to the column. */
final class WebOpening {
    /** The least share of its integrity that a column keeps in one step. It spreads a collapse over several. */
    private static final double KEPT_IN_A_STEP = 0.6;

    /** A shear stress in MPa that is as good as none. */
    private static final double NO_SHEAR = 1e-3;

    private final WebDamage damage;
    private final AxisWindows windows;
    private final double[] rowShares;
    private final double[] integrity;
    private double largest;

    WebOpening(BeamMesh mesh, WebDamage damage) {
        this.damage = damage;
        windows = new AxisWindows(mesh.x(), damage.reach());
        rowShares = new double[mesh.rows()];
        Arrays.setAll(rowShares, row -> mesh.y().size(row) / mesh.y().end());
        integrity = new double[mesh.columns()];
        Arrays.fill(integrity, 1);
    }

    /** Takes the state last tried as that of a finished step, whose damage acts from the next one. */
    void commit(QuadElement[] quads) {
        double[] opening = new double[integrity.length];
        double[] clamping = new double[integrity.length];
        double[] shear = new double[integrity.length];
        for (int column = 0; column < integrity.length; column++) {
            for (int row = 0; row < rowShares.length; row++) {
                QuadElement quad = quads[column * rowShares.length + row];
                Membrane membrane = quad.membrane();
                opening[column] += rowShares[row] * quad.opening();
                clamping[column] -= rowShares[row] * membrane.read(ElementValue.STRESS_Y);
                shear[column] += rowShares[row] * membrane.stressXy();
            }
            shear[column] = Math.abs(shear[column]);
        }
        opening = windows.means(opening);
        clamping = windows.means(clamping);
        shear = windows.means(shear);
        largest = 0;
        for (int column = 0; column < integrity.length; column++) {
            double slope = Math.max(0, clamping[column]) / (shear[column] + NO_SHEAR);
            double called = damage.integrity(opening[column], slope);
            integrity[column] = Math.max(KEPT_IN_A_STEP * integrity[column], Math.min(integrity[column], called));
            largest = Math.max(largest, opening[column]);
        }
    }

    /** The share of its stress that the damage leaves to a column's concrete. It never recovers. */
    double integrity(int column) {
        return integrity[column];
    }

    /** The largest mean opening strain of the last step. */
    double largest() {
        return largest;
    }

    /** The least integrity of any column. */
    double leastIntegrity() {
        return Arrays.stream(integrity).min().orElseThrow();
    }
}
