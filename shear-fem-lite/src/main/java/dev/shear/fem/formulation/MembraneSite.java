package dev.shear.fem.formulation;

import dev.shear.fem.material.BarBond;
import dev.shear.fem.material.ConcreteParameters;
import dev.shear.fem.material.CrackGeometry;
import dev.shear.fem.material.CrushingCurve;
import dev.shear.fem.material.MaterialLaws;
import dev.shear.fem.material.SmearedSteel;

/**
 * What a formulation is told of one element of a beam, or of a panel.
 *
 * @param cracks the size of the element, and the spacing of its cracks
 * @param crushing the compression law, set up for an element of this size
 * @param confinement the factor on the strength, which is above 1 only next to a plate
 * @param inBeam false in a panel
 */
public record MembraneSite(
        ConcreteParameters concrete,
        MaterialLaws laws,
        CrackGeometry cracks,
        CrushingCurve crushing,
        SmearedSteel webBars,
        SmearedSteel stirrups,
        BarBond bond,
        double confinement,
        boolean inBeam) {}
