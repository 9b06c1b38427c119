package dev.shear.fem.formulation;

import dev.shear.api.Section;
import dev.shear.api.Steel;
import dev.shear.api.Stirrups;
import dev.shear.api.Working;
import dev.shear.fem.material.BarBond;
import dev.shear.fem.material.ConcreteParameters;
import dev.shear.fem.material.CrackGeometry;
import dev.shear.fem.material.CrushingCurve;
import dev.shear.fem.material.MaterialLaws;
import dev.shear.fem.material.SmearedSteel;
import dev.shear.fem.material.SteelFibre;
import dev.shear.fem.mesh.BeamMesh;
import dev.shear.fem.mesh.MeshPlate;
import java.util.HashMap;
import java.util.Map;

/**
 * The materials of a nonlinear analysis, and how they depend on where an element lies in the beam. The constants were
 * chosen by measurement.
 */
public final class CrackingMaterials implements MeshMaterials {
    /** The spacing of cracks in a web without horizontal bars, over d^1.1 / ρ^(2/3): heavy bars close them up. */
    private static final double WEB_CRACK_SPACING = 0.1;

    /** The least distance between cracks, over the height. */
    private static final double CLOSEST_CRACKS = 1.0 / 12;

    /** How far tensile strains are averaged to each side, over the height. */
    private static final double REACH = 0.3;

    /** The gain in strength next to a plate, and how far from the plate it reaches, over the height. */
    private static final double PLATE_CONFINEMENT = 1.25;

    private static final double CONFINED_REACH = 0.1;

    /** How far to each side of the tension bars bond stiffens the concrete, over the effective depth, and in mm. */
    private static final double BONDED_REACH = 0.3;

    private static final double MOST_BONDED_REACH = 120;

    private final BeamMesh mesh;
    private final Section section;
    private final ConcreteParameters concrete;
    private final MaterialLaws laws;
    private final Formulation formulation;
    private final double stirrupRatio;
    private final double webCrackSpacing;
    private final BarDiameters diameters;
    private final double bondedArea;
    private final double[] bondedShares;
    private final Map<Long, CrushingCurve> crushingBySize = new HashMap<>();

    /** The materials of the mesh's beam. */
    public CrackingMaterials(BeamMesh mesh, ConcreteParameters concrete, MaterialLaws laws, Formulation formulation) {
        this.formulation = formulation;
        this.mesh = mesh;
        this.concrete = concrete;
        this.laws = laws;
        section = mesh.beam().section();
        stirrupRatio = EffectiveStirrups.ratio(section);
        webCrackSpacing = WEB_CRACK_SPACING
                * StrictMath.pow(mesh.depth(), 1.1)
                / StrictMath.pow(section.reinforcementRatio(), 2.0 / 3);
        double level = mesh.y().end() - mesh.depth();
        double bonded = Math.min(BONDED_REACH * mesh.depth(), MOST_BONDED_REACH);
        double from = Math.max(0, level - bonded);
        double to = level + bonded;
        bondedShares = new double[mesh.rows()];
        double area = 0;
        for (int row = 0; row < mesh.rows(); row++) {
            bondedShares[row] = mesh.y().overlap(row, from, to) / mesh.y().size(row);
            area += mesh.y().overlap(row, from, to) * mesh.widthInShear(row);
        }
        bondedArea = area;
        diameters = BarDiameters.of(section, Working.silent());
    }

    @Override
    public Membrane membrane(int column, int row) {
        double confinement = 1 + (PLATE_CONFINEMENT - 1) * confinedShare(column, row);
        return membrane(column, row, webBars(row), stirrups(column, row), bond(row), confinement);
    }

    @Override
    public double thickness(int row) {
        return mesh.widthInShear(row);
    }

    @Override
    public Membrane outstand(int column, int row) {
        return membrane(column, row, SmearedSteel.NONE, SmearedSteel.NONE, BarBond.NONE, 1);
    }

    private Membrane membrane(
            int column, int row, SmearedSteel webBars, SmearedSteel stirrups, BarBond bond, double confinement) {
        double width = mesh.x().size(column);
        double height = mesh.y().size(row);
        double spacingX = Math.min(webCrackSpacing, CrackGeometry.spacingFor(section.webBarRatio()));
        double spacingY = CrackGeometry.spacingFor(stirrupRatio);
        double size = Math.sqrt(width * height);
        return formulation.membrane(new MembraneSite(
                concrete,
                laws,
                new CrackGeometry(
                        width,
                        height,
                        spacingX,
                        spacingY,
                        CLOSEST_CRACKS * mesh.y().end()),
                crushingBySize.computeIfAbsent(
                        Math.round(size * 1e6), unused -> new CrushingCurve(laws.compression(), concrete, size)),
                webBars,
                stirrups,
                bond,
                confinement,
                true));
    }

    private BarBond bond(int row) {
        double main = bondedShares[row] * section.tensionArea().squareMillimetres() / bondedArea;
        return diameters.bond(main, section.webBarRatio() * webShare(row), stirrupRatio * webShare(row));
    }

    private SmearedSteel webBars(int row) {
        return section.webBars()
                .map(bars ->
                        SmearedSteel.of(section.webBarRatio() * webShare(row), bars.steel(), laws.hardening(), 1, 0))
                .orElse(SmearedSteel.NONE);
    }

    /** Inclined stirrups lean back towards the support that takes their shear, so that they cross its cracks. */
    private SmearedSteel stirrups(int column, int row) {
        if (stirrupRatio == 0) {
            return SmearedSteel.NONE;
        }
        Stirrups stirrups = section.stirrups().orElseThrow();
        double cos = stirrups.isInclined() ? StrictMath.cos(stirrups.angle().radians()) : 0;
        double sin = Math.sqrt(1 - cos * cos);
        double lean = cos > 0 && mesh.isShearPositive(column) ? -cos : cos;
        return SmearedSteel.of(stirrupRatio / sin * webShare(row), stirrups.steel(), laws.hardening(), lean, sin);
    }

    /** Ratios of web steel refer to the web, so they are less in a flange. */
    private double webShare(int row) {
        return section.width().millimetres() / thickness(row);
    }

    /** How much of an element lies in the confined concrete next to a plate. */
    private double confinedShare(int column, int row) {
        double height = mesh.y().end();
        double reach = CONFINED_REACH * height;
        double share = 0;
        for (MeshPlate plate : mesh.plates()) {
            double from = plate.isSupport() ? 0 : height - reach;
            share += mesh.x().overlap(column, plate.from() - reach, plate.to() + reach)
                    * mesh.y().overlap(row, from, from + reach);
        }
        return Math.min(1, share / (mesh.x().size(column) * mesh.y().size(row)));
    }

    @Override
    public SteelFibre bar(Steel steel) {
        return SteelFibre.of(steel, laws.hardening());
    }

    @Override
    public double rigidity() {
        return 20 * concrete.modulus();
    }

    @Override
    public double reach() {
        return REACH * mesh.y().end();
    }

    @Override
    public WebDamage webDamage() {
        return formulation.webTolerance().damage(section);
    }

    @Override
    public double bondedStress(int row, double spareForce) {
        return bondedShares[row] == 0
                ? 0
                : bondedShares[row] * Math.min(concrete.crackingStress(), spareForce / bondedArea);
    }

    @Override
    public double stepGrowth() {
        // An extrapolated crack advances by one element in a step, so a finer mesh needs shorter steps.
        return formulation.stepGrowth() * Math.min(1, 13.0 / mesh.rows());
    }
}
