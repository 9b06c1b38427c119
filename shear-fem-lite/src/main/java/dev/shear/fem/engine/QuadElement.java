package dev.shear.fem.engine;

import dev.shear.fem.formulation.Membrane;
import dev.shear.fem.material.Extremes;
import dev.shear.fem.mesh.BeamMesh;

/**
 * A four-node rectangle with one material point, and a separate stiffness for its two bending modes. While elastic it
 * is exact in pure bending. Once cracked its bending stiffness fades, so it does not lock.
 */
final class QuadElement implements FiniteElement {
    // The corners run anticlockwise from the bottom left.
    private static final double[] SIDE_X = {-1, 1, 1, -1};
    private static final double[] SIDE_Y = {-1, -1, 1, 1};

    private final Membrane membrane;
    private final int left;
    private final int right;
    private final double slopeX;
    private final double slopeY;
    private final double volume;
    private final double[] moduli = new double[9];
    private double strainX;
    private double strainY;
    private double strainXy;
    private double meanTension;
    private double barReserve;
    private double integrity;

    QuadElement(BeamMesh mesh, int column, int row, double thickness, Membrane membrane) {
        this.membrane = membrane;
        left = 2 * mesh.node(column, row);
        right = 2 * mesh.node(column + 1, row);
        slopeX = 0.5 / mesh.x().size(column);
        slopeY = 0.5 / mesh.y().size(row);
        volume = mesh.x().size(column) * mesh.y().size(row) * thickness;
    }

    Membrane membrane() {
        return membrane;
    }

    @Override
    public int[] entries() {
        return new int[] {left, left + 1, right, right + 1, right + 2, right + 3, left + 2, left + 3};
    }

    /** Finds the strain, and returns its principal tension, or zero. */
    double deform(double[] u) {
        double risingX = u[right + 2] - u[left];
        double fallingX = u[right] - u[left + 2];
        double risingY = u[right + 3] - u[left + 1];
        double fallingY = u[right + 1] - u[left + 3];
        strainX = (risingX + fallingX) * slopeX;
        strainY = (risingY - fallingY) * slopeY;
        strainXy = (risingX - fallingX) * slopeY + (risingY + fallingY) * slopeX;
        return Extremes.larger(0, Membrane.principalStrain(strainX, strainY, strainXy));
    }

    /** The vertical strain last found, or zero if that is a shortening. */
    double opening() {
        return Extremes.larger(0, strainY);
    }

    /** Finds the stress, after {@link #deform} and before {@link #resist}. */
    void stress(double meanTension, double barReserve, double integrity) {
        this.meanTension = meanTension;
        this.barReserve = barReserve;
        this.integrity = integrity;
        membrane.strain(strainX, strainY, strainXy, meanTension, barReserve, integrity);
    }

    /** Tries another displacement in the same surroundings, and adds the forces that resist it. */
    void retry(double[] u, double[] forces) {
        deform(u);
        stress(meanTension, barReserve, integrity);
        resist(u, forces);
    }

    /** Adds the stiffness of one corner with the others held: along the beam, across both directions, and upwards. */
    void addCornerStiffness(boolean onRight, boolean onTop, double[] block) {
        double[] d = moduli;
        membrane.stiffness(d);
        double x = onRight ? slopeX : -slopeX;
        double y = onTop ? slopeY : -slopeY;
        block[0] += volume * (d[0] * x * x + 2 * d[2] * x * y + d[8] * y * y) + bending(slopeX);
        block[1] += volume * (d[2] * x * x + (d[1] + d[8]) * x * y + d[5] * y * y);
        block[2] += volume * (d[8] * x * x + 2 * d[5] * x * y + d[4] * y * y) + bending(slopeY);
    }

    @Override
    public void resist(double[] u, double[] forces) {
        addForces(u, forces, 1);
    }

    /** Adds a multiple of the forces that resist the displacement last tried. */
    void addForces(double[] u, double[] forces, double factor) {
        double bendX = factor * bending(slopeX) * (u[left] - u[right] + u[right + 2] - u[left + 2]);
        double bendY = factor * bending(slopeY) * (u[left + 1] - u[right + 1] + u[right + 3] - u[left + 3]);
        double pullX = factor * volume * slopeX * membrane.stressX();
        double pullY = factor * volume * slopeY * membrane.stressY();
        double dragX = factor * volume * slopeY * membrane.stressXy();
        double dragY = factor * volume * slopeX * membrane.stressXy();
        forces[left] += -pullX - dragX + bendX;
        forces[left + 1] += -pullY - dragY + bendY;
        forces[right] += pullX - dragX - bendX;
        forces[right + 1] += -pullY + dragY - bendY;
        forces[right + 2] += pullX + dragX + bendX;
        forces[right + 3] += pullY + dragY + bendY;
        forces[left + 2] += -pullX + dragX - bendX;
        forces[left + 3] += pullY - dragY - bendY;
    }

    private double bending(double slope) {
        return membrane.bendingModulus() * volume * slope * slope * (1.0 / 3);
    }

    @Override
    public void stiffness(double[] matrix) {
        double[] d = moduli;
        membrane.stiffness(d);
        double bendX = bending(slopeX);
        double bendY = bending(slopeY);
        for (int j = 0; j < 4; j++) {
            double x = SIDE_X[j] * slopeX * volume;
            double y = SIDE_Y[j] * slopeY * volume;
            // The stresses from moving corner j along the beam (u), and upwards (v).
            double ux = d[0] * x + d[2] * y;
            double uy = d[3] * x + d[5] * y;
            double uxy = d[6] * x + d[8] * y;
            double vx = d[1] * y + d[2] * x;
            double vy = d[4] * y + d[5] * x;
            double vxy = d[7] * y + d[8] * x;
            for (int i = 0; i < 4; i++) {
                double xi = SIDE_X[i] * slopeX;
                double yi = SIDE_Y[i] * slopeY;
                double sign = (i + j) % 2 == 0 ? 1 : -1;
                int at = 16 * i + 2 * j;
                matrix[at] = xi * ux + yi * uxy + sign * bendX;
                matrix[at + 1] = xi * vx + yi * vxy;
                matrix[at + 8] = yi * uy + xi * uxy;
                matrix[at + 9] = yi * vy + xi * vxy + sign * bendY;
            }
        }
    }
}
