package dev.shear.fem.formulation;

import static dev.shear.fem.material.Extremes.smaller;

import dev.shear.fem.law.SofteningLaw;
import dev.shear.fem.law.TensionLaw;
import dev.shear.fem.material.TabulatedPower;

/** The laws of cracked concrete that belong to the DSFM and to fixed cracks. */
final class StudyLaws {
    /** Vecchio has 200 for small members and 500 for large ones. Chosen by measurement. */
    private static final double DECAY = 300;

    /** Belarbi and Hsu have 400. Chosen by measurement. */
    private static final double SOFTENING = 300;

    private static final TabulatedPower OKAMURA_POWER = new TabulatedPower(0.4);
    private static final TabulatedPower RATIO_POWER = new TabulatedPower(0.8);

    private StudyLaws() {}

    enum CrackedTension implements TensionLaw {
        /** The most that steel and interlock together pass on, in the form of Vecchio (2000). */
        DISTURBED_FIELD {
            @Override
            public double stressRatio(double strain, double crackingStrain) {
                return 1 / (1 + Math.sqrt(DECAY * strain));
            }
        },

        /** Okamura and Maekawa (1991): level up to twice the cracking strain, and then a power. Recalled. */
        OKAMURA {
            @Override
            public double stressRatio(double strain, double crackingStrain) {
                return strain <= 2 * crackingStrain ? 1 : OKAMURA_POWER.of(2 * crackingStrain / strain);
            }
        }
    }

    enum StrutSoftening implements SofteningLaw {
        /** Vecchio (2000), with the factor of 0.55 that holds when slip is modelled. */
        STRAIN_RATIO {
            @Override
            public double factor(double tensileStrain, double compressiveStrain) {
                double excess = smaller(400, tensileStrain / (compressiveStrain + 1e-15)) - 0.28;
                return excess <= 0 ? 1 : 1 / (1 + 0.55 * 0.35 * RATIO_POWER.of(excess));
            }
        },

        /** The form of Belarbi and Hsu (1995), with a constant that was chosen by measurement. */
        TENSILE_STRAIN {
            @Override
            public double factor(double tensileStrain, double compressiveStrain) {
                return 1 / Math.sqrt(1 + SOFTENING * tensileStrain);
            }
        }
    }
}
