package dev.shear.fem.engine;

import dev.shear.fem.formulation.MeshMaterials;
import dev.shear.fem.material.ConcreteParameters;
import dev.shear.fem.mesh.BeamMesh;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Pushes the loads down step by step, from first cracking to beyond the peak. Each step adds a share of the
 * displacement so far, so no scale has to be guessed. A dead load goes on first, and then stays.
 */
public final class LoadPath {
    private static final int MOST_STEPS = 250;

    /** The growth between the steps that are handed over, if the materials ask for smaller ones. */
    private static final double EVEN_STEP = 0.04;

    /** How often a step may lock in its cracks and try again, which lets a sudden crack run its course. */
    private static final int MOST_RETRIES = 6;

    private final BeamStructure structure;
    private final EquilibriumSearch equilibrium;
    private final FirstCrack start;
    private final PathJudge judge;
    private final StepSizes sizes = new StepSizes();
    private final double deadShear;
    private final double fixedGrowth;
    private final double[] displacements;
    private final double[] settled;

    /** How the displacements would go on growing as in the last step, for each unit of growth. */
    private final double[] trend;

    private boolean raisingDeadLoad;

    /** Finds the load at which the first element cracks, which is the first step. */
    public LoadPath(BeamMesh mesh, MeshMaterials materials, ConcreteParameters concrete) {
        structure = new BeamStructure(mesh, materials);
        start = new FirstCrack(mesh, structure, concrete);
        judge = new PathJudge(mesh, start.shear);
        deadShear = mesh.deadShear();
        fixedGrowth = materials.stepGrowth();
        equilibrium = new EquilibriumSearch(structure);
        raisingDeadLoad = start.underDeadLoad;
        equilibrium.load(
                raisingDeadLoad ? structure.deadLoads() : structure.liveLoads(), raisingDeadLoad ? 0 : deadShear);
        settled = start.displacements;
        displacements = settled.clone();
        trend = settled.clone();
    }

    /** The shear at which the elastic stress at the soffit reaches the tensile strength. */
    public double flexuralCracking() {
        return start.flexuralCracking;
    }

    /** Runs the analysis once, and hands over each step as it is done. */
    public PathEnding follow(Consumer<PathPoint> steps) {
        equilibrium.seek(displacements, 0, 0);
        for (int step = 0; step < MOST_STEPS; step++) {
            if (step > 0) {
                settle(fixedGrowth > 0 ? advanceEvenly() : advance());
            }
            structure.commit();
            PathPoint point =
                    new PathPoint(structure.snapshot(displacements), equilibrium.shear(), equilibrium.residual());
            steps.accept(point);
            Optional<PathEnding> ending = judge.after(point, structure.web().leastIntegrity());
            if (ending.isPresent()) {
                return ending.get();
            }
            sizes.plan(point.shear(), judge.peakShear(), structure.web().largest());
        }
        return PathEnding.STEP_LIMIT;
    }

    /** Takes a step, and returns its growth. */
    private double advance() {
        while (sizes.isTrial()) {
            if (attempt(sizes.growth(), sizes.floor())) {
                return sizes.growth();
            }
            sizes.halve();
        }
        boolean converged = attempt(sizes.growth(), 0);
        for (int retry = 0; retry < MOST_RETRIES && !converged; retry++) {
            structure.commitMaterials();
            converged = equilibrium.seek(displacements, judge.peakShear(), 0);
        }
        return sizes.growth();
    }

    /** Takes a step as several small ones of one size. It ends early if equilibrium is lost, so that this is seen. */
    private double advanceEvenly() {
        for (int small = 1; ; small++) {
            boolean converged = attempt(fixedGrowth, 0);
            if (!converged || small * fixedGrowth >= EVEN_STEP) {
                return fixedGrowth;
            }
            settle(fixedGrowth);
            structure.commit();
        }
    }

    /** Tries a step from the settled state. Returns whether it found equilibrium at no less than the floor. */
    private boolean attempt(double growth, double floor) {
        // The shape of a sudden crack is no guide to the next step.
        double[] guide = sizes.isRising() ? trend : settled;
        for (int i = 0; i < settled.length; i++) {
            displacements[i] = settled[i] + growth * guide[i];
        }
        boolean converged = equilibrium.seek(displacements, judge.peakShear(), floor);
        if (raisingDeadLoad && converged && equilibrium.shear() >= deadShear) {
            raisingDeadLoad = false;
            equilibrium.load(structure.liveLoads(), deadShear);
            return equilibrium.seek(displacements, judge.peakShear(), floor);
        }
        return converged;
    }

    private void settle(double growth) {
        for (int i = 0; i < settled.length; i++) {
            trend[i] = (displacements[i] - settled[i]) * (1 + growth) / growth;
            settled[i] = displacements[i];
        }
    }
}
