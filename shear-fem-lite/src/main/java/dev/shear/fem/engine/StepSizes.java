package dev.shear.fem.engine;

/**
 * Chooses the growth of each step: the share that it adds to the displacement. Once the web opens, a step is so short
 * that a peak within it would be missed by little. A longer one is only a trial, and is halved if the load falls.
 */
final class StepSizes {
    /** The growth while the web is closed. */
    private static final double CALM = 0.12;

    private static final double LONGEST = 0.1;
    private static final double SHORTEST = 0.04;

    /** The mean opening strain under which the web counts as closed. */
    private static final double CLOSED = 3e-5;

    /** The share of the load that a step may hide. */
    private static final double HIDDEN = 0.02;

    /** The share of the peak load from which the next step may set a new peak. */
    private static final double NEAR_PEAK = 0.96;

    private double shear;
    private double growth;
    private boolean nearPeak;
    private boolean rising = true;
    private boolean halved;

    /** The relative gain in load over the relative gain in displacement, from 0 to 1. */
    private double slope = 1;

    /** Takes the outcome of a step, and plans the next. */
    void plan(double reached, double peakShear, double webOpening) {
        if (growth > 0) {
            double gain = reached / shear - 1;
            rising = gain > -0.01;
            // The tolerance blurs the slope of one step.
            slope = (slope + Math.max(0, Math.min(1, gain / growth))) / 2;
        }
        shear = reached;
        nearPeak = shear >= NEAR_PEAK * peakShear;
        if (halved && rising) {
            // What failed the longer step lies within another of this size.
            halved = false;
            return;
        }
        halved = false;
        if (webOpening < CLOSED) {
            growth = CALM;
        } else {
            growth = nearPeak ? Math.min(LONGEST, shortEnough()) : LONGEST;
        }
    }

    double growth() {
        return growth;
    }

    /** Whether the step is so long that it is to be halved if it fails. */
    boolean isTrial() {
        return nearPeak && growth > 1.5 * shortEnough();
    }

    private double shortEnough() {
        return Math.max(SHORTEST, HIDDEN / Math.max(slope, 1e-9));
    }

    void halve() {
        halved = true;
        growth /= 2;
    }

    /** The shear under which a trial has failed. */
    double floor() {
        return shear;
    }

    /** Whether the last step kept its load. */
    boolean isRising() {
        return rising;
    }
}
