package dev.shear.fem.material;

import dev.shear.fem.law.CompressionLaw;

/** A concrete and laws with round numbers, so that a state can be worked by hand. */
public final class RoundConcrete {
    /** fc 25, E 20,000, cracking at 2 MPa and a strain of 0.0001, Gf 0.1, and 8 mm aggregate. */
    public static final ConcreteParameters PROPERTIES = new ConcreteParameters(25, 25, 20_000, 3, 2, 0.1, 8, 1);

    /** Elastic up to the strength, level up to a strain of 0.002, and then down by 0.1 for each 0.001. */
    public static final CompressionLaw COMPRESSION =
            (strength, modulus, size) -> strain -> Math.min(Math.min(strain / 0.00125, 1), 1 - 100 * (strain - 0.002));

    private RoundConcrete() {}

    /** Cracks 200 mm apart along the beam and 400 mm apart up it, and never closer than 50 mm. */
    public static CrackGeometry geometry(double width, double height) {
        return new CrackGeometry(width, height, 200, 400, 50);
    }

    /** Those cracks, with an average tension of at most 1.8 MPa. */
    static CrackTension cracks(double width, double height) {
        return new CrackTension(PROPERTIES, (strain, cracking) -> 0.9, geometry(width, height), true);
    }
}
