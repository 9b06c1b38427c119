package dev.shear.fem.material;

/** The size of an element and the spacing of its cracks. A crack is given by the cosine and sine of its normal. */
public final class CrackGeometry {
    /** The stirrup ratio that spreads one crack into a field of them. */
    private static final double SPREADING_STIRRUPS = 0.001;

    /** The spacing of cracks that web steel controls, times the steel's ratio, in mm. Chosen by measurement. */
    private static final double SPACING_BY_STEEL = 2.5;

    private final double perWidth;
    private final double perHeight;
    private final double perSpacingX;
    private final double perSpacingY;
    private final double closest;

    /**
     * The cracks of an element of this width and height.
     *
     * @param spacingX of vertical cracks
     * @param spacingY of horizontal cracks; infinite where no steel crosses them
     * @param closest the least distance between two cracks that each spend the fracture energy
     */
    public CrackGeometry(double width, double height, double spacingX, double spacingY, double closest) {
        this.closest = closest;
        perWidth = 1 / width;
        perHeight = 1 / height;
        perSpacingX = 1 / spacingX;
        perSpacingY = 1 / spacingY;
    }

    /** The spacing of cracks that smeared steel of this ratio controls; infinite if there is none. */
    public static double spacingFor(double steelRatio) {
        return 100 + SPACING_BY_STEEL / steelRatio;
    }

    /** How far stirrups of this ratio turn one diagonal crack into a field of them, from 0 to 1. */
    public static double spread(double stirrupRatio) {
        return Math.min(1, stirrupRatio / SPREADING_STIRRUPS);
    }

    /** The angle of a crack, from −π/2 to π/2, given the cosine and sine of twice the angle of its normal. */
    public static double angle(double cos2, double sin2) {
        return StrictMath.atan2(-sin2, -cos2) / 2;
    }

    /** The distance between cracks. The cosine and sine are positive. */
    public double spacing(double cos, double sin) {
        return 1 / (cos * perSpacingX + sin * perSpacingY + 1e-9);
    }

    /** The length whose strain opens one crack. A fine mesh would else hold a crack in each element, and be too tough. */
    public double lengthPerCrack(double cos, double sin) {
        return Extremes.larger(closest, band(cos, sin));
    }

    /** The length of the element across a crack. The cosine and sine are positive. */
    public double band(double cos, double sin) {
        return 1 / Extremes.larger(cos * perWidth, sin * perHeight);
    }
}
