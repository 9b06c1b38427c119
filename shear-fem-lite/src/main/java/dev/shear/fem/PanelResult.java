package dev.shear.fem;

import dev.shear.api.UnitSystem;
import dev.shear.api.drawing.Drawing;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The answer of {@link NonlinearAnalysis#runPanel}. It has no safety factor. Immutable. */
public final class PanelResult implements Serializable {
    private static final long serialVersionUID = 1;

    final NonlinearAnalysis analysis;
    final ConcretePanel panel;

    @SuppressWarnings("serial") // The JDK's immutable lists are serializable.
    private final List<PanelStep> steps;

    @SuppressWarnings("serial")
    private final List<String> assumptions;

    PanelResult(NonlinearAnalysis analysis, ConcretePanel panel, List<PanelStep> steps, List<String> assumptions) {
        this.analysis = analysis;
        this.panel = panel;
        this.steps = List.copyOf(steps);
        this.assumptions = List.copyOf(assumptions);
        if (steps.stream().noneMatch(PanelStep::isConverged)) {
            throw new IllegalStateException("no step found equilibrium, so there is no strength for the " + panel);
        }
    }

    /** The stresses at failure: the largest of any step that converged. */
    public PanelStresses strength() {
        return peak().stresses();
    }

    /** The steps in order, converged or not. */
    public List<PanelStep> steps() {
        return steps;
    }

    /** The step that set the strength. */
    public PanelStep peak() {
        return steps.stream()
                .filter(PanelStep::isConverged)
                .max(Comparator.comparingDouble(step -> step.point.factor()))
                .orElseThrow();
    }

    /** Whether the next step found equilibrium at a lower load. If not, the warnings say what the strength rests on. */
    public boolean isPeakConfirmed() {
        return steps.stream().skip(steps.indexOf(peak()) + 1L).limit(1).anyMatch(PanelStep::isConverged);
    }

    /** Reasons to doubt the strength. */
    public List<String> warnings() {
        return PanelWarnings.of(this);
    }

    /** The values that were not given, and were assumed. */
    public List<String> assumptions() {
        return assumptions;
    }

    /** The largest of the three stresses, against its own strain. */
    public Drawing drawCurve() {
        return CurveChart.draw(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PanelResult that
                && analysis.equals(that.analysis)
                && panel.equals(that.panel)
                && steps.equals(that.steps);
    }

    @Override
    public int hashCode() {
        return Objects.hash(panel, steps);
    }

    @Override
    public String toString() {
        return toString(UnitSystem.SI);
    }

    /** The strength in these units, with the warnings and the assumptions. */
    public String toString(UnitSystem units) {
        StringBuilder text = new StringBuilder((isPeakConfirmed() ? "panel strength" : "last stress in equilibrium")
                + " by " + analysis.concreteModel() + ": " + strength().toString(units));
        warnings().forEach(warning -> text.append("\n  warning: " + warning));
        assumptions.forEach(assumption -> text.append("\n  assumed: " + assumption));
        return text.toString();
    }
}
