package dev.shear.fem;

import dev.shear.api.Beam;
import dev.shear.api.Force;
import dev.shear.api.Length;
import dev.shear.api.LineLoad;
import dev.shear.api.Loading;
import dev.shear.api.PointLoad;
import dev.shear.api.Section;
import dev.shear.fem.formulation.EffectiveStirrups;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;

/**
 * The kinds of beam whose tests a concrete model often overestimates. docs/finite-elements.md and
 * docs/concrete-models.md have the figures.
 */
enum UnsafeRange {
    VERY_SHORT("a/d of 1 or less"),
    NOT_DEEP("a/d of 1.75 or more"),
    DOUBTFUL_ARCH("a/d from 1.75 to 2.75 and few or no stirrups"),
    LARGE("d over 600 mm and few or no stirrups"),
    WEAK_CONCRETE("fc of 20 MPa or less and few or no stirrups"),
    STRONG_CONCRETE("fc over 60 MPa and few or no stirrups"),
    SPREAD_LOAD("a uniform load and few or no stirrups"),
    LIGHT_STIRRUPS("a/d over 2.5 and stirrups of less than 0.6 MPa (rho_v fyv)"),
    FEW_BARS("less than 0.8% of tension steel"),
    MODERATE_BARS("less than 1.2% of tension steel"),
    STRONG_WEB("fc over 80 MPa and more than 0.6% of stirrups");

    /** The share of the reaction from which loads along the span, dead or raised, count as a uniform load. */
    private static final double MOSTLY_SPREAD = 0.25;

    private static final double ROUNDING = 1e-9;

    private final String description;

    UnsafeRange(String description) {
        this.description = description;
    }

    /** The model's ranges that hold a beam which fails at this shear. */
    static List<UnsafeRange> holding(ConcreteModel model, Beam beam, Force capacity) {
        Set<UnsafeRange> ranges = EnumSet.of(LARGE, STRONG_CONCRETE, SPREAD_LOAD, LIGHT_STIRRUPS);
        ranges.addAll(
                switch (model) {
                    case ROTATING_CRACKS -> List.of(DOUBTFUL_ARCH, FEW_BARS, STRONG_WEB);
                    case DSFM -> List.of(STRONG_WEB);
                    case FIXED_CRACKS -> List.of(VERY_SHORT, DOUBTFUL_ARCH, WEAK_CONCRETE, MODERATE_BARS, STRONG_WEB);
                    case DAMAGED_PLASTICITY -> List.of(NOT_DEEP, MODERATE_BARS);
                });
        return ranges.stream().filter(range -> range.contains(beam, capacity)).toList();
    }

    private boolean contains(Beam beam, Force capacity) {
        Section section = beam.section();
        double fc = section.concrete().strength().megapascals();
        double stirrups = EffectiveStirrups.strength(section);
        // The least stirrups of ACI 318.
        boolean few = stirrups < 0.062 * Math.sqrt(fc);
        return switch (this) {
            case VERY_SHORT -> spanRatios(beam).anyMatch(ratio -> ratio <= 1 + ROUNDING);
            case NOT_DEEP -> spanRatios(beam).anyMatch(ratio -> ratio >= 1.75);
            case DOUBTFUL_ARCH -> few && spanRatios(beam).anyMatch(ratio -> ratio >= 1.75 && ratio <= 2.75);
            case LARGE -> few && section.effectiveDepth().millimetres() > 600;
            case WEAK_CONCRETE -> few && fc <= 20;
            case STRONG_CONCRETE -> few && fc > 60;
            case SPREAD_LOAD -> few && spreadShare(beam.loading(), capacity) > MOSTLY_SPREAD;
            case LIGHT_STIRRUPS ->
                stirrups > 0 && stirrups < 0.6 && spanRatios(beam).anyMatch(ratio -> ratio > 2.5 + ROUNDING);
            case FEW_BARS -> section.reinforcementRatio() < 0.008 - ROUNDING;
            case MODERATE_BARS -> section.reinforcementRatio() < 0.012 - ROUNDING;
            case STRONG_WEB -> fc > 80 && section.stirrupRatio() > 0.006;
        };
    }

    /** The beam's a/d, and that from each support to its nearest point load, since either end may fail. */
    private static DoubleStream spanRatios(Beam beam) {
        List<PointLoad> loads = beam.loading().pointLoads();
        if (loads.isEmpty()) {
            return DoubleStream.of(beam.shearSpanRatio());
        }
        Length depth = beam.section().effectiveDepth();
        Length right = beam.loading().span().minus(loads.get(loads.size() - 1).position());
        return DoubleStream.of(beam.shearSpanRatio(), loads.get(0).position().dividedBy(depth), right.dividedBy(depth));
    }

    private static double spreadShare(Loading loading, Force capacity) {
        double halfSpan = loading.span().millimetres() / 2;
        double dead =
                halfSpan * loading.deadLoad().map(LineLoad::kilonewtonsPerMetre).orElse(0.0) / capacity.newtons();
        double raised = halfSpan
                * loading.uniformLoad().map(LineLoad::kilonewtonsPerMetre).orElse(0.0)
                / loading.withoutDeadLoad().largestShear().newtons();
        return dead + Math.max(0, 1 - dead) * raised;
    }

    String warning() {
        return "the result may be unsafe: the analysis overestimates many tests with " + description;
    }
}
