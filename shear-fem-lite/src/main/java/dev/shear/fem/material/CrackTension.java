package dev.shear.fem.material;

import static dev.shear.fem.material.Extremes.larger;
import static dev.shear.fem.material.Extremes.smaller;

import dev.shear.fem.law.TensionLaw;

/**
 * The tension that cracked concrete carries in one element. Cracks are as wide as their real spacing makes them,
 * whatever the mesh, so a deep beam has wide cracks and little interlock. That is the source of the size effect.
 */
public final class CrackTension {
    private final TensionLaw law;
    private final CrackGeometry geometry;
    private final double crackingStress;
    private final double crackingStrain;
    private final double brittleness;
    private final double interlock;
    private final double interlockDecay;

    /**
     * The cracks of one element.
     *
     * @param betweenChords whether it lies in a beam, whose chords take the pull that shear on a crack needs. In a
     *     panel only its own steel can, so interlock adds nothing to that steel's reserve
     */
    public CrackTension(ConcreteParameters concrete, TensionLaw law, CrackGeometry geometry, boolean betweenChords) {
        this.law = law;
        this.geometry = geometry;
        crackingStress = concrete.crackingStress();
        crackingStrain = concrete.crackingStrain();
        brittleness = crackingStress / concrete.fractureEnergy();
        interlock = betweenChords ? 0.18 * concrete.lambda() * Math.sqrt(concrete.cylinderStrength()) : 0;
        interlockDecay = 24 / (concrete.roughness() + 16);
    }

    /**
     * The stress across cracks whose normal has this cosine and sine to the axis of the beam, both positive.
     *
     * @param strain the largest so far; beyond the cracking strain
     * @param steelReserve the stress that steel can still add across the cracks
     */
    public double stress(double strain, double meanStrain, double cos, double sin, double steelReserve) {
        double spacing = geometry.spacing(cos, sin);
        double bridged = bridging((strain - crackingStrain) * geometry.lengthPerCrack(cos, sin));
        double width = larger(0, smaller(strain, meanStrain) - crackingStrain) * spacing;
        // Shear on a crack stands in for tension most at 45 degrees, and not at all along or across the bars.
        double passed = steelReserve + shearOnCrack(width) * 4 * sin * sin * cos * cos;
        double average = crackingStress * law.stressRatio(strain, crackingStrain);
        return larger(bridged, smaller(passed, average));
    }

    /** The limit on aggregate interlock across a crack of this width, Vecchio and Collins (1986). */
    public double shearOnCrack(double width) {
        return interlock / (0.31 + interlockDecay * width);
    }

    /** The stress across a crack of this width: the two lines of Model Code 2010, which enclose the fracture energy. */
    public double bridging(double width) {
        double relative = width * brittleness;
        return crackingStress * larger(0, larger(1 - 0.8 * relative, 0.25 - 0.05 * relative));
    }
}
