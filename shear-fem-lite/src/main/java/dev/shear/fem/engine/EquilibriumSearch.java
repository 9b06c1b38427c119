package dev.shear.fem.engine;

import java.util.concurrent.CancellationException;

/**
 * Finds the load and the shape that balance at a given displacement of the loads. It uses a positive stiffness with
 * BFGS updates and a line search, and then moves the worst nodes alone. All of those go downhill in energy, so they settle
 * on stable states. It allocates nothing.
 */
public final class EquilibriumSearch {
    /** The largest residual that counts as equilibrium. */
    public static final double TOLERANCE = 0.005;

    private static final int MOST_ITERATIONS = 60;

    /** The iterations between factorisations, and so the most updates that are remembered. */
    private static final int MEMORY = 14;

    /** The iterations after which a factor is too old to start a step with. */
    private static final int STALE = 10;

    /** The iterations after which a shear under the floor is believed. */
    private static final int PATIENCE = 6;

    /** How steeply the energy may rise at the end of a move, over how steeply it fell at the start. */
    private static final double OVERSHOOT = 0.6;

    private final BeamStructure structure;
    private double[] loads;
    private double deadShear;
    private final double[] forces;
    private final double[] formerForces;
    private final double[] direction;

    /** The displacements that the loads give, by the last factorisation. */
    private final double[] compliance;

    private final double[][] moves;
    private final double[][] forceChanges;
    private final double[] curvatures = new double[MEMORY];
    private final double[] weights = new double[MEMORY];
    private int remembered;
    private int sinceFactorised;
    private double flexibility;
    private double shear;
    private double residual;

    EquilibriumSearch(BeamStructure structure) {
        this.structure = structure;
        loads = structure.liveLoads();
        forces = new double[loads.length];
        formerForces = new double[loads.length];
        direction = new double[loads.length];
        compliance = new double[loads.length];
        moves = new double[MEMORY][loads.length];
        forceChanges = new double[MEMORY][loads.length];
    }

    /** Sets the loads that are raised, whose larger reaction is 1 N, and the reaction of the dead load that stays. */
    void load(double[] raised, double constantShear) {
        loads = raised;
        deadShear = constantShear;
        sinceFactorised = MEMORY;
    }

    /** The larger reaction, after {@link #seek}. */
    double shear() {
        return shear;
    }

    /** The root sum of squares of the unbalanced forces, over the largest shear so far. */
    double residual() {
        return residual;
    }

    /**
     * Improves the displacements in place, keeping the work-weighted displacement of the loads as it is.
     *
     * @param floor the shear under which the search is given up
     * @return whether they are in equilibrium, at no less than the floor
     */
    boolean seek(double[] displacements, double largestShear, double floor) {
        resist(displacements);
        remembered = 0;
        for (int iteration = 0; ; iteration++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the finite element analysis was interrupted");
            }
            if (sinceFactorised >= MEMORY || (iteration == 0 && sinceFactorised >= STALE)) {
                factorise();
            }
            double raised = dot(compliance, forces) / flexibility;
            shear = raised + deadShear;
            System.arraycopy(forces, 0, direction, 0, forces.length);
            add(-raised, loads, direction);
            double unbalanced = Math.sqrt(dot(direction, direction));
            residual = unbalanced / Math.max(Math.abs(shear), largestShear);
            if (residual <= TOLERANCE && iteration > 0) {
                return shear >= floor;
            }
            if (iteration == MOST_ITERATIONS || (floor > 0 && shear < floor && iteration >= PATIENCE)) {
                return false;
            }
            sinceFactorised++;
            turnResidualIntoCorrection();
            searchLine(displacements);
            // While the dead load is being raised every node carries some, and none may move alone.
            if (loads == structure.liveLoads()) {
                structure.relax(displacements, forces, unbalanced);
            }
        }
    }

    private void factorise() {
        structure.factorise();
        System.arraycopy(loads, 0, compliance, 0, loads.length);
        structure.solve(compliance);
        flexibility = dot(loads, compliance);
        remembered = 0;
        sinceFactorised = 0;
    }

    /** The two loops of limited-memory BFGS, around a solve that leaves the loads where they are. */
    private void turnResidualIntoCorrection() {
        for (int i = remembered - 1; i >= 0; i--) {
            weights[i] = dot(moves[i], direction) / curvatures[i];
            add(-weights[i], forceChanges[i], direction);
        }
        structure.solve(direction);
        add(-dot(loads, direction) / flexibility, compliance, direction);
        for (int i = 0; i < remembered; i++) {
            add(weights[i] - dot(forceChanges[i], direction) / curvatures[i], moves[i], direction);
        }
    }

    private void searchLine(double[] displacements) {
        System.arraycopy(forces, 0, formerForces, 0, forces.length);
        double firstSlope = dot(direction, forces);
        double length = 1;
        double slope = move(displacements, length);
        for (int cut = 0; cut < 3 && firstSlope > 0 && slope < -OVERSHOOT * firstSlope; cut++) {
            double shorter = length * Math.max(0.1, firstSlope / (firstSlope - slope));
            slope = move(displacements, shorter - length);
            length = shorter;
        }
        if (firstSlope > 0 && slope < 0.95 * firstSlope) {
            for (int i = 0; i < forces.length; i++) {
                moves[remembered][i] = -length * direction[i];
                forceChanges[remembered][i] = forces[i] - formerForces[i];
            }
            curvatures[remembered++] = length * (firstSlope - slope);
        }
    }

    /** Moves against the direction, and returns how steeply the energy still falls. */
    private double move(double[] displacements, double length) {
        add(-length, direction, displacements);
        resist(displacements);
        return dot(direction, forces);
    }

    /** Finds the forces that are left for the raised loads to balance. */
    private void resist(double[] displacements) {
        structure.resist(displacements, forces);
        if (deadShear > 0) {
            add(-deadShear, structure.deadLoads(), forces);
        }
    }

    /** Both vectors have two entries a node. Two sums keep the processor's adders busy. */
    static double dot(double[] a, double[] b) {
        double along = 0;
        double up = 0;
        for (int i = 0; i < a.length; i += 2) {
            along += a[i] * b[i];
            up += a[i + 1] * b[i + 1];
        }
        return along + up;
    }

    private static void add(double factor, double[] source, double[] target) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * source[i];
        }
    }
}
