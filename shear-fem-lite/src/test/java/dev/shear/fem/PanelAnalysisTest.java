package dev.shear.fem;

import static dev.shear.api.Units.mm;
import static dev.shear.api.Units.mpa;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.shear.api.Concrete;
import dev.shear.api.Steel;
import dev.shear.fem.law.SofteningLaw;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PanelAnalysisTest {
    private static final Steel STEEL = Steel.of(mpa(400));
    private static final ConcretePanel PLAIN = ConcretePanel.of(Concrete.of(mpa(30)));
    private static final ConcretePanel MESH =
            PLAIN.withHorizontalBars(0.01, STEEL).withVerticalBars(0.01, STEEL);

    private static NonlinearAnalysis analysis(ConcreteModel model) {
        return NonlinearAnalysis.standard().withConcreteModel(model);
    }

    // Panels of Vecchio and Collins in pure shear, taken second-hand.
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "PV19, 19.0, 0.0179, 0.0071, 458, 299, 3.95",
        "PV20, 19.6, 0.0179, 0.0089, 460, 297, 4.26",
        "PV27, 20.5, 0.0179, 0.0179, 442, 442, 6.36"
    })
    void failsNearTheMeasuredStress(
            String id, double fc, double ratioX, double ratioY, double yieldX, double yieldY, double measured) {
        ConcretePanel panel = ConcretePanel.of(Concrete.of(mpa(fc)).withAggregateSize(mm(6)))
                .withHorizontalBars(ratioX, Steel.of(mpa(yieldX)))
                .withVerticalBars(ratioY, Steel.of(mpa(yieldY)));
        for (ConcreteModel model : ConcreteModel.values()) {
            PanelResult result = analysis(model).runPanel(panel, PanelStresses.pureShear());
            double ratio = result.strength().shear().megapascals() / measured;
            assertThat(result.isPeakConfirmed()).isTrue();
            if (model == ConcreteModel.DAMAGED_PLASTICITY) {
                assertThat(result.warnings()).anyMatch(warning -> warning.contains("35 to 50%"));
                assertThat(ratio).isBetween(0.35, 0.50);
            } else {
                assertThat(ratio).as("%s by %s", id, model).isBetween(0.91, 1.1);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void meetsTheLimitsOfPlasticTheory(ConcreteModel model) {
        NonlinearAnalysis analysis = analysis(model).withSteelHardening(0);
        PanelResult crushed = analysis.runPanel(PLAIN, PanelStresses.of(mpa(0), mpa(-7), mpa(0)));
        assertThat(crushed.strength().vertical().megapascals()).isCloseTo(-30, withinPercentage(1));
        assertThat(crushed.drawCurve().toSvg()).contains("vertical compressive stress");
        // ρ fy. Plasticity keeps a tenth of its tensile strength of 2.9 MPa.
        double left = model == ConcreteModel.DAMAGED_PLASTICITY ? 0.29 : 0;
        PanelResult pulled = analysis.runPanel(MESH, PanelStresses.of(mpa(1), mpa(0), mpa(0)));
        assertThat(pulled.strength().horizontal().megapascals()).isCloseTo(4 + left, withinPercentage(3));
    }

    @ParameterizedTest
    @EnumSource
    void dependsOnNeitherTheSizeOfTheStressesNorTheSignOfTheShear(ConcreteModel model) {
        PanelResult one = analysis(model).runPanel(MESH, PanelStresses.of(mpa(-0.5), mpa(0.2), mpa(1)));
        PanelResult other = analysis(model).runPanel(MESH, PanelStresses.of(mpa(-50), mpa(20), mpa(-100)));
        double shear = one.strength().shear().megapascals();
        assertThat(other.strength().shear().megapascals()).isCloseTo(-shear, withinPercentage(0.1));
        assertThat(one.strength().horizontal().megapascals()).isCloseTo(-0.5 * shear, within(1e-9));
        assertThat(one.peak().crackAngle().orElseThrow().degrees()).isBetween(-50.0, -20.0);
        assertThat(one.warnings()).anyMatch(warning -> warning.contains("three panels only"));
    }

    @Test
    void saysWhatAStrengthRestsOn() {
        PanelResult pulled = NonlinearAnalysis.standard().runPanel(MESH, PanelStresses.of(mpa(1), mpa(0), mpa(0)));
        assertThat(pulled.isPeakConfirmed()).isFalse();
        assertThat(pulled.toString()).contains("still rising", "hardening of the steel", "diameter of the bars");
    }

    /** Kupfer's strength is (1 + 3.65 r)/(1 + r)² times fc: 1.16 fc in equal compression, and about 1.25 fc near 2:1. */
    @ParameterizedTest
    @EnumSource
    void reachesKupfersStrengthInBiaxialCompression(ConcreteModel model) {
        for (double[] pair : new double[][] {{1, 34.9}, {0.99, 34.9}, {0.9, 35.6}, {0.5, 37.7}}) {
            PanelResult result = analysis(model).runPanel(PLAIN, PanelStresses.of(mpa(-pair[0]), mpa(-1), mpa(0)));
            assertThat(result.isPeakConfirmed()).as("%s at %s", model, pair[0]).isTrue();
            assertThat(result.strength().vertical().megapascals()).isCloseTo(-pair[1], withinPercentage(5));
        }
    }

    /** With the same steel both ways no crack carries shear, so the strength is ρ fy. */
    @ParameterizedTest
    @EnumSource(names = "DAMAGED_PLASTICITY", mode = EnumSource.Mode.EXCLUDE)
    void failsInShearAsItsSteelYields(ConcreteModel model) {
        PanelResult result = analysis(model).withSteelHardening(0).runPanel(MESH, PanelStresses.pureShear());
        assertThat(result.strength().shear().megapascals()).isCloseTo(4, withinPercentage(1));
        assertThat(result.warnings()).noneMatch(warning -> warning.contains("steel alone"));
    }

    @Test
    void warnsOfAStrengthThatTheSteelDoesNotAllow() {
        NonlinearAnalysis plasticity =
                analysis(ConcreteModel.DAMAGED_PLASTICITY).withSteelHardening(0);
        assertThat(plasticity
                        .runPanel(MESH, PanelStresses.of(mpa(1), mpa(-1), mpa(0)))
                        .warnings())
                .anyMatch(warning -> warning.contains("more than the steel alone allows"));
        assertThat(NonlinearAnalysis.standard()
                        .withSoftening(SofteningLaw.none())
                        .runPanel(MESH, PanelStresses.pureShear())
                        .warnings())
                .anyMatch(warning -> warning.contains("no softening law"));
    }

    @Test
    void refusesBadInput() {
        for (double ratio : List.of(1.79, -0.01, Double.NaN)) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> PLAIN.withVerticalBars(ratio, STEEL))
                    .withMessageContaining("between 0 and 0.1");
        }
        assertThatIllegalArgumentException().isThrownBy(() -> PLAIN.withBarDiameter(mm(0)));
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> NonlinearAnalysis.standard().runPanel(PLAIN, PanelStresses.of(mpa(0), mpa(0), mpa(0))))
                .withMessageContaining("no proportions");
        assertThatIllegalStateException()
                .isThrownBy(() -> NonlinearAnalysis.standard()
                        .withSoftening((tension, compression) -> Double.NaN)
                        .runPanel(MESH, PanelStresses.pureShear()));
    }
}
