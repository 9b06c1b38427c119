package dev.shear.fem.formulation;

/**
 * How the opening of the web weakens the concrete of the sections around it. Smeared cracks alone let a cracked beam
 * rebuild itself as a flat arch above its diagonal crack, where a real crack runs on through that arch. The cracks
 * beside a steep strut open as far, and do no such harm. The law is empirical.
 */
public final class WebDamage {
    /** No damage. */
    public static final WebDamage NONE = new WebDamage(1, Double.POSITIVE_INFINITY, 1, 0);

    /** The least share of the concrete's stress that is left. It keeps a failed beam in one piece. */
    private static final double LEAST_INTEGRITY = 0.02;

    private final double reach;
    private final double leastTolerated;
    private final double toleratedIfFlat;
    private final double steepness;

    WebDamage(double reach, double leastTolerated, double toleratedIfFlat, double steepness) {
        this.reach = reach;
        this.leastTolerated = leastTolerated;
        this.toleratedIfFlat = toleratedIfFlat;
        this.steepness = steepness;
    }

    /** How far along the beam the state is averaged to each side. */
    public double reach() {
        return reach;
    }

    /**
     * The share of the concrete's stress that is left.
     *
     * @param opening the mean of the vertical strain where that is tensile
     * @param slope the concrete's mean vertical compression over the mean shear stress, which is tan θ in a strut
     */
    public double integrity(double opening, double slope) {
        double used = opening / Math.max(leastTolerated, toleratedIfFlat * StrictMath.exp(steepness * slope));
        double square = used * used;
        return Math.max(LEAST_INTEGRITY, 1 / (1 + square * square));
    }
}
