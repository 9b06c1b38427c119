package dev.shear.fem.formulation;

import static dev.shear.api.Dimension.NUMBER;

import dev.shear.api.Length;
import dev.shear.api.Section;
import dev.shear.api.Stirrups;
import dev.shear.api.Working;
import java.util.Optional;

/**
 * The stirrups that are smeared over the web. A crack takes the path that crosses the fewest, which on average is half
 * a stirrup less than its length over their spacing. That fades to none as the crack comes to fit between two.
 */
public final class EffectiveStirrups {
    /** The length of a diagonal crack along the beam, over the effective depth. */
    private static final double CRACK_LENGTH = 1.5;

    private EffectiveStirrups() {}

    /** Their area over that of the web, as a fraction. */
    public static double ratio(Section section) {
        return section.stirrupRatio() * share(section, Working.silent());
    }

    /** Their ratio times their yield strength, in MPa. */
    public static double strength(Section section) {
        return section.stirrups()
                .map(stirrups -> ratio(section) * stirrups.steel().strength().megapascals())
                .orElse(0.0);
    }

    /** The share of the section's stirrups that counts. */
    public static double share(Section section, Working working) {
        Optional<Length> spacing = section.stirrups().flatMap(Stirrups::spacing);
        if (spacing.isEmpty()) {
            if (section.stirrups().isPresent()) {
                working.assume("the stirrups, whose spacing is not given, are close enough to count in full");
            }
            return 1;
        }
        // Inclined stirrups reach further along the beam, so a crack meets more of them.
        Stirrups stirrups = section.stirrups().orElseThrow();
        double lean =
                stirrups.isInclined() ? 1 / StrictMath.tan(stirrups.angle().radians()) : 0;
        double apart = spacing.get().dividedBy(section.effectiveDepth()) / (CRACK_LENGTH + lean);
        String length = lean > 0 ? "(1.5 + cot alpha) d" : "1.5 d";
        working.cap(
                apart > 1, "stirrups more than " + length + " apart are not counted: a crack can pass between them");
        return working.step(
                "share of the stirrups that counts",
                "k_s",
                NUMBER,
                "the lesser of 1 - s / (2 l) and 2 (1 - s / l), with l = " + length,
                Math.max(0, Math.min(1 - apart / 2, 2 * (1 - apart))));
    }
}
