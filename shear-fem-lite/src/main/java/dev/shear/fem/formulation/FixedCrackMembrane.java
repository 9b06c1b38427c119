package dev.shear.fem.formulation;

import static dev.shear.fem.material.Extremes.larger;
import static dev.shear.fem.material.Extremes.smaller;

import dev.shear.fem.material.CrackGeometry;
import dev.shear.fem.material.CrushingCurve;

/**
 * Concrete with fixed cracks in up to four directions, as two pairs at right angles, after Maekawa, Pimanmas and Okamura
 * (2003). The widest crack governs, and carries shear by contact. A new crack turns with the strain until it is open
 * enough to keep its direction.
 */
final class FixedCrackMembrane extends SmearedCrackMembrane {
    private static final int PAIRS = 2;

    /** The strain beyond cracking at which a crack keeps its direction. Chosen by measurement. */
    private static final double FIXING_STRAIN = 0.00025;

    /** The share of the site's spacing over which one crack opens as it loses contact. Chosen by measurement. */
    private static final double SPACING_SHARE = 0.2;

    /** The least angle between a new crack and an old one, in degrees. */
    private static final double LEAST_ANGLE = 22.5;

    /** The multiple of the mean tensile strain that softens a strut in a beam. Chosen by measurement. */
    private static final double STRUT_STRAIN = 2.4;

    private final StrutStrain strutStrain;
    private final ContactDensity contact;
    private final CrackRoughness roughness;
    private final double nearest = StrictMath.cos(2 * Math.toRadians(LEAST_ANGLE));

    // The normals of the cracks, by their doubled angles, and the largest strain across each. Directions 2 i and
    // 2 i + 1 are a pair, and the pair after the fixed ones is the one that still turns.
    private final double[] cos2 = new double[2 * PAIRS];
    private final double[] sin2 = new double[2 * PAIRS];
    private final double[] mostStrain = new double[2 * PAIRS];
    private int fixed;
    private boolean turning = true;
    private double mostShortening;

    // The state last tried.
    private int governing;
    private double opened;
    private double acrossSecant;
    private double alongSecant;
    private double shortening;
    private double uncrushed = 1;
    private double confinement = 1;
    private double across;
    private double along;
    private double shear;

    FixedCrackMembrane(MembraneSite site) {
        super(site);
        strutStrain = new StrutStrain(site, STRUT_STRAIN);
        contact = new ContactDensity(modulus);
        roughness = new CrackRoughness(site.concrete(), CrackGeometry.spread(stirrups.ratio()));
        acrossSecant = modulus;
        alongSecant = modulus;
    }

    @Override
    protected void strainConcrete(double x, double y, double xy, double meanTension, double barReserve) {
        principal.alignWith(x, y, xy);
        boolean isNew = turning;
        if (!turning) {
            int widest = 0;
            for (int i = 1; i < fixed; i++) {
                widest = alignment(i) > alignment(widest) ? i : widest;
            }
            crack.turnFrom(principal, cos2[widest], sin2[widest]);
            stress(widest, meanTension, barReserve);
            isNew = fixed < cos2.length && alignment(widest) < nearest && majorStress() > modulus * crackingStrain;
        }
        if (isNew) {
            crack.turnFrom(principal, principal.cos2(), principal.sin2());
            stress(fixed, meanTension, barReserve);
        }
        respondOnCrack(across, along, shear, smaller(acrossSecant, alongSecant));
    }

    private double alignment(int direction) {
        return principal.cos2() * cos2[direction] + principal.sin2() * sin2[direction];
    }

    private double majorStress() {
        return principalStrain(across, along, 2 * shear);
    }

    private void stress(int direction, double meanTension, double barReserve) {
        governing = direction;
        double opening = crack.first();
        double lengthening = crack.second();
        opened = larger(0, smaller(mostOpening(), meanTension) - crackingStrain);
        double pressure = larger(0, -modulus * opening);
        shear = 0;
        if (direction < fixed) {
            contact.strain(
                    opening, crack.shear(), roughness.shearStrength(SPACING_SHARE * opened * spacing(crack.cos2())));
            pressure = contact.pressure();
            shear = contact.shear();
        }
        // Crushing weakens all that passes through the concrete in compression: the strut and the contact alike.
        double squeeze = pressure / modulus;
        double strut = larger(0, -lengthening);
        shortening = principalStrain(squeeze, strut, 2 * shear / modulus);
        double most = larger(mostShortening, shortening);
        confinement = site.confinement() * (opening < 0 ? CrushingCurve.biaxialGain(smaller(1, -opening / most)) : 1);
        uncrushed = most < TINY_STRAIN ? 1 : site.crushing().stress(most, confinement) / (most * modulus);
        double strutSecant = uncrushed * modulus * site.laws().softening().factor(strutStrain.at(meanTension), most);

        acrossSecant = opening > 0 ? tensionSecant(mostOpening(), crack.cos2(), crack.sin2(), barReserve) : strutSecant;
        alongSecant = lengthening > 0
                ? tensionSecant(
                        larger(mostStrain[direction ^ 1], lengthening), -crack.cos2(), -crack.sin2(), barReserve)
                : strutSecant;
        across = acrossSecant * larger(0, opening) - uncrushed * pressure;
        along = alongSecant * lengthening;
        shear *= uncrushed;
    }

    /** The larger of tension softening over the element and the law's stiffening, which the steel at a crack must carry. */
    private double tensionSecant(double strain, double cos, double sin, double barReserve) {
        if (strain <= crackingStrain) {
            return modulus;
        }
        double reserve = steelReserve(cos, sin, barReserve);
        double stiffening =
                reserve > 0 ? modulus * crackingStrain * site.laws().tension().stressRatio(strain, crackingStrain) : 0;
        double length = site.cracks().lengthPerCrack(cosine(cos), cosine(-cos));
        return larger(tension.bridging((strain - crackingStrain) * length), smaller(stiffening, reserve)) / strain;
    }

    @Override
    protected void concreteStiffness(double[] matrix) {
        double first = openingStiffness(crack.first(), mostStrain[governing], acrossSecant);
        double second = crack.second() > 0
                ? larger(LEAST_STIFFNESS * modulus, alongSecant)
                : strutStiffness(shortening, mostShortening, alongSecant, confinement);
        if (governing >= fixed) {
            crack.stiffness(first, second, turningStiffness(across - along), 0, matrix);
        } else if (contact.sticks()) {
            crack.stiffness(first, second, larger(LEAST_STIFFNESS, uncrushed / 2) * modulus, 0, matrix);
        } else {
            double slope = contact.slope();
            double inShear = uncrushed * contact.shearStiffness();
            crack.stiffness(
                    first + inShear * slope * slope,
                    second,
                    inShear + LEAST_STIFFNESS * modulus,
                    -inShear * slope,
                    matrix);
        }
    }

    @Override
    void commitCracks() {
        mostShortening = Math.max(mostShortening, shortening);
        mostStrain[governing] = mostOpening();
        mostStrain[governing ^ 1] = Math.max(mostStrain[governing ^ 1], crack.second());
        turning = governing == fixed && opened < FIXING_STRAIN;
        if (governing == fixed && !turning) {
            cos2[fixed] = crack.cos2();
            sin2[fixed] = crack.sin2();
            cos2[fixed + 1] = -crack.cos2();
            sin2[fixed + 1] = -crack.sin2();
            fixed += 2;
        }
    }

    @Override
    double mostOpening() {
        return larger(mostStrain[governing], crack.first());
    }

    @Override
    double openingSecant() {
        return acrossSecant;
    }

    @Override
    double compressionDamage() {
        return site.crushing().damage(Math.max(mostShortening, shortening), confinement);
    }
}
