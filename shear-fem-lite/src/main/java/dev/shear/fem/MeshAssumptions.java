package dev.shear.fem;

import static dev.shear.api.Dimension.LENGTH;

import dev.shear.api.Beam;
import dev.shear.api.Flange;
import dev.shear.api.Working;
import dev.shear.api.spi.Defaults;
import dev.shear.fem.mesh.FlangeWidths;
import dev.shear.fem.mesh.MeshPlan;

/** What every mesh takes for granted. */
final class MeshAssumptions {
    private MeshAssumptions() {}

    static void ofGeometry(Beam beam, Working working) {
        if (!beam.loading().pointLoads().isEmpty()) {
            Defaults.loadPlate(beam, working);
        }
        Defaults.supportPlate(beam, working);
        working.assume("the beam runs " + MeshPlan.OVERHANG + " h past its plates, with its bars perfectly bonded");
        working.assume("the plates are rigid, frictionless and free to turn");
        if (beam.loading().deadLoad().isPresent()) {
            working.assume("the dead load lies between the centres of the supports: within the beam up to the beam's"
                    + " own weight, and the rest on top");
        }
    }

    /** Says how much of each flange works. Once a beam has cracked, less of it works in shear than in bending. */
    static void ofFlanges(Beam beam, boolean cracked, Working working) {
        beam.section().topFlange().ifPresent(flange -> ofFlange(beam, flange, "top", cracked, working));
        beam.section().bottomFlange().ifPresent(flange -> ofFlange(beam, flange, "bottom", cracked, working));
    }

    private static void ofFlange(Beam beam, Flange flange, String side, boolean cracked, Working working) {
        String width = "width of the " + side + " flange that works";
        working.assume(
                width + (cracked ? " in bending" : ""), "b_eff_" + side, LENGTH, FlangeWidths.inBending(beam, flange));
        if (cracked) {
            working.assume(width + " in shear", "b_v_" + side, LENGTH, FlangeWidths.inShear(beam, flange));
        }
    }
}
