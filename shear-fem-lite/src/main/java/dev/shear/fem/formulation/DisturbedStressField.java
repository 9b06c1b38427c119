package dev.shear.fem.formulation;

import static dev.shear.api.Dimension.STRESS;

import dev.shear.api.Concrete;
import dev.shear.api.Section;
import dev.shear.api.Working;
import dev.shear.api.spi.Defaults;
import dev.shear.fem.material.ConcreteParameters;
import dev.shear.fem.material.MaterialLaws;

/** The Disturbed Stress Field Model, with the defaults of VecTor2 that Mudesir (2019) gives in section 4.4. */
public final class DisturbedStressField implements Formulation {
    /** Chosen by measurement. */
    private static final WebTolerance WEB = new WebTolerance(5.2e-4, 5.2e-4, 2, 5);

    private static final MaterialLaws LAWS = new MaterialLaws(
            StudyCompression.MUDESIR,
            StudyLaws.CrackedTension.DISTURBED_FIELD,
            StudyLaws.StrutSoftening.STRAIN_RATIO,
            MaterialLaws.STANDARD.hardening());

    @Override
    public Membrane membrane(MembraneSite site) {
        return new DisturbedStressMembrane(site);
    }

    @Override
    public ConcreteParameters concrete(Concrete concrete, Working working) {
        StudyConcrete study = new StudyConcrete(concrete, working);
        double root = Math.sqrt(concrete.strength().megapascals());
        Defaults.aggregateSize(concrete, working);
        return study.with(
                working.step(
                        "strength in the beam",
                        "f_ce",
                        STRESS,
                        "as with rotating cracks",
                        study.usual().strength()),
                study.modulus(5500 * root),
                study.crackingStress("0.33 sqrt(fc)", 0.33 * root, study.tensileShare()),
                study.usual().fractureEnergy());
    }

    @Override
    public void describeBars(Section section, Working working) {
        BarDiameters.of(section, working);
    }

    @Override
    public MaterialLaws laws() {
        return LAWS;
    }

    @Override
    public WebTolerance webTolerance() {
        return WEB;
    }
}
