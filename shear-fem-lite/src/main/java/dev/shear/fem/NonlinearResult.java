package dev.shear.fem;

import static dev.shear.api.Units.mm;
import static dev.shear.api.Units.newtons;

import dev.shear.api.Beam;
import dev.shear.api.Force;
import dev.shear.api.Length;
import dev.shear.api.Mechanism;
import dev.shear.api.Prediction;
import dev.shear.api.UnitSystem;
import dev.shear.api.drawing.Drawing;
import dev.shear.fem.engine.PathEnding;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The answer of a {@link NonlinearAnalysis}. It has no safety factor. Immutable. */
public final class NonlinearResult implements Serializable {
    private static final long serialVersionUID = 1;

    final NonlinearAnalysis analysis;
    final PathEnding ending;

    @SuppressWarnings("serial") // The JDK's immutable lists are serializable.
    private final List<LoadStep> steps;

    private final double flexuralCracking;

    NonlinearResult(NonlinearAnalysis analysis, List<LoadStep> steps, PathEnding ending, double flexuralCracking) {
        this.analysis = analysis;
        this.steps = List.copyOf(steps);
        this.ending = ending;
        this.flexuralCracking = flexuralCracking;
        if (steps.stream().noneMatch(LoadStep::isConverged)) {
            throw new IllegalStateException("no step found equilibrium, so there is no capacity for: " + beam());
        }
    }

    /** The beam that was analysed. */
    public Beam beam() {
        return steps.get(0).beam();
    }

    /** The shear force at failure: the largest of any step that converged. It is not the total load. */
    public Force capacity() {
        return peak().shear();
    }

    /** Every step in order, converged or not. Their shears and deflections are the load-deflection curve. */
    public List<LoadStep> steps() {
        return steps;
    }

    /** The step that set the capacity. */
    public LoadStep peak() {
        return steps.stream()
                .filter(LoadStep::isConverged)
                .max(Comparator.comparing(LoadStep::shear))
                .orElseThrow();
    }

    /** The last step that converged. It lies past the peak if {@link #isPeakConfirmed}. */
    public LoadStep last() {
        return steps.stream()
                .filter(LoadStep::isConverged)
                .reduce((first, second) -> second)
                .orElseThrow();
    }

    /** The first step in equilibrium that has lost a tenth of the peak load, or else the last. It shows what failed. */
    public LoadStep failure() {
        LoadStep peak = peak();
        return steps.stream()
                .skip(peak.number())
                .filter(step -> step.isConverged() && step.shear().dividedBy(peak.shear()) <= 0.9)
                .findFirst()
                .orElseGet(this::last);
    }

    /**
     * The deflection at which the shear first comes within 3% of the capacity. Where the curve is level, a small change
     * in the beam can move the peak far along it, and hardly moves this.
     */
    public Length deflectionNearCapacity() {
        double wanted = 0.97 * capacity().newtons();
        double shear = 0;
        double deflection = 0;
        for (LoadStep step : steps.stream().filter(LoadStep::isConverged).toList()) {
            if (step.shear().newtons() >= wanted) {
                double along = (wanted - shear) / (step.shear().newtons() - shear);
                return mm(deflection + along * (step.deflection().millimetres() - deflection));
            }
            shear = step.shear().newtons();
            deflection = step.deflection().millimetres();
        }
        return peak().deflection();
    }

    /** Whether a later step found equilibrium at a lower load. If not, the warnings say what the capacity rests on. */
    public boolean isPeakConfirmed() {
        return last().number() > peak().number();
    }

    /** The shear at which the elastic stress at the soffit reaches the tensile strength; empty if failure is first. */
    public Optional<Force> flexuralCracking() {
        return Optional.of(newtons(flexuralCracking)).filter(shear -> shear.compareTo(capacity()) <= 0);
    }

    /** The shear at which inclined cracks would first be seen, which is not when one runs. It is empty if none forms below 95% of the flexural limit. */
    public Optional<Force> diagonalCracking() {
        return DiagonalCracking.shear(steps);
    }

    /** What failed; {@link Mechanism#UNSPECIFIED} if nothing had when the analysis stopped. */
    public Mechanism mechanism() {
        return FailureMode.of(this);
    }

    /** Reasons to doubt the capacity, such as poor convergence or a beam outside the range that was checked. */
    public List<String> warnings() {
        return toPrediction().warnings();
    }

    /** The capacity as any model gives it, with its assumptions and explanation. */
    public Prediction toPrediction() {
        return Prediction.of(analysis.info(), beam(), (unused, working) -> AnalysisSheet.give(this, working));
    }

    /** The cracks of the {@link #failure} step. At the peak, the crack that fails a slender beam has yet to run. */
    public Drawing drawCracks() {
        return failure().drawCracks();
    }

    /** The load-deflection curve. */
    public Drawing drawCurve() {
        return CurveChart.draw(steps, peak());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NonlinearResult that && analysis.equals(that.analysis) && steps.equals(that.steps);
    }

    @Override
    public int hashCode() {
        return steps.hashCode();
    }

    @Override
    public String toString() {
        return toString(UnitSystem.SI);
    }

    /** The capacity, the warnings, the deflection and the cracking loads, in these units. */
    public String toString(UnitSystem units) {
        return toPrediction().toString(units) + "\n  deflection at the peak: "
                + peak().deflection().toString(units)
                + flexuralCracking()
                        .map(shear -> "\n  flexural cracking: " + shear.toString(units))
                        .orElse("")
                + diagonalCracking()
                        .map(shear -> "\n  diagonal cracking: " + shear.toString(units))
                        .orElse("")
                + "\n  " + AnalysisSheet.convergence(this);
    }
}
