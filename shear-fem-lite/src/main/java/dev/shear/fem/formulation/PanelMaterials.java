package dev.shear.fem.formulation;

import dev.shear.fem.material.BarBond;
import dev.shear.fem.material.ConcreteParameters;
import dev.shear.fem.material.CrackGeometry;
import dev.shear.fem.material.CrushingCurve;
import dev.shear.fem.material.MaterialLaws;
import dev.shear.fem.material.SmearedSteel;

/** The one material point of a panel. It has no web damage, and nothing confines it. */
public final class PanelMaterials {
    private PanelMaterials() {}

    /** The site of a square panel of this size, whose bars all have this diameter. */
    public static MembraneSite site(
            ConcreteParameters concrete,
            MaterialLaws laws,
            SmearedSteel horizontal,
            SmearedSteel vertical,
            double size,
            double diameter) {
        return new MembraneSite(
                concrete,
                laws,
                new CrackGeometry(
                        size, size, spacing(horizontal, size, diameter), spacing(vertical, size, diameter), 0),
                new CrushingCurve(laws.compression(), concrete, size),
                horizontal,
                vertical,
                new BarBond(
                        horizontal.ratio(),
                        BarBond.surface(horizontal.ratio(), diameter),
                        BarBond.surface(vertical.ratio(), diameter)),
                1,
                false);
    }

    /** Two thirds of the largest spacing of Model Code 1990, db / (3.6 ρ); and a panel has one crack at least. */
    private static double spacing(SmearedSteel steel, double size, double diameter) {
        return Math.min(size, diameter / (5.4 * steel.ratio()));
    }
}
