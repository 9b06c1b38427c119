package dev.shear.fem.formulation;

import static dev.shear.api.Units.mpa;

import dev.shear.api.Steel;
import dev.shear.fem.law.SofteningLaw;
import dev.shear.fem.law.TensionLaw;
import dev.shear.fem.material.BarBond;
import dev.shear.fem.material.CrushingCurve;
import dev.shear.fem.material.ElementValue;
import dev.shear.fem.material.MaterialLaws;
import dev.shear.fem.material.RoundConcrete;
import dev.shear.fem.material.SmearedSteel;

/** Elements of {@link RoundConcrete}, 100 mm square, with bars of 10 mm that yield at 500 MPa. */
final class RoundSites {
    private RoundSites() {}

    /** In a beam. */
    static MembraneSite of(double ratioX, double ratioY, TensionLaw tension, SofteningLaw softening) {
        return of(ratioX, ratioY, tension, softening, true);
    }

    static MembraneSite of(double ratioX, double ratioY, TensionLaw tension, SofteningLaw softening, boolean inBeam) {
        return new MembraneSite(
                RoundConcrete.PROPERTIES,
                new MaterialLaws(RoundConcrete.COMPRESSION, tension, softening, 0),
                RoundConcrete.geometry(100, 100),
                new CrushingCurve(RoundConcrete.COMPRESSION, RoundConcrete.PROPERTIES, 100),
                ratioX == 0 ? SmearedSteel.NONE : SmearedSteel.of(ratioX, Steel.of(mpa(500)), 0, 1, 0),
                ratioY == 0 ? SmearedSteel.NONE : SmearedSteel.of(ratioY, Steel.of(mpa(500)), 0, 0, 1),
                new BarBond(ratioX, BarBond.surface(ratioX, 10), BarBond.surface(ratioY, 10)),
                1,
                inBeam);
    }

    /** Tries principal strains, the first of which lies at this angle. */
    static void strain(Membrane membrane, double major, double minor, double degrees) {
        double mean = (major + minor) / 2;
        double half = (major - minor) / 2 * Math.cos(Math.toRadians(2 * degrees));
        double shear = (major - minor) * Math.sin(Math.toRadians(2 * degrees));
        membrane.strain(mean + half, mean - half, shear, Math.max(0, major), 0, 1);
    }

    /** The angle of the crack's normal, in degrees from 0 to 180. */
    static double normal(Membrane membrane) {
        return Math.toDegrees(membrane.read(ElementValue.CRACK_ANGLE)) + 90;
    }
}
