package dev.shear.fem.material;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** Each value is by hand, from the softening lines of Model Code 2010 and the interlock of Vecchio and Collins. */
class CrackTensionTest {
    private static final Offset<Double> ROUNDING = within(1e-5);
    private final CrackTension cracks = RoundConcrete.cracks(100, 50);

    @Test
    void aNarrowCrackIsBridgedAlongTwoLines() {
        // Widths of 0.02 and 0.1 mm, where the lines meet at Gf/ft = 0.05 mm.
        assertThat(cracks.stress(0.0003, 0.0003, 1, 0, 0)).isCloseTo(2 * (1 - 0.8 * 0.4), ROUNDING);
        assertThat(cracks.stress(0.0011, 0.0011, 1, 0, 0)).isCloseTo(2 * (0.25 - 0.05 * 2), ROUNDING);
    }

    @Test
    void aWiderElementHoldsAWiderCrack() {
        assertThat(RoundConcrete.cracks(400, 50).stress(0.0002, 0.0002, 1, 0, 0))
                .isCloseTo(2 * (1 - 0.8 * 0.8), ROUNDING);
    }

    @Test
    void aFineMeshIsNoTougher() {
        // The crack gathers the strain of 50 mm, not of the element's 10 mm.
        assertThat(RoundConcrete.cracks(10, 10).stress(0.0005, 0.0005, 1, 0, 0))
                .isCloseTo(2 * (1 - 0.8 * 0.4), ROUNDING);
    }

    @Test
    void aWideCrackPassesWhatTheSteelCanAddUpToTheTensionLaw() {
        assertThat(cracks.stress(0.01, 0.01, 1, 0, 0)).isZero();
        assertThat(cracks.stress(0.01, 0.01, 1, 0, 0.4)).isCloseTo(0.4, ROUNDING);
        assertThat(cracks.stress(0.01, 0.01, 1, 0, 5)).isCloseTo(1.8, ROUNDING);
    }

    @Test
    void anInclinedCrackAddsInterlockAtTheWidthOfTheMeanStrain() {
        // The spacing is 1/(0.8/200 + 0.6/400), so the width is 2 mm; sin 2θ is 0.96.
        assertThat(cracks.stress(0.0201, 0.0111, 0.8, 0.6, 0.1)).isCloseTo(0.1 + 0.9 / 2.31 * 0.96 * 0.96, ROUNDING);
    }

    @Test
    void inAPanelInterlockAddsNothingToTheSteel() {
        CrackTension panel = new CrackTension(
                RoundConcrete.PROPERTIES, (strain, cracking) -> 0.9, RoundConcrete.geometry(100, 50), false);
        assertThat(panel.stress(0.0201, 0.0111, 0.8, 0.6, 0.1)).isCloseTo(0.1, ROUNDING);
    }

    @Test
    void theBandIsTheChordThroughTheElement() {
        assertThat(RoundConcrete.geometry(100, 50).band(0.96, 0.28)).isCloseTo(100 / 0.96, ROUNDING);
        assertThat(RoundConcrete.geometry(100, 50).band(0.8, 0.6)).isCloseTo(50 / 0.6, ROUNDING);
    }

    @Test
    void webSteelClosesUpAndSpreadsTheCracks() {
        assertThat(CrackGeometry.spacingFor(0.004)).isCloseTo(725, ROUNDING);
        assertThat(CrackGeometry.spacingFor(0)).isInfinite();
        assertThat(CrackGeometry.spread(0.0004)).isCloseTo(0.4, ROUNDING);
        assertThat(CrackGeometry.spread(0.004)).isOne();
    }
}
