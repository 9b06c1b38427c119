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
import dev.shear.fem.material.RoundConcrete;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each expected value is worked by hand, in the comment beside it. */
class FixedCrackMembraneTest {
    private final Membrane membrane =
            new FixedCrackMembrane(RoundSites.of(0, 0, (strain, cracking) -> 0, SofteningLaw.none()));

    @ParameterizedTest(name = "β = {0}")
    @CsvSource({
        // β²/(1 + β²), and atan β − β/(1 + β²), for an fst of 10 MPa.
        "0, 0, 0",
        "0.5, 2, 0.63648",
        "-1, -5, 2.85398",
        "2, 8, 7.07149",
        "10, 9.90099, 13.72118"
    })
    void contactGivesShearAndPressure(double beta, double shear, double pressure) {
        ContactDensity contact = new ContactDensity(20_000);
        // The crack opens by 0.001. The concrete beside it adds its own elastic strain.
        contact.strain(0.001 - pressure / 20_000, 0.001 * beta + shear / 10_000, 10);
        assertThat(contact.shear()).isCloseTo(shear, within(0.001));
        assertThat(contact.pressure()).isCloseTo(pressure, within(0.001));
    }

    @Test
    void aClosedCrackIsElasticUntilItSlides() {
        ContactDensity contact = new ContactDensity(20_000);
        contact.strain(-0.0005, 0.0002, 10);
        assertThat(contact.sticks()).isTrue();
        assertThat(contact.pressure()).isCloseTo(10, within(1e-9));
        assertThat(contact.shear()).isCloseTo(2, within(1e-9));
        contact.strain(-0.001, 0.01, 10);
        assertThat(contact.shear()).isCloseTo(10, within(1e-9));
    }

    @Test
    void aWideCrackLosesContact() {
        // With 8 mm aggregate and a width of 2 mm, 1 − exp(1 − 2) is left.
        CrackRoughness roughness = new CrackRoughness(RoundConcrete.PROPERTIES, 0);
        assertThat(roughness.shearStrength(2) / roughness.shearStrength(0)).isCloseTo(0.63212, within(1e-5));
        assertThat(roughness.shearStrength(4) / roughness.shearStrength(0)).isLessThan(0.002);
    }

    @Test
    void smallAndLightAggregateSmoothTheCracks() {
        Concrete concrete = Concrete.of(mpa(27)).withAggregateSize(mm(19));
        // 3.8 x 27^(1/3), and that times (4.75/19)^0.7.
        assertThat(strength(concrete, 0)).isCloseTo(11.4, within(1e-9));
        assertThat(strength(concrete.withAggregateSize(mm(4.75)), 0))
                .isCloseTo(4.31979, within(1e-5))
                .isEqualTo(strength(concrete.withWeight(Concrete.Weight.SAND_LIGHTWEIGHT), 0));
        assertThat(strength(concrete.withAggregateSize(mm(4.75)), 1)).isCloseTo(1.7 * 11.4, within(1e-9));
    }

    private static double strength(Concrete concrete, double spread) {
        return new CrackRoughness(new FixedCracks().concrete(concrete, Working.silent()), spread).shearStrength(0);
    }

    @Test
    void aFineCrackTurnsAndAWideOneStays() {
        // These are 0.0002 and 0.002 beyond cracking, and a crack stays from 0.00025.
        strain(membrane, 0.0003, 0, 20);
        membrane.commit();
        strain(membrane, 0.0021, 0, 30);
        assertThat(normal(membrane)).isCloseTo(30, within(1e-9));
        membrane.commit();
        strain(membrane, 0.0021, 0, 40);
        assertThat(normal(membrane)).isCloseTo(30, within(1e-9));
    }

    @Test
    void aFixedCrackCarriesShearByContact() {
        strain(membrane, 0.003, 0, 0);
        membrane.commit();
        // At β = 0.5 the shear is 0.2 fst and the pressure 0.063648 fst. The fracture energy is spent at this width.
        double fst = new CrackRoughness(RoundConcrete.PROPERTIES, 0).shearStrength((0.004 - 0.0001) * 200 / 5);
        double opening = 0.004 + 0.063648 * fst / 20_000;
        membrane.strain(0.004, 0, 0.5 * opening + 0.2 * fst / 10_000, 0.004, 0, 1);
        assertThat(membrane.stressXy()).isCloseTo(0.2 * fst, within(0.001));
        assertThat(membrane.stressX()).isCloseTo(-0.063648 * fst, within(0.001));
    }

    @Test
    void cracksFormInFourDirectionsAndTheWidestGoverns() {
        strain(membrane, 0.003, 0, 10);
        membrane.commit();
        strain(membrane, 0.003, 0, 50);
        assertThat(normal(membrane)).isCloseTo(50, within(1e-9));
        membrane.commit();
        for (double crack : new double[] {10, 50, 100, 140}) {
            strain(membrane, 0.003, 0, crack + 12);
            assertThat(normal(membrane)).isCloseTo(crack, within(1e-9));
        }
    }

    @Test
    void hasMaekawasCurves() {
        // 2 K (x − εp/εc), with K = exp(−0.73 x (1 − exp(−1.25 x))) and x − εp/εc = (20/7)(1 − exp(−0.35 x)).
        DoubleUnaryOperator curve = StudyCompression.MAEKAWA.curve(mpa(25), mpa(25_000), mm(100));
        assertThat(curve.applyAsDouble(0.001)).isCloseTo(0.77426, within(1e-4));
        assertThat(curve.applyAsDouble(0.002)).isCloseTo(1.00240, within(1e-4));
        // (2 εcr/ε)^0.4 at 64 εcr is 32^−0.4.
        assertThat(StudyLaws.CrackedTension.OKAMURA.stressRatio(0.0064, 0.0001)).isCloseTo(0.25, within(1e-6));
    }
}
