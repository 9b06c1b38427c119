package dev.shear.fem;

import dev.shear.api.Stress;
import dev.shear.api.text.Numbers;
import dev.shear.fem.ConcretePanel.PanelBars;
import dev.shear.fem.engine.PanelPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The warnings of a panel's analysis. */
final class PanelWarnings {
    /** The stress over the yield stress from which a strength is said to rest on hardening. */
    private static final double HARDENED = 1.02;

    /** The least ratio of steel in the panels that the models were held against. */
    private static final double LEAST_TESTED_RATIO = 0.007;

    /** The share of the applied tension that the concrete may carry without a warning. */
    private static final double SLIGHT = 0.02;

    private PanelWarnings() {}

    static List<String> of(PanelResult result) {
        List<String> warnings = new ArrayList<>();
        List<PanelStep> steps = result.steps();
        PanelStep peak = result.peak();
        int place = steps.indexOf(peak);
        if (place == steps.size() - 1) {
            warnings.add("the load was still rising when the analysis stopped at a strain of "
                    + Numbers.significant(PanelPath.LARGEST_STRAIN));
        } else if (!steps.get(place + 1).isConverged()) {
            warnings.add("the step after the peak did not converge, so the analysis has not shown that the panel"
                    + " fails there");
        }
        if (!steps.subList(0, place).stream().allMatch(PanelStep::isConverged)) {
            warnings.add("a step before the peak did not converge");
        }
        ConcretePanel panel = result.panel;
        double used = Math.max(
                ofYield(peak.horizontalBarStress(), panel.horizontal),
                ofYield(peak.verticalBarStress(), panel.vertical));
        if (used > HARDENED) {
            warnings.add("the strength relies on hardening of the steel, to " + Numbers.significant(100 * (used - 1), 2)
                    + "% above its yield stress");
        }
        PanelStresses stresses = peak.stresses();
        ofTension(peak, panel).ifPresent(warnings::add);
        if (result.analysis.lacksSoftening()) {
            warnings.add("the result may be unsafe: with no softening law, cracked concrete is too strong");
        }
        if (result.analysis.concreteModel() == ConcreteModel.DAMAGED_PLASTICITY
                && stresses.shear().megapascals() != 0) {
            warnings.add("damaged plasticity gives tested panels in shear only 35 to 50% of their strength");
        }
        boolean likeTests = stresses.horizontal().megapascals() == 0
                && stresses.vertical().megapascals() == 0
                && panel.concrete.strength().megapascals() <= 30
                && !panel.concrete.isLightweight()
                && isWellReinforced(panel.horizontal)
                && isWellReinforced(panel.vertical);
        if (!likeTests) {
            warnings.add("the analysis has been held against three panels only: in pure shear, of about 20 MPa, with"
                    + " 0.7% of steel or more each way");
        }
        return List.copyOf(warnings);
    }

    /** By plastic theory: what is left when the steel has taken all that it can must be a compression. */
    private static Optional<String> ofTension(PanelStep peak, ConcretePanel panel) {
        double x = peak.stresses().horizontal().megapascals();
        double y = peak.stresses().vertical().megapascals();
        double xy = peak.stresses().shear().megapascals();
        double left = majorStress(
                x - mostForce(peak.horizontalBarStress(), panel.horizontal),
                y - mostForce(peak.verticalBarStress(), panel.vertical),
                xy);
        return left > SLIGHT * majorStress(x, y, xy) && left > 1e-9
                ? Optional.of("the strength is more than the steel alone allows: it relies on a tension of "
                        + Numbers.significant(left, 2) + " MPa in the concrete")
                : Optional.empty();
    }

    private static double majorStress(double x, double y, double xy) {
        return (x + y) / 2 + StrictMath.hypot((x - y) / 2, xy);
    }

    private static double mostForce(Stress stress, @Nullable PanelBars bars) {
        return bars == null
                ? 0
                : bars.ratio()
                        * Math.max(stress.megapascals(), bars.steel().strength().megapascals());
    }

    private static double ofYield(Stress stress, @Nullable PanelBars bars) {
        return bars == null ? 0 : stress.abs().dividedBy(bars.steel().strength());
    }

    private static boolean isWellReinforced(@Nullable PanelBars bars) {
        return bars != null && bars.ratio() >= LEAST_TESTED_RATIO;
    }
}
