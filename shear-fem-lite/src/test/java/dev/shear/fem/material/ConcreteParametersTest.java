package dev.shear.fem.material;

import static dev.shear.api.Units.mm;
import static dev.shear.api.Units.mpa;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.shear.api.Concrete;
import dev.shear.api.Working;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are from the equations in docs/finite-elements.md and Model Code 2010, worked in Python. */
class ConcreteParametersTest {
    private static final Percentage ROUNDING = withinPercentage(1e-3);
    private static final Concrete C27 = Concrete.of(mpa(27)).withAggregateSize(mm(20));

    @Test
    void strongConcreteLosesStrengthAndRoughness() {
        ConcreteParameters concrete = ConcreteParameters.of(C27.withStrength(mpa(64)), Working.silent());
        assertThat(concrete.strength()).isCloseTo(59.330, ROUNDING);
        assertThat(concrete.modulus()).isCloseTo(39_917.7, ROUNDING);
        assertThat(concrete.tensileStrength()).isCloseTo(4.24314, ROUNDING);
        assertThat(concrete.crackingStrain()).isCloseTo(2.163993 / 39_917.7, ROUNDING);
        assertThat(concrete.fractureEnergy()).isCloseTo(0.154325, ROUNDING);
        assertThat(concrete.roughness()).isCloseTo(12, ROUNDING);
    }

    @ParameterizedTest
    @CsvSource({"NORMAL, 1, 2200, 20", "SAND_LIGHTWEIGHT, 0.85, 1850, 20", "ALL_LIGHTWEIGHT, 0.75, 1600, 20"})
    void lightConcreteIsWeakerInTensionAndSofter(
            Concrete.Weight weight, double lambda, double density, double roughness) {
        ConcreteParameters concrete = ConcreteParameters.of(C27.withWeight(weight), Working.silent());
        assertThat(concrete.strength()).isEqualTo(27);
        assertThat(concrete.modulus()).isCloseTo(29_938.2 * Math.pow(density / 2200, 2), ROUNDING);
        assertThat(concrete.tensileStrength()).isCloseTo(lambda * 2.77367, ROUNDING);
        assertThat(concrete.crackingStress()).isCloseTo(lambda * 1.532249, ROUNDING);
        assertThat(concrete.fractureEnergy()).isCloseTo(lambda * 0.132120, ROUNDING);
        assertThat(concrete.roughness()).isEqualTo(roughness);
    }

    @Test
    void measuredValuesReplaceTheEstimates() {
        Working working = Working.recording();
        ConcreteParameters concrete =
                ConcreteParameters.of(C27.withModulus(mpa(26_000)).withTensileStrength(mpa(2)), working);
        assertThat(concrete.modulus()).isEqualTo(26_000);
        assertThat(concrete.tensileStrength()).isEqualTo(2);
        assertThat(concrete.crackingStress()).isCloseTo(1.532249 * 2 / 2.77367, ROUNDING);
        assertThat(working.toExplanation("", "").caps()).isEmpty();
    }

    @Test
    void aMeasuredTensileStrengthReplacesTheLightweightFactor() {
        Concrete light = C27.withWeight(Concrete.Weight.ALL_LIGHTWEIGHT).withTensileStrength(mpa(2.5));
        ConcreteParameters concrete = ConcreteParameters.of(light, Working.silent());
        assertThat(concrete.lambda()).isCloseTo(2.5 / 2.77367, ROUNDING);
        assertThat(concrete.crackingStress()).isCloseTo(1.532249 * 2.5 / 2.77367, ROUNDING);
    }

    @Test
    void aSplittingStrengthStandsInForTheTensileStrengthAndSaysSo() {
        Working working = Working.recording();
        assertThat(ConcreteParameters.of(C27.withSplittingStrength(mpa(2)), working)
                        .crackingStress())
                .isCloseTo(1.532249 * 2 / 2.77367, ROUNDING);
        assertThat(working.toExplanation("", "").assumptions()).anyMatch(text -> text.contains("splitting"));
    }

    @Test
    void aHighTensileStrengthDoesNotDelayCracking() {
        Working working = Working.recording();
        assertThat(ConcreteParameters.of(C27.withTensileStrength(mpa(4)), working)
                        .crackingStress())
                .isCloseTo(1.532249, ROUNDING);
        assertThat(working.toExplanation("", "").caps())
                .singleElement()
                .asString()
                .contains("tensile strength");
    }
}
