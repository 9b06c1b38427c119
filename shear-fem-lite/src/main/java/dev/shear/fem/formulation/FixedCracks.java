package dev.shear.fem.formulation;

import static dev.shear.api.Dimension.LENGTH;

import dev.shear.api.Concrete;
import dev.shear.api.Working;
import dev.shear.api.spi.Defaults;
import dev.shear.fem.material.ConcreteParameters;
import dev.shear.fem.material.MaterialLaws;

/** Fixed cracks that carry shear by contact, as in the DuCOM-COM3 of Muzeyin (2016). */
public final class FixedCracks implements Formulation {
    /** Chosen by measurement. */
    private static final WebTolerance WEB = new WebTolerance(2.1e-4, 2.1e-4, 5, 2.2);

    /** The share of the aggregate's size that still roughens a crack in strong concrete. Chosen by measurement. */
    private static final double BROKEN = 0.75;

    /** The cracking stress over the root of the strength. Chosen by measurement. */
    private static final double CRACKING = 0.32;

    /** The loss of tensile strength that smooth cracks stand for in lightweight concrete: ACI 318's λ with sand. */
    private static final double SAND_LIGHTWEIGHT = 0.85;

    private static final MaterialLaws LAWS = new MaterialLaws(
            StudyCompression.MAEKAWA,
            StudyLaws.CrackedTension.OKAMURA,
            StudyLaws.StrutSoftening.TENSILE_STRAIN,
            MaterialLaws.STANDARD.hardening());

    @Override
    public Membrane membrane(MembraneSite site) {
        return new FixedCrackMembrane(site);
    }

    @Override
    public ConcreteParameters concrete(Concrete concrete, Working working) {
        StudyConcrete study = new StudyConcrete(concrete, working);
        double fc = concrete.strength().megapascals();
        double size = Defaults.aggregateSize(concrete, working);
        double grain = working.step(
                "grain that roughens a crack",
                "a_ge",
                LENGTH,
                "the aggregate size, less a quarter in strong concrete; at least 4.75 mm, and that if lightweight",
                CrackRoughness.grain(
                        concrete.isLightweight()
                                ? 0
                                : Math.max(BROKEN * size, study.usual().roughness())));
        double share = Math.min(1, study.tensileShare() / (concrete.isLightweight() ? SAND_LIGHTWEIGHT : 1));
        return new ConcreteParameters(
                fc,
                fc,
                ConcreteParameters.modulus(concrete, working),
                study.usual().tensileStrength(),
                study.crackingStress("0.32 sqrt(fc)", CRACKING * Math.sqrt(fc), share),
                study.usual().fractureEnergy() / study.usual().lambda() * share,
                grain,
                study.usual().lambda());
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
