package dev.shear.fem.formulation;

import static dev.shear.fem.material.Extremes.larger;
import static dev.shear.fem.material.Extremes.smaller;

/** The modulus with which an element resists the bending that its one point cannot feel. */
final class BendingResistance {
    /** As a share of the initial modulus: enough to stop hourglassing, and too little to lock a cracked element. */
    private static final double LEAST = 0.01;

    private final double least;
    private final double perModulus;
    private final double spread;
    private double settled;
    private double tried;

    /** For concrete of this modulus, whose stirrups spread its cracks this far, from 0 to 1. */
    BendingResistance(double modulus, double spread) {
        this(modulus, spread, LEAST);
    }

    /** The same, with another least share of the modulus in a plain web. */
    BendingResistance(double modulus, double spread, double leastIfPlain) {
        this.spread = spread;
        least = (leastIfPlain + spread * (LEAST - leastIfPlain)) * modulus;
        perModulus = 1 / modulus;
        settled = modulus;
        tried = modulus;
    }

    /** The modulus at the element's smaller secant. It never recovers, or the forces would jump as a crack closes. */
    double at(double secant) {
        // Stirrups keep the secant high while the tangent is near zero, and bending with that would lock a coarse mesh.
        double intact = smaller(1, secant * perModulus);
        double cube = intact * intact * intact;
        tried = larger(least, smaller(settled, secant * (1 - spread * (1 - cube * cube * intact))));
        return tried;
    }

    void commit() {
        settled = tried;
    }
}
