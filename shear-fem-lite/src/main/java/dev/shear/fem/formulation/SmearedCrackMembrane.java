package dev.shear.fem.formulation;

import static dev.shear.fem.material.Extremes.larger;

import dev.shear.fem.material.CrackGeometry;
import dev.shear.fem.material.CrackTension;
import dev.shear.fem.material.ElementValue;
import dev.shear.fem.material.StrainAxes;

/** Concrete whose stress is found on the axes of its cracks, which may differ from the principal axes of its strain. */
abstract class SmearedCrackMembrane extends Membrane {
    /** The share of its secant with which a crack that is opening, or a strut past its peak, is iterated. */
    private static final double YIELDING_STIFFNESS = 0.3;

    /** The difference of two tensile strains, over the larger, under which the axes are too loose to trust. */
    private static final double DISTINCT = 0.5;

    static final double TINY_STRAIN = 1e-15;

    final MembraneSite site;
    final CrackTension tension;
    final double modulus;
    final double crackingStrain;

    /** The principal axes of the strain last tried, and the axes of the crack that governs it. */
    final StrainAxes principal = new StrainAxes();

    final StrainAxes crack = new StrainAxes();

    private final BendingResistance bending;

    SmearedCrackMembrane(MembraneSite site) {
        super(site.webBars(), site.stirrups());
        this.site = site;
        tension = new CrackTension(site.concrete(), site.laws().tension(), site.cracks(), site.inBeam());
        modulus = site.concrete().modulus();
        crackingStrain = site.concrete().crackingStrain();
        bending = new BendingResistance(modulus, CrackGeometry.spread(stirrups.ratio()));
    }

    /** The largest strain so far across the crack that governs. */
    abstract double mostOpening();

    /** The secant across that crack. */
    abstract double openingSecant();

    /** The share of the peak compressive stress that is lost. */
    abstract double compressionDamage();

    /** Makes the strain last tried part of the history of the cracks and the strut. */
    abstract void commitCracks();

    /** Answers with these stresses on the axes of the crack, and the smaller of the secants. */
    final void respondOnCrack(double across, double along, double shear, double secant) {
        double mean = (across + along) / 2;
        double radius = (across - along) / 2;
        double major = principal.first();
        if (principal.difference() < DISTINCT * major && major > crackingStrain) {
            // The axes of nearly equal strains spin, and the stress would jump with them.
            radius *= principal.difference() / (DISTINCT * major);
        }
        double half = radius * crack.cos2() - shear * crack.sin2();
        respond(mean + half, mean - half, radius * crack.sin2() + shear * crack.cos2(), bending.at(secant));
    }

    /** The tension that steel can still add across a crack whose normal has this doubled angle. */
    final double steelReserve(double cos2, double sin2, double barReserve) {
        return (barReserve + webBars.reserve()) * (1 + cos2) / 2 + stirrups.reserve() * stirrups.alignment(cos2, sin2);
    }

    /** The distance between cracks whose normal has a doubled angle of this cosine. */
    final double spacing(double cos2) {
        return site.cracks().spacing(cosine(cos2), cosine(-cos2));
    }

    /** The length of the element across such cracks. */
    final double band(double cos2) {
        return site.cracks().band(cosine(cos2), cosine(-cos2));
    }

    /** The stiffness to iterate with across a crack. */
    final double openingStiffness(double strain, double mostSoFar, double secant) {
        boolean opening = strain > crackingStrain && strain >= mostSoFar;
        return larger(LEAST_STIFFNESS * modulus, opening ? YIELDING_STIFFNESS * secant : secant);
    }

    /** The stiffness to iterate with along a strut: near its tangent while it shortens further. */
    final double strutStiffness(double shortening, double mostSoFar, double secant, double confinement) {
        double share = 1;
        if (shortening > 1e-4 && shortening >= mostSoFar) {
            double gain = site.crushing().stress(1.01 * shortening, confinement)
                    / site.crushing().stress(shortening, confinement);
            share = larger(YIELDING_STIFFNESS, 100 * (gain - 1));
        }
        return larger(LEAST_STIFFNESS * modulus, share * secant);
    }

    /** The shear modulus that is the tangent for a turn of the axes, given the difference of the two stresses. */
    final double turningStiffness(double stressDifference) {
        double strain = principal.difference();
        return strain > 1e-12 ? larger(LEAST_STIFFNESS * modulus, stressDifference / (2 * strain)) : modulus / 2;
    }

    /** The cosine of an angle, without its sign, from the cosine of twice the angle. */
    static double cosine(double cos2) {
        return Math.sqrt(Math.abs(1 + cos2) / 2);
    }

    @Override
    protected final void commitConcrete() {
        bending.commit();
        commitCracks();
    }

    @Override
    protected final double readConcrete(ElementValue value) {
        boolean open = crack.first() > 0 && mostOpening() > crackingStrain;
        double band = band(crack.cos2());
        return switch (value) {
            case STRAIN -> principal.first();
            case CRACK_WIDTH -> open ? Math.max(0, crack.first() * (1 - openingSecant() / modulus) * band) : 0;
            case CRACK_ANGLE -> open ? CrackGeometry.angle(crack.cos2(), crack.sin2()) : 0;
            case TENSION_DAMAGE ->
                open ? Math.max(0, 1 - openingSecant() * mostOpening() / (modulus * crackingStrain)) : 0;
            case COMPRESSION_DAMAGE -> compressionDamage();
            default -> throw new IllegalArgumentException("the concrete has no " + value);
        };
    }
}
