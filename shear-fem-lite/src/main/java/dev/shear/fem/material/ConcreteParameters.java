package dev.shear.fem.material;

import static dev.shear.api.Dimension.LENGTH;
import static dev.shear.api.Dimension.NUMBER;
import static dev.shear.api.Dimension.STRESS;

import dev.shear.api.Concrete;
import dev.shear.api.Stress;
import dev.shear.api.Working;
import dev.shear.api.equations.LightweightFactor;
import dev.shear.api.spi.Defaults;
import java.util.Optional;

/**
 * What the laws need to know of a concrete.
 *
 * @param strength in compression, in the beam
 * @param tensileStrength of a small specimen, which sets the reported flexural cracking load
 * @param crackingStress at which the smeared cracks start; lower, as it stands for a whole shrinking member
 * @param fractureEnergy in N/mm: that of Model Code 2010
 * @param roughness the aggregate size that counts for interlock
 * @param lambda the factor for lightweight concrete
 */
public record ConcreteParameters(
        double cylinderStrength,
        double strength,
        double modulus,
        double tensileStrength,
        double crackingStress,
        double fractureEnergy,
        double roughness,
        double lambda) {
    /** The cracking stress is this times the strength to this power. Chosen by measurement. */
    private static final double CRACKING = 0.41;

    private static final double CRACKING_POWER = 0.4;

    /** Takes what was measured, and estimates the rest. */
    public static ConcreteParameters of(Concrete concrete, Working working) {
        double fc = concrete.strength().megapascals();
        double usual = 2.12 * StrictMath.log(1 + fc / 10);
        Optional<Double> measured = measuredTension(concrete, working).map(Stress::megapascals);
        double lambda = lambda(concrete, usual, working);
        double strength = working.step(
                "strength in the beam",
                "f_ce",
                STRESS,
                "fc (30 / fc)^0.1, at most fc",
                fc * Math.min(1, StrictMath.pow(30 / fc, 0.1)));
        double tensile = measured.orElse(lambda * usual);
        working.cap(tensile > usual, "a tensile strength above the usual does not raise the cracking stress");
        double cracking = working.step(
                "cracking stress",
                "f_cr",
                STRESS,
                measured.isPresent() ? "0.41 fc^0.4, times the tensile strength over the usual" : "0.41 lambda fc^0.4",
                CRACKING * StrictMath.pow(fc, CRACKING_POWER) * Math.min(1, tensile / usual));
        return new ConcreteParameters(
                fc,
                strength,
                modulus(concrete, working),
                tensile,
                cracking,
                lambda * 0.073 * StrictMath.pow(fc, 0.18),
                roughness(concrete, working),
                lambda);
    }

    /** In lightweight concrete a splitting strength acts through λ instead. */
    private static Optional<Stress> measuredTension(Concrete concrete, Working working) {
        if (concrete.tensileStrength().isPresent()
                || concrete.splittingStrength().isEmpty()
                || concrete.isLightweight()) {
            return concrete.tensileStrength();
        }
        working.assume("the tensile strength equals the splitting strength, as in Model Code 2010 (recalled)");
        return concrete.splittingStrength();
    }

    private static double lambda(Concrete concrete, double usualTensileStrength, Working working) {
        boolean measured =
                concrete.isLightweight() && concrete.tensileStrength().isPresent();
        return working.step(
                "lightweight factor",
                "lambda",
                NUMBER,
                measured ? "the tensile strength over that of normal concrete" : "ACI 318",
                measured
                        ? Math.min(1, concrete.tensileStrength().orElseThrow().megapascals() / usualTensileStrength)
                        : LightweightFactor.of(concrete));
    }

    /** The measured modulus; or that of Model Code 2010, scaled by (density / 2200)² if the concrete is light. */
    public static double modulus(Concrete concrete, Working working) {
        if (concrete.modulus().isPresent()) {
            return concrete.modulus().get().megapascals();
        }
        double density = switch (concrete.weight()) {
            case NORMAL -> 1;
            case SAND_LIGHTWEIGHT -> 1850 / 2200.0;
            case ALL_LIGHTWEIGHT -> 1600 / 2200.0;
        };
        double normal = 21_500 * StrictMath.cbrt(concrete.strength().megapascals() / 10);
        return working.assume("modulus of the concrete", "E_c", STRESS, normal * density * density);
    }

    /** Cracks run through the aggregate of strong concrete. */
    private static double roughness(Concrete concrete, Working working) {
        double intact = Math.max(0, Math.min(1, (70 - concrete.strength().megapascals()) / 10));
        double size = intact * Defaults.aggregateSize(concrete, working);
        return working.step("aggregate size for interlock", "a_ge", LENGTH, "fades to nothing from 60 to 70 MPa", size);
    }

    /** The strain at which cracks start. */
    public double crackingStrain() {
        return crackingStress / modulus;
    }
}
