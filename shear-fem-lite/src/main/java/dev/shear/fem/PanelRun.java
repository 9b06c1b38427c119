package dev.shear.fem;

import static dev.shear.api.Dimension.LENGTH;

import dev.shear.api.Length;
import dev.shear.api.Working;
import dev.shear.fem.engine.PanelPath;
import dev.shear.fem.formulation.Formulation;
import dev.shear.fem.formulation.MembraneSite;
import dev.shear.fem.formulation.PanelMaterials;
import dev.shear.fem.material.MaterialLaws;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sets up the one element of a panel, and loads it to failure. */
final class PanelRun {
    /** The side of the panels of Vecchio and Collins (1982), in mm. */
    private static final double USUAL_SIZE = 890;

    private PanelRun() {}

    static PanelResult of(
            NonlinearAnalysis analysis,
            MaterialLaws laws,
            @Nullable Length size,
            ConcretePanel panel,
            PanelStresses given) {
        double x = given.horizontal().megapascals();
        double y = given.vertical().megapascals();
        double xy = given.shear().megapascals();
        if (!(Math.abs(x) + Math.abs(y) + Math.abs(xy) >= 1e-9)) {
            throw new IllegalArgumentException(
                    "the stresses (" + given + ") give no proportions; one must be 1e-9 MPa or more");
        }
        Working working = Working.recording();
        Formulation formulation = analysis.concreteModel().formulation();
        MembraneSite site = PanelMaterials.site(
                formulation.concrete(panel.concrete, working),
                laws,
                panel.horizontalSteel(laws.hardening()),
                panel.verticalSteel(laws.hardening()),
                size == null ? working.assume("side of the panel", "h_e", LENGTH, USUAL_SIZE) : size.millimetres(),
                panel.barDiameter(working));
        List<PanelStep> steps = new PanelPath(formulation.membrane(site), x, y, xy)
                .follow().stream().map(point -> new PanelStep(point, given)).toList();
        return new PanelResult(
                analysis, panel, steps, working.toExplanation("Panel", "").assumptions());
    }
}
