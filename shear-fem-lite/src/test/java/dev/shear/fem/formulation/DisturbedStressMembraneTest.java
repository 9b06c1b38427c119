package dev.shear.fem.formulation;

import static dev.shear.api.Units.mm;
import static dev.shear.api.Units.mpa;
import static dev.shear.fem.formulation.RoundSites.normal;
import static dev.shear.fem.formulation.RoundSites.strain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.shear.api.Concrete;
import dev.shear.api.Working;
import dev.shear.fem.law.SofteningLaw;
import dev.shear.fem.material.ConcreteParameters;
import dev.shear.fem.material.ElementValue;
import dev.shear.fem.material.StrainAxes;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each expected value is worked by hand, in the comment beside it. */
class DisturbedStressMembraneTest {
    private static Membrane membrane(double ratioX, double ratioY, double tensionRatio) {
        return new DisturbedStressMembrane(
                RoundSites.of(ratioX, ratioY, (strain, cracking) -> tensionRatio, SofteningLaw.none()));
    }

    @Test
    void isElasticWithPoissonsRatioBeforeItCracks() {
        Membrane membrane = membrane(0, 0, 0);
        membrane.strain(5e-5, 0, 0, 5e-5, 0, 1);
        // 20,000 × 0.00005 / (1 − 0.15²), and 0.15 of that.
        assertThat(membrane.stressX()).isCloseTo(1.02302, within(1e-5));
        assertThat(membrane.stressY()).isCloseTo(0.15345, within(1e-5));
        // G = 20,000 / 2.3.
        membrane.strain(0, 0, 1e-4, 5e-5, 0, 1);
        assertThat(membrane.stressXy()).isCloseTo(0.86957, within(1e-5));
    }

    @ParameterizedTest(name = "steel {0} and {1}")
    @CsvSource({"0, 0, 10", "0.01, 0, 7.5", "0, 0.01, 7.5", "0.01, 0.01, 5"})
    void theStressHoldsStillAndThenTrailsByTheLag(double ratioX, double ratioY, double lag) {
        // The cracks are too wide to carry tension, so no local stress makes them slip.
        Membrane membrane = membrane(ratioX, ratioY, 0);
        strain(membrane, 0.004, -0.0005, 45);
        membrane.commit();
        strain(membrane, 0.004, -0.0005, 49);
        assertThat(normal(membrane)).isCloseTo(45, within(1e-9));
        strain(membrane, 0.004, -0.0005, 65);
        assertThat(normal(membrane)).isCloseTo(65 - lag, within(1e-9));
        // The concrete is left with the strain along its own axis: the centre of Mohr's circle less r cos 2Δ.
        double strut = 20_000 * (0.00175 - 0.00225 * Math.cos(Math.toRadians(2 * lag)));
        assertThat(membrane.read(ElementValue.STRESS_X) + membrane.read(ElementValue.STRESS_Y))
                .isCloseTo(strut, within(1e-9));
        // The steel follows the whole strain.
        double alongX = 0.00175 + 0.00225 * Math.cos(Math.toRadians(130));
        assertThat(membrane.read(ElementValue.WEB_BAR_STRESS))
                .isCloseTo(ratioX > 0 ? 200_000 * alongX : 0, within(1e-6));
    }

    @Test
    void localStressesMakeANewCrackSlip() {
        // A tension of 1 MPa across a crack at 45° with steel one way needs vci = 1 MPa. The cracks are 188.56 mm
        // apart and 0.3771 mm wide, so Walraven's stiffness is 12.248 MPa/mm. sin 2Δ = 1/(12.248 × 188.56 × 0.0022).
        Membrane membrane = membrane(0.01, 0, 0.5);
        strain(membrane, 0.002, -0.0002, 45);
        assertThat(normal(membrane)).isCloseTo(45 - 5.675, within(0.002));
    }

    @ParameterizedTest
    @CsvSource({
        // Both elastic: the steels add 2 and 1 MPa, as their ratios, and vci is half of the difference.
        "0.001, 0.001, 0.5",
        // The vertical steel has yielded, so the horizontal adds 3 MPa.
        "0.001, 0.003, 1.5",
        // The horizontal steel has 0.4 MPa to spare, so the vertical adds 2.6 MPa.
        "0.0024, 0.001, -1.1"
    })
    void theSteelAtACrackSetsTheShearOnIt(double strainX, double strainY, double shear) {
        MembraneSite site = RoundSites.of(0.02, 0.01, (strain, cracking) -> 0, SofteningLaw.none());
        site.webBars().strain(strainX, strainY, 0);
        site.stirrups().strain(strainX, strainY, 0);
        StrainAxes crack = new StrainAxes();
        crack.alignWith(0, 0, 0.001);
        assertThat(new CrackSlip(site).shearOnCrack(crack, 1.5, 0)).isCloseTo(shear, within(1e-9));
    }

    @Test
    void theLargerSlipGoverns() {
        assertThat(CrackSlip.governing(0.1, 0.3)).isEqualTo(0.3);
        assertThat(CrackSlip.governing(-0.2, -0.1)).isEqualTo(-0.2);
    }

    @Test
    void bondStiffensTheConcreteAsBentzHasIt() {
        // 1/m = 4 × 0.01/10, so the stress is 2/(1 + √(2.2 × 250 × 0.001)). The steel has 3 MPa to spare.
        Membrane membrane = membrane(0.01, 0, 1);
        strain(membrane, 0.001, 0, 0);
        assertThat(membrane.read(ElementValue.STRESS_X)).isCloseTo(1.14836, within(1e-5));
    }

    @Test
    void aStrutSoftensByTheRatioOfTheStrains() {
        // 1/(1 + 0.55 × 0.35 × (5 − 0.28)^0.8) = 0.60018. At a shortening of 0.00075 the softened curve is at its peak.
        Membrane membrane = new DisturbedStressMembrane(
                RoundSites.of(0, 0, (strain, cracking) -> 0, StudyLaws.StrutSoftening.STRAIN_RATIO, false));
        strain(membrane, 0.004, -0.0008, 0);
        assertThat(membrane.stressY()).isCloseTo(-25 * 0.60018, within(0.001));
    }

    @Test
    void takesTheDefaultsOfMudesirsTable() {
        // His table 4-2, beam B24.
        Formulation dsfm = new DisturbedStressField();
        ConcreteParameters concrete = dsfm.concrete(Concrete.of(mpa(26.55)), Working.silent());
        assertThat(concrete.modulus()).isCloseTo(28_339.68, within(0.01));
        assertThat(concrete.crackingStress()).isCloseTo(1.70, within(0.005));
        DoubleUnaryOperator curve = dsfm.laws().compression().curve(mpa(26.55), mpa(28_339.68), mm(20));
        assertThat(curve.applyAsDouble(0.0018386)).isCloseTo(1, within(1e-8));
        assertThat(curve.applyAsDouble(0.0018386 / 2)).isCloseTo(0.75, within(0.01));
    }
}
