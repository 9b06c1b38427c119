package dev.shear.fem.formulation;

import dev.shear.api.Concrete;
import dev.shear.api.Working;
import dev.shear.fem.law.SofteningLaw;
import dev.shear.fem.law.TensionLaw;
import dev.shear.fem.material.ConcreteParameters;
import dev.shear.fem.material.MaterialLaws;

/** Concrete damaged plasticity in plane stress, with the settings and the curves of Kok (2022). */
public final class DamagedPlasticity implements Formulation {
    /** Plastic flow slides where a crack would open, so little opening is tolerated. Chosen by measurement. */
    private static final WebTolerance WEB = new WebTolerance(1e-4, 1e-4, 3, 10);

    /** In kg/m³, for Kok's equation 3.1. */
    private static final double DENSITY = 2500;

    /** Halving or doubling this changes the capacity of one of Kok's beams by up to 10%. */
    private static final double STEP_GROWTH = 0.01;

    private static final MaterialLaws LAWS = new MaterialLaws(
            StudyCompression.KOK, TensionLaw.wahalathantri(), SofteningLaw.none(), MaterialLaws.STANDARD.hardening());

    @Override
    public Membrane membrane(MembraneSite site) {
        return new PlasticDamageMembrane(site);
    }

    /** Kok prints no tensile strength, so it is that of EN 1992-1-1:2004, Table 3.1. */
    @Override
    public ConcreteParameters concrete(Concrete concrete, Working working) {
        StudyConcrete study = new StudyConcrete(concrete, working);
        double fc = concrete.strength().megapascals();
        double tensile = fc <= 50 ? 0.3 * StrictMath.pow(fc, 2 / 3.0) : 2.12 * StrictMath.log(1 + (fc + 8) / 10);
        return study.with(
                fc,
                study.modulus(0.0736 * StrictMath.pow(DENSITY, 1.51) * StrictMath.pow(fc, 0.3)),
                study.crackingStress("f_ctm of EN 1992-1-1:2004, with fc for f_ck", tensile, study.tensileShare()),
                study.usual().fractureEnergy());
    }

    @Override
    public MaterialLaws laws() {
        return LAWS;
    }

    /** The yield surface does what a softening law would. */
    @Override
    public boolean takesSoftening() {
        return false;
    }

    @Override
    public WebTolerance webTolerance() {
        return WEB;
    }

    @Override
    public double stepGrowth() {
        return STEP_GROWTH;
    }
}
