package dev.shear.fem.formulation;

import dev.shear.fem.material.ConcreteParameters;

/** How much shear the faces of a crack can carry, by the size of the grains that stand out of them. */
final class CrackRoughness {
    /** The grain of mortar, in mm. Muzeyin (2016) gives lightweight concrete the same roughness. */
    private static final double MORTAR = 4.75;

    /** In a plain web, shear transfer is scaled by the grain over this one, to this power. Chosen by measurement. */
    private static final double USUAL_GRAIN = 19;

    private static final double GRAIN_POWER = 0.7;

    /** The factor instead where stirrups keep the cracks fine, so that sand is rough enough. Chosen by measurement. */
    private static final double FINE_CRACKS = 1.7;

    /** The least share of the faces that touch. It keeps the matrix invertible. */
    private static final double LEAST_CONTACT = 1e-3;

    private final double strength;
    private final double grain;

    /** Where stirrups spread the cracks this far, from 0 to 1. */
    CrackRoughness(ConcreteParameters concrete, double spread) {
        grain = concrete.roughness();
        double plain = StrictMath.pow(grain / USUAL_GRAIN, GRAIN_POWER);
        strength = 3.8 * StrictMath.cbrt(concrete.cylinderStrength()) * (plain + spread * (FINE_CRACKS - plain));
    }

    /** The grain on the faces of a crack, given the size of the aggregate that the crack goes round. */
    static double grain(double unbrokenAggregate) {
        return Math.max(MORTAR, unbrokenAggregate);
    }

    /** fst, times the share of the faces that can still touch across this width: 1 − exp(1 − 0.5 ag/w). */
    double shearStrength(double width) {
        double exponent = 1 - 0.5 * grain / (width + 1e-12);
        return exponent < -20 ? strength : strength * Math.max(LEAST_CONTACT, 1 - StrictMath.exp(exponent));
    }
}
