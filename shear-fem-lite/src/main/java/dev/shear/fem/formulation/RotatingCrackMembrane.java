package dev.shear.fem.formulation;

import static dev.shear.fem.material.Extremes.larger;
import static dev.shear.fem.material.Extremes.smaller;

import dev.shear.fem.law.SofteningLaw;
import dev.shear.fem.material.CrackGeometry;
import dev.shear.fem.material.CrackTension;
import dev.shear.fem.material.CrushingCurve;
import dev.shear.fem.material.ElementValue;

/**
 * Concrete with smeared, rotating cracks. Stress shares its principal axes with strain, and each axis unloads towards
 * the origin. Poisson's ratio is zero.
 */
final class RotatingCrackMembrane extends Membrane {
    /** The least share of its secant with which an axis that is being loaded iterates. Its tangent may be negative. */
    private static final double LOADING_STIFFNESS = 0.3;

    /**
     * The difference of two tensile strains, over the larger, under which their stresses are drawn together. The axes
     * of nearly equal strains spin, and the stress would jump with them.
     */
    private static final double DISTINCT = 0.5;

    /** The multiple of the mean tensile strain that softens a strut in a beam. Chosen by measurement. */
    private static final double STRUT_STRAIN = 2.4;

    /**
     * The least bending modulus in a plain web, over the initial one. With less, the path of its one crack, and so the
     * strength of its arch, jitters with the mesh. Chosen by measurement.
     */
    private static final double PLAIN_BENDING = 0.04;

    private static final double TINY_STRAIN = 1e-15;

    private final CrackGeometry geometry;
    private final CrackTension cracks;
    private final CrushingCurve crushing;
    private final SofteningLaw softening;
    private final double modulus;
    private final double perModulus;
    private final double crackingStress;
    private final double crackingStrain;
    private final StrutStrain strutStrain;
    private final double plateConfinement;
    private final BendingResistance bending;

    // The extremes of the steps that are done.
    private double mostMajor;
    private double mostMinor;
    private double mostShortening;
    private double mostMajorShortening;

    // The state last tried. The angle is that of the major axis, and is kept doubled.
    private double major;
    private double minor;
    private double cos2;
    private double sin2;
    private double majorSecant;
    private double minorSecant;
    private double confinement = 1;

    RotatingCrackMembrane(MembraneSite site) {
        super(site.webBars(), site.stirrups());
        geometry = site.cracks();
        cracks = new CrackTension(site.concrete(), site.laws().tension(), geometry, site.inBeam());
        crushing = site.crushing();
        softening = site.laws().softening();
        modulus = site.concrete().modulus();
        perModulus = 1 / modulus;
        crackingStress = site.concrete().crackingStress();
        crackingStrain = site.concrete().crackingStrain();
        plateConfinement = site.confinement();
        strutStrain = new StrutStrain(site, STRUT_STRAIN);
        bending = new BendingResistance(modulus, CrackGeometry.spread(stirrups.ratio()), PLAIN_BENDING);
    }

    @Override
    protected void strainConcrete(double x, double y, double xy, double meanTension, double barReserve) {
        double difference = x - y;
        double diameter = Math.sqrt(difference * difference + xy * xy);
        double perDiameter = 1 / diameter;
        cos2 = diameter > TINY_STRAIN ? difference * perDiameter : 1;
        sin2 = diameter > TINY_STRAIN ? xy * perDiameter : 0;
        major = (x + y + diameter) / 2;
        minor = (x + y - diameter) / 2;

        confinement = plateConfinement * (major < 0 ? CrushingCurve.biaxialGain(major / minor) : 1);
        // Both axes follow the same laws, or the stress would jump where their strains are equal.
        majorSecant = major >= 0
                ? tensionSecant(larger(mostMajor, major), meanTension, cos2, sin2, barReserve)
                : compressionSecant(larger(mostMajorShortening, -major), meanTension);
        minorSecant = minor >= 0
                ? tensionSecant(larger(mostMinor, minor), meanTension, -cos2, -sin2, barReserve)
                : compressionSecant(larger(mostShortening, -minor), meanTension);

        double mean = (majorSecant * major + minorSecant * minor) / 2;
        double radius = (majorSecant * major - minorSecant * minor) / 2;
        if (diameter < DISTINCT * major && major > crackingStrain) {
            radius *= diameter / (DISTINCT * major);
        }
        respond(
                mean + radius * cos2,
                mean - radius * cos2,
                radius * sin2,
                bending.at(smaller(majorSecant, minorSecant)));
    }

    /** Along the axis whose doubled angle has this cosine and sine. */
    private double tensionSecant(double strain, double meanTension, double cos, double sin, double barReserve) {
        if (strain <= crackingStrain) {
            return modulus;
        }
        double cc = Math.abs(1 + cos) / 2;
        double ss = Math.abs(1 - cos) / 2;
        double reserve = (barReserve + webBars.reserve()) * cc + stirrups.reserve() * stirrups.alignment(cos, sin);
        return cracks.stress(strain, meanTension, Math.sqrt(cc), Math.sqrt(ss), reserve) * (1 / strain);
    }

    private double compressionSecant(double shortening, double meanTension) {
        double whole = shortening < TINY_STRAIN ? modulus : crushing.stress(shortening, confinement) * (1 / shortening);
        return whole * softening.factor(strutStrain.at(meanTension), shortening);
    }

    @Override
    protected void concreteStiffness(double[] matrix) {
        double least = LEAST_STIFFNESS * modulus;
        double first = larger(
                least, major > crackingStrain && major >= mostMajor ? LOADING_STIFFNESS * majorSecant : majorSecant);
        double second = larger(least, minorSecant * compressionTangentShare());
        // This shear modulus is the exact tangent for a turn of the axes.
        double shear = major - minor > 1e-12
                ? larger(least, (majorSecant * major - minorSecant * minor) / (2 * (major - minor)))
                : first / 2;
        double cc = (1 + cos2) / 2;
        double ss = (1 - cos2) / 2;
        double cs = sin2 / 2;
        matrix[0] = first * cc * cc + second * ss * ss + shear * sin2 * sin2;
        matrix[4] = first * ss * ss + second * cc * cc + shear * sin2 * sin2;
        matrix[8] = (first + second) * cs * cs + shear * cos2 * cos2;
        matrix[1] = (first + second) * cc * ss - shear * sin2 * sin2;
        matrix[2] = (first * cc - second * ss) * cs - shear * sin2 * cos2;
        matrix[5] = (first * ss - second * cc) * cs + shear * sin2 * cos2;
        matrix[3] = matrix[1];
        matrix[6] = matrix[2];
        matrix[7] = matrix[5];
    }

    /** The tangent over the secant, while the concrete is shortening more than ever before. */
    private double compressionTangentShare() {
        if (-minor < larger(mostShortening, crackingStrain)) {
            return 1;
        }
        double gain = crushing.stress(-1.01 * minor, confinement) / crushing.stress(-minor, confinement) - 1;
        return larger(LOADING_STIFFNESS, smaller(100 * gain, 1));
    }

    @Override
    protected void commitConcrete() {
        mostMajor = Math.max(mostMajor, major);
        mostMinor = Math.max(mostMinor, minor);
        mostShortening = Math.max(mostShortening, -minor);
        mostMajorShortening = Math.max(mostMajorShortening, -major);
        bending.commit();
    }

    @Override
    protected double readConcrete(ElementValue value) {
        return switch (value) {
            case STRAIN -> major;
            case CRACK_WIDTH -> crackWidth();
            case CRACK_ANGLE ->
                major > 0 && Math.max(mostMajor, major) > crackingStrain ? CrackGeometry.angle(cos2, sin2) : 0;
            case TENSION_DAMAGE -> tensionDamage();
            case COMPRESSION_DAMAGE -> crushing.damage(Math.max(mostShortening, -minor), confinement);
            default -> throw new IllegalArgumentException("the concrete has no " + value);
        };
    }

    private double crackWidth() {
        if (major <= 0 || Math.max(mostMajor, major) <= crackingStrain) {
            return 0;
        }
        double band = geometry.band(Math.sqrt(Math.max(0, 1 + cos2) / 2), Math.sqrt(Math.max(0, 1 - cos2) / 2));
        return Math.max(0, major * (1 - majorSecant * perModulus) * band);
    }

    /** As in Kok (2022), equation 3.5. A closed crack shows none. */
    private double tensionDamage() {
        double most = Math.max(mostMajor, major);
        return major < 0 || most <= crackingStrain ? 0 : Math.max(0, 1 - majorSecant * most / crackingStress);
    }
}
