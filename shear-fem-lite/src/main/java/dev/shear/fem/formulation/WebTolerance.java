package dev.shear.fem.formulation;

import dev.shear.api.Section;

/**
 * The constants of a model's {@link WebDamage}. They, and those here that the models share, were chosen by measurement.
 *
 * @param least the least mean opening that halves the stress. With less, the damage would come before the diagonal
 *     crack that it stands for
 * @param opening the mean opening that halves the stress of a flat strut, in a plain web of the usual height and bars
 * @param steepness how fast that grows with the slope of the strut: its exponent for a slope of 1
 * @param stirrupGain the share by which it grows for each MPa of ρv fyv, at the usual height
 */
public record WebTolerance(double least, double opening, double steepness, double stirrupGain) {
    private static final double USUAL_HEIGHT = 300;
    private static final double USUAL_BARS = 0.017;

    /** Arches of heavy bars, and of higher beams, outlive more opening, by these powers. */
    private static final double BARS_POWER = 0.7;

    private static final double HEIGHT_POWER = 1.5;

    /**
     * The height up to which that holds. From twice this the tolerance is a width, and so less of a strain, or the largest
     * slender beams would stand as arches.
     */
    private static final double HIGHEST = 550;

    /** How far along the beam the state is averaged to each side, over the height. */
    private static final double REACH = 0.75;

    /** The law for a beam of this section. */
    WebDamage damage(Section section) {
        double height = section.height().millimetres();
        double size = StrictMath.pow(Math.min(HIGHEST, height) / USUAL_HEIGHT, HEIGHT_POWER)
                * Math.min(1, 2 * HIGHEST / height);
        double bars = StrictMath.pow(section.reinforcementRatio() / USUAL_BARS, BARS_POWER);
        // What stirrups allow is a width of crack, which is less of a strain in a higher web.
        double stirrups = 1 + stirrupGain * EffectiveStirrups.strength(section) * USUAL_HEIGHT / height;
        return new WebDamage(REACH * height, least, opening * size * bars * stirrups, steepness);
    }
}
