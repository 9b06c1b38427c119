package dev.shear.fem.formulation;

import static dev.shear.api.Units.mpa;
import static dev.shear.fem.material.ElementValue.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.shear.api.Steel;
import dev.shear.fem.material.BarBond;
import dev.shear.fem.material.CrushingCurve;
import dev.shear.fem.material.ElementValue;
import dev.shear.fem.material.MaterialLaws;
import dev.shear.fem.material.RoundConcrete;
import dev.shear.fem.material.SmearedSteel;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** States worked by hand on the principal axes, and turned to those of the beam by Mohr's circle. */
class RotatingCrackMembraneTest {
    private static final Offset<Double> ROUNDING = within(1e-5);
    private static final double COS = 0.8;
    private static final double SIN = 0.6;

    // The cracked web of crackedWeb(). Its steel is at 324.8 and 95.2 MPa, and its cracks are 0.003/0.0055 mm wide.
    private static final double RESERVE = (0.05 + 0.002 * 175.2) * COS * COS + 0.0005 * 404.8 * SIN * SIN;
    private static final double TENSION = RESERVE + 0.9 / (0.31 + 0.003 / 0.0055) * 0.96 * 0.96;
    // With half the stirrups that would spread the cracks, 2.4 x 1.5 x 0.0056 / (1 + 0.5 x 0.0056 / 0.002) softens it.
    private static final double COMPRESSION = -20 / (1 + 100 * 0.0084);

    @Test
    void aCrackedWebAddsItsSteelToTheConcrete() {
        Membrane web = crackedWeb();
        double x = TENSION * COS * COS + COMPRESSION * SIN * SIN;
        double y = TENSION * SIN * SIN + COMPRESSION * COS * COS;
        assertThat(web.read(STRESS_X)).isCloseTo(x, ROUNDING);
        assertThat(web.read(STRESS_Y)).isCloseTo(y, ROUNDING);
        assertThat(web.read(STRESS_XY)).isCloseTo((TENSION - COMPRESSION) * SIN * COS, ROUNDING);
        assertThat(web.read(WEB_BAR_STRESS)).isCloseTo(324.8, ROUNDING);
        assertThat(web.read(STIRRUP_STRESS)).isCloseTo(95.2, ROUNDING);
        assertThat(web.stressX()).isCloseTo(x + 0.002 * 324.8, ROUNDING);
        assertThat(web.stressY()).isCloseTo(y + 0.0005 * 95.2, ROUNDING);
    }

    @Test
    void aCrackLiesAcrossTheTensionAndTakesUpWhatIsNotElastic() {
        Membrane web = crackedWeb();
        assertThat(web.read(STRAIN)).isCloseTo(0.0031, within(1e-12));
        assertThat(web.read(CRACK_ANGLE)).isCloseTo(Math.asin(SIN) - Math.PI / 2, ROUNDING);
        assertThat(web.read(CRACK_WIDTH)).isCloseTo((0.0031 - TENSION / 20_000) * 50 / SIN, ROUNDING);
        assertThat(web.read(TENSION_DAMAGE)).isCloseTo(1 - TENSION / 2, ROUNDING);
        assertThat(web.read(COMPRESSION_DAMAGE)).isZero();
    }

    @Test
    void aSteepCrackCrossesTheWidthOfItsElement() {
        Membrane plain = plain(1);
        strain(plain, 0.01, 0, 0.96, 0.28, 0.01, 5);
        assertThat(plain.read(CRACK_WIDTH)).isCloseTo((0.01 - 1.8 / 20_000) * 100 / 0.96, ROUNDING);
    }

    @Test
    void theStiffnessIsThatOfThePrincipalAxesTurnedToTheBeam() {
        // An opening crack iterates with 0.3 of its secant. The compression is linear, so its tangent is its secant.
        double[] principal = {0.3 * TENSION / 0.0031, COMPRESSION / -0.001, (TENSION - COMPRESSION) / (2 * 0.0041)};
        double[][] turn = {
            {COS * COS, SIN * SIN, SIN * COS},
            {SIN * SIN, COS * COS, -SIN * COS},
            {-2 * SIN * COS, 2 * SIN * COS, COS * COS - SIN * SIN}
        };
        double[] expected = {0.002 * 200_000, 0, 0, 0, 0.0005 * 200_000, 0, 0, 0, 0};
        for (int entry = 0; entry < 9; entry++) {
            for (int k = 0; k < 3; k++) {
                expected[entry] += turn[k][entry / 3] * principal[k] * turn[k][entry % 3];
            }
        }
        assertThat(stiffness(crackedWeb())).containsExactly(expected, within(0.01));
    }

    @Test
    void unstrainedConcreteIsIsotropicWithNoPoissonEffect() {
        Membrane plain = plain(1);
        plain.strain(0, 0, 0, 0, 0, 1);
        assertThat(stiffness(plain)).containsExactly(new double[] {20_000, 0, 0, 0, 20_000, 0, 0, 0, 10_000}, ROUNDING);
    }

    @Test
    void uncrackedConcreteShowsNoCrack() {
        Membrane plain = plain(1);
        strain(plain, 0.0001, 0.00005, 1, 0, 0.0001, 0);
        assertThat(plain.stressX()).isCloseTo(2, ROUNDING);
        assertThat(plain.stressY()).isCloseTo(1, ROUNDING);
        assertThat(plain.read(CRACK_WIDTH)).isZero();
        assertThat(plain.read(CRACK_ANGLE)).isZero();
        assertThat(plain.read(TENSION_DAMAGE)).isZero();
    }

    @Test
    void anOpenCrackKeepsALittleStiffnessButNoStress() {
        Membrane plain = plain(1);
        plain.strain(0.01, 0, 0, 0.01, 0, 1);
        assertThat(plain.stressX()).isZero();
        assertThat(stiffness(plain)[0]).isCloseTo(3e-4 * 20_000, ROUNDING);
        assertThat(plain.bendingModulus()).isCloseTo(0.04 * 20_000, ROUNDING);
    }

    @Test
    void cracksBothWaysUnloadTowardsTheOrigin() {
        Membrane plain = plain(1);
        // Widths of 0.2 and 0.04 mm, which are bridged by 0.1 and 0.72 MPa.
        plain.strain(0.0021, 0.0009, 0, 0.0021, 0, 1);
        plain.commit();
        plain.strain(0.00105, 0.000225, 0, 0.00105, 0, 1);
        assertThat(plain.stressX()).isCloseTo(0.1 / 2, ROUNDING);
        assertThat(plain.stressY()).isCloseTo(0.72 / 4, ROUNDING);
        assertThat(plain.read(TENSION_DAMAGE)).isCloseTo(0.95, ROUNDING);
    }

    @Test
    void aClosedCrackCarriesCompressionButStaysSoftInBending() {
        Membrane plain = plain(1);
        plain.strain(0.0005, 0, 0, 0.0005, 0, 1);
        plain.commit();
        plain.strain(-0.0001, -0.0002, 0, 0, 0, 1);
        assertThat(plain.stressX()).isCloseTo(-2, ROUNDING);
        assertThat(plain.read(CRACK_WIDTH)).isZero();
        assertThat(plain.read(TENSION_DAMAGE)).isZero();
        assertThat(plain.bendingModulus()).isCloseTo(0.72 / 0.0005, within(0.01));
    }

    @Test
    void stirrupsFadeTheBendingOfDamagedConcreteOnly() {
        Membrane web = reinforced();
        web.strain(0.00005, 0, 0, 0.00005, 0, 1);
        assertThat(web.bendingModulus()).isCloseTo(20_000, ROUNDING);
        // At the peak, the secant is 25/0.002, or 0.625 of the modulus. Half the stirrups fade half of it.
        web.strain(-0.002, 0, 0, 0, 0, 1);
        assertThat(web.bendingModulus()).isCloseTo(12_500 * (1 + Math.pow(0.625, 7)) / 2, within(0.01));
    }

    @Test
    void crushedConcreteUnloadsTowardsTheOrigin() {
        Membrane plain = plain(1);
        plain.strain(-0.006, 0, 0, 0, 0, 1);
        assertThat(plain.stressX()).isCloseTo(-15, ROUNDING);
        assertThat(plain.read(COMPRESSION_DAMAGE)).isCloseTo(0.4, ROUNDING);
        plain.commit();
        plain.strain(-0.002, 0, 0, 0, 0, 1);
        assertThat(plain.stressX()).isCloseTo(-5, ROUNDING);
        assertThat(plain.read(COMPRESSION_DAMAGE)).isCloseTo(0.4, ROUNDING);
    }

    @Test
    void aPlateAndASecondCompressionStretchTheCurve() {
        Membrane confined = plain(1.5);
        confined.strain(-0.006, -0.003, 0, 0, 0, 1);
        // Kupfer's gain at a ratio of one half.
        double gain = 1.5 * (1 + 3.65 / 2) / 2.25;
        double lost = 100 * (0.006 / gain - 0.002);
        assertThat(confined.stressX()).isCloseTo(-25 * gain * (1 - lost), ROUNDING);
        assertThat(confined.stressY()).isCloseTo(-25 * gain, ROUNDING);
        assertThat(confined.read(COMPRESSION_DAMAGE)).isCloseTo(lost, ROUNDING);
    }

    @Test
    void webSteelRemembersThatItYielded() {
        Membrane web = reinforced();
        web.strain(0.004, 0.003, 0, 0.004, 0, 1);
        web.commit();
        web.strain(0.002, 0.002, 0, 0.002, 0, 1);
        assertThat(web.read(WEB_BAR_STRESS)).isCloseTo(100, ROUNDING);
        assertThat(web.read(STIRRUP_STRESS)).isCloseTo(300, ROUNDING);
    }

    @Test
    void webDamageWeakensTheConcreteAndNotTheSteel() {
        Membrane web = reinforced();
        web.strain(-0.001, 0, 0, 0, 0, 0.25);
        assertThat(web.read(STRESS_X)).isCloseTo(-5, ROUNDING);
        assertThat(web.stressX()).isCloseTo(-5 - 0.002 * 200, ROUNDING);
        assertThat(web.read(WEB_DAMAGE)).isEqualTo(0.75);
    }

    @Test
    void inclinedStirrupsFeelAndResistTheStrainAlongThem() {
        Membrane web = membrane(SmearedSteel.NONE, SmearedSteel.of(0.01, Steel.of(mpa(500)), 0, -SIN, COS), 1);
        // A shear strain of -0.0001 stretches them by 0.48 of it, to 9.6 MPa. The concrete is still elastic.
        web.strain(0, 0, -0.0001, 0, 0, 1);
        assertThat(web.read(STIRRUP_STRESS)).isCloseTo(9.6, ROUNDING);
        assertThat(web.stressX()).isCloseTo(0.096 * SIN * SIN, ROUNDING);
        assertThat(web.stressY()).isCloseTo(0.096 * COS * COS, ROUNDING);
        assertThat(web.stressXy()).isCloseTo(-1 - 0.096 * SIN * COS, ROUNDING);
    }

    @Test
    void theStressDoesNotJumpAsTheAxesOfEqualStrainsSpin() {
        Membrane plain = plain(1);
        plain.strain(0.0006, 0, 0, 0.0006, 0, 1);
        plain.commit();
        plain.strain(0.0002 + 1e-10, 0.0002, 0, 0.0002, 0, 1);
        double difference = plain.stressX() - plain.stressY();
        assertThat(difference).isCloseTo(0, ROUNDING);
    }

    @Test
    void thePrincipalStrainIsTheTopOfMohrsCircle() {
        assertThat(Membrane.principalStrain(5, 2, 4)).isCloseTo(3.5 + 2.5, ROUNDING);
    }

    @Test
    void onlyShearAndAnglesChangeSignInAMirror() {
        assertThat(ElementValue.values()).filteredOn(ElementValue::isOdd).containsExactly(STRESS_XY, CRACK_ANGLE);
    }

    private static Membrane crackedWeb() {
        Membrane web = reinforced();
        strain(web, 0.0031, -0.001, COS, SIN, 0.0056, 0.05);
        return web;
    }

    private static void strain(
            Membrane membrane, double major, double minor, double cos, double sin, double mean, double barReserve) {
        double x = major * cos * cos + minor * sin * sin;
        membrane.strain(x, major + minor - x, 2 * (major - minor) * sin * cos, mean, barReserve, 1);
    }

    private static double[] stiffness(Membrane membrane) {
        double[] matrix = new double[9];
        membrane.stiffness(matrix);
        return matrix;
    }

    private static Membrane reinforced() {
        Steel steel = Steel.of(mpa(500));
        return membrane(SmearedSteel.of(0.002, steel, 0, 1, 0), SmearedSteel.of(0.0005, steel, 0, 0, 1), 1);
    }

    private static Membrane plain(double confinement) {
        return membrane(SmearedSteel.NONE, SmearedSteel.NONE, confinement);
    }

    private static Membrane membrane(SmearedSteel horizontal, SmearedSteel vertical, double confinement) {
        MaterialLaws laws = new MaterialLaws(
                RoundConcrete.COMPRESSION,
                (strain, cracking) -> 0.9,
                (tension, shortening) -> 1 / (1 + 100 * tension),
                0);
        return Formulation.ROTATING_CRACKS.membrane(new MembraneSite(
                RoundConcrete.PROPERTIES,
                laws,
                RoundConcrete.geometry(100, 50),
                new CrushingCurve(RoundConcrete.COMPRESSION, RoundConcrete.PROPERTIES, 100),
                horizontal,
                vertical,
                BarBond.NONE,
                confinement,
                true));
    }
}
