package dev.shear.fem.formulation;

import dev.shear.fem.material.CrackGeometry;

/**
 * The tensile strain that softens a strut. A panel is strained evenly. In a beam the mean over a neighbourhood is less
 * than the strain at the cracks, and a plain web has one crack beside its strut, which does most of its harm early.
 */
final class StrutStrain {
    /** The mean strain at which a plain web is softened as much as one with stirrups. Chosen by measurement. */
    private static final double ALIKE = 0.002;

    private final double factor;
    private final double fading;

    /** At a site whose model takes this multiple of the mean strain in a beam. */
    StrutStrain(MembraneSite site, double multiple) {
        double plain = site.inBeam() ? 1 - CrackGeometry.spread(site.stirrups().ratio()) : 0;
        factor = site.inBeam() ? multiple * (1 + plain) : 1;
        fading = plain / ALIKE;
    }

    double at(double meanTension) {
        return factor * meanTension / (1 + fading * meanTension);
    }
}
