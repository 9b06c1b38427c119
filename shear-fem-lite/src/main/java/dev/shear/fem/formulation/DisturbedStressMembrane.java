package dev.shear.fem.formulation;

import static dev.shear.fem.material.Extremes.larger;
import static dev.shear.fem.material.Extremes.smaller;

import dev.shear.fem.law.SofteningLaw;
import dev.shear.fem.material.BarBond;
import dev.shear.fem.material.CrushingCurve;

/**
 * The Disturbed Stress Field Model of Vecchio (2000). The concrete's stress follows the strain less the slip on its
 * cracks, and the steel's follows the whole strain. Slip is a pure shear on the axes of the stress, so it only turns
 * those axes away from the axes of the strain.
 */
final class DisturbedStressMembrane extends SmearedCrackMembrane {
    private static final double POISSON = 0.15;

    /** The multiple of the mean tensile strain that softens a strut in a beam. Chosen by measurement. */
    private static final double STRUT_STRAIN = 4;

    private final SofteningLaw softening;
    private final StrutStrain strutStrain;
    private final BarBond bond;
    private final CrackSlip slip;

    // The extremes of the steps that are done.
    private double mostMajor;
    private double mostMinor;
    private double mostShortening;
    private double mostMajorShortening;

    // The state last tried. The strains are those of the concrete, less Poisson's effect.
    private double poisson = POISSON;
    private double major;
    private double minor;
    private double majorSecant;
    private double minorSecant;
    private double confinement = 1;

    DisturbedStressMembrane(MembraneSite site) {
        super(site);
        softening = site.laws().softening();
        strutStrain = new StrutStrain(site, STRUT_STRAIN);
        bond = site.bond();
        slip = new CrackSlip(site);
        majorSecant = modulus;
        minorSecant = modulus;
    }

    @Override
    protected void strainConcrete(double x, double y, double xy, double meanTension, double barReserve) {
        principal.alignWith(x, y, xy);
        // A crack that has barely opened cannot slip freely.
        double open = larger(0, smaller(1, principal.first() / crackingStrain - 1));
        double byLag = open * slip.lag(principal);
        trail(byLag, meanTension, barReserve);
        if (open > 0 && slip.isCrossedBySteel()) {
            double spacing = spacing(crack.cos2());
            double shear = slip.shearOnCrack(crack, majorSecant * major, barReserve);
            double strain = slip.length(shear, smaller(major, meanTension) * spacing) / spacing;
            double sin2 = CrackSlip.governing(byLag, open * strain / larger(TINY_STRAIN, principal.difference()));
            if (sin2 != byLag) {
                trail(sin2, meanTension, barReserve);
            }
        }
        double gain = site.confinement() * (major < 0 ? CrushingCurve.biaxialGain(major / minor) : 1);
        // Both axes follow the same laws, or the stress would jump where their strains are equal.
        if (major < 0) {
            majorSecant = compressionSecant(larger(mostMajorShortening, -major), gain, meanTension);
        }
        confinement = gain;
        minorSecant = minor >= 0
                ? tensionSecant(larger(mostMinor, minor), meanTension, -crack.cos2(), -crack.sin2(), barReserve)
                : compressionSecant(larger(mostShortening, -minor), gain, meanTension);
        respondOnCrack(majorSecant * major, minorSecant * minor, 0, smaller(majorSecant, minorSecant));
    }

    /** Sets the axes of the stress behind those of the strain, by an angle of which twice has this sine. */
    private void trail(double sin, double meanTension, double barReserve) {
        double cos = Math.sqrt(1 - sin * sin);
        crack.turnFrom(
                principal,
                principal.cos2() * cos + principal.sin2() * sin,
                principal.sin2() * cos - principal.cos2() * sin);
        // Poisson's effect fades as the concrete cracks, or an opening crack would pull on its own strut.
        double most = larger(mostMajor, crack.first() + POISSON * crack.second());
        poisson = POISSON * larger(0, smaller(1, 2 - most / crackingStrain));
        double scale = 1 / (1 - poisson * poisson);
        major = scale * (crack.first() + poisson * crack.second());
        minor = scale * (crack.second() + poisson * crack.first());
        majorSecant = tensionSecant(larger(mostMajor, major), meanTension, crack.cos2(), crack.sin2(), barReserve);
    }

    /** Steel passes on the stiffening of Bentz (2005), as far as it can at a crack. Interlock adds to that. */
    private double tensionSecant(double strain, double meanTension, double cos2, double sin2, double barReserve) {
        if (strain <= crackingStrain) {
            return modulus;
        }
        double surface = bond.horizontalSurface() * cosine(cos2)
                + bond.stirrupSurface() * Math.sqrt(Math.abs(stirrups.alignment(cos2, sin2)));
        double stiffening = modulus * crackingStrain / (1 + Math.sqrt(2.2 * strain / surface));
        double bySteel = smaller(stiffening, steelReserve(cos2, sin2, barReserve));
        return tension.stress(strain, meanTension, cosine(cos2), cosine(-cos2), bySteel) / strain;
    }

    /** Softening lowers the strain at the peak as well as the stress, so it joins the gain in {@link #confinement}. */
    private double compressionSecant(double shortening, double gain, double meanTension) {
        double across = strutStrain.at(meanTension);
        double factor = softening.factor(across, shortening);
        double peak = gain * site.crushing().peakStrain();
        for (int pass = 0; pass < 3 && shortening > factor * peak; pass++) {
            // A strut that shortens past its peak must not regain strength by it.
            factor = softening.factor(across, factor * peak);
        }
        confinement = gain * factor;
        return shortening < TINY_STRAIN ? modulus : site.crushing().stress(shortening, confinement) / shortening;
    }

    @Override
    protected void concreteStiffness(double[] matrix) {
        double scale = 1 / (1 - poisson * poisson);
        double across = scale * openingStiffness(major, mostMajor, majorSecant);
        double along = scale * strutStiffness(-minor, mostShortening, minorSecant, confinement);
        // Poisson's effect is a stiffness against a change of area, which is the same on any axes.
        double cross = poisson * smaller(across, along);
        double shear = turningStiffness(majorSecant * major - minorSecant * minor);
        crack.stiffness(across - cross, along - cross, shear, 0, matrix);
        matrix[0] += cross;
        matrix[1] += cross;
        matrix[3] += cross;
        matrix[4] += cross;
    }

    @Override
    void commitCracks() {
        if (mostMajor <= crackingStrain && major > crackingStrain) {
            slip.crackAlong(crack);
        }
        mostMajor = Math.max(mostMajor, major);
        mostMinor = Math.max(mostMinor, minor);
        mostShortening = Math.max(mostShortening, -minor);
        mostMajorShortening = Math.max(mostMajorShortening, -major);
    }

    @Override
    double mostOpening() {
        return Math.max(mostMajor, major);
    }

    @Override
    double openingSecant() {
        return majorSecant;
    }

    @Override
    double compressionDamage() {
        return site.crushing().damage(Math.max(mostShortening, -minor), confinement);
    }
}
