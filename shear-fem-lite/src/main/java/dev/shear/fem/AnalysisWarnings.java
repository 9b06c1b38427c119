package dev.shear.fem;

import dev.shear.api.Beam;
import dev.shear.api.Feature;
import dev.shear.api.Length;
import dev.shear.api.Loading;
import dev.shear.api.Stirrups;
import dev.shear.api.Working;
import dev.shear.api.text.Numbers;
import dev.shear.fem.mesh.BeamMesh;
import java.util.List;

/** The warnings of a nonlinear analysis, beyond those that every model gives. */
final class AnalysisWarnings {
    /** A residual before the peak that may have left the wrong damage behind. */
    private static final double LARGE_RESIDUAL = 0.05;

    /** The multiple of the flexural limit from which a designer should know what the capacity rests on. */
    private static final double BEYOND_BENDING = 1.05;

    private AnalysisWarnings() {}

    static void raise(NonlinearResult result, Working working) {
        ofConvergence(result, working);
        ofBeam(result.beam(), working);
        ofUnsafeRanges(result, working);
        ofBending(result, working);
        ofMesh(result.peak().state.mesh(), working);
    }

    private static void ofConvergence(NonlinearResult result, Working working) {
        List<LoadStep> steps = result.steps();
        LoadStep peak = result.peak();
        if (!result.isPeakConfirmed() && peak.number() < steps.size()) {
            working.warn("no step after the peak converged, so the capacity is the last load in equilibrium, and the"
                    + " analysis has not shown that the beam fails there");
        } else if (!result.isPeakConfirmed()) {
            working.warn("the load was still rising when the analysis stopped because " + result.ending);
        }
        if (steps.stream().anyMatch(step -> step.shear().dividedBy(peak.shear()) > 1.02)) {
            working.warn("a step that did not converge reached a higher load, which is not counted");
        }
        double worst = steps.stream()
                .limit(peak.number())
                .mapToDouble(LoadStep::residual)
                .max()
                .orElseThrow();
        if (worst > LARGE_RESIDUAL) {
            working.warn("a step before the peak did not converge, with a residual of "
                    + Numbers.significant(100 * worst, 2) + "%");
        }
    }

    private static void ofBeam(Beam beam, Working working) {
        if (beam.loading().kind() == Loading.Kind.GENERAL) {
            working.warn("the analysis has been held against tests in three- and four-point loading only");
        }
        if (beam.section().concrete().isLightweight()) {
            working.warn("the analysis allows for lightweight concrete, but has not been held against tests of it");
        }
        Length depth = beam.section().effectiveDepth();
        if (beam.section()
                .stirrups()
                .flatMap(Stirrups::spacing)
                .filter(spacing -> spacing.compareTo(depth) > 0)
                .isPresent()) {
            working.warn("the analysis has not been held against tests with stirrups more than d apart");
        }
        if (Feature.FLANGES.isIn(beam)) {
            working.warn("no test has checked how much of a flange the analysis takes to work");
        }
        if (Feature.INCLINED_STIRRUPS.isIn(beam)) {
            working.warn("no test has checked the analysis of inclined stirrups");
        }
    }

    private static void ofUnsafeRanges(NonlinearResult result, Working working) {
        Beam beam = result.beam();
        ConcreteModel model = result.analysis.concreteModel();
        if (result.analysis.lacksSoftening()) {
            working.warn(
                    "the result may be unsafe: with no softening law, struts are too strong and show no size effect");
        }
        UnsafeRange.holding(model, beam, result.capacity()).forEach(range -> working.warn(range.warning()));
        if (model == ConcreteModel.DAMAGED_PLASTICITY) {
            working.warn(
                    "damaged plasticity has a CoV of about 30% on tests, and gives many deep beams far too little");
        }
    }

    private static void ofBending(NonlinearResult result, Working working) {
        double ratio = result.capacity().dividedBy(result.beam().flexuralLimit());
        if (ratio > BEYOND_BENDING) {
            working.warn("the capacity is " + Numbers.significant(100 * (ratio - 1), 2) + "% above the flexural limit"
                    + " of plane sections, so it relies on what that limit leaves out, such as hardening of the steel,"
                    + " web steel, the width of the plates, or more compression than its stress block holds");
        }
    }

    private static void ofMesh(BeamMesh mesh, Working working) {
        if (mesh.plates().stream().anyMatch(plate -> plate.length() < mesh.elementSize())) {
            working.warn(
                    "a plate is shorter than an element, so crushing beneath it may be missed; use smaller elements");
        }
        if (mesh.rows() < 10) {
            working.warn("with fewer than 10 elements over the height the result may be unsafe");
        }
    }
}
