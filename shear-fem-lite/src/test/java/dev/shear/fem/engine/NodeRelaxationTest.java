package dev.shear.fem.engine;

import static dev.shear.api.Units.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.shear.api.Bars;
import dev.shear.api.Beam;
import dev.shear.api.Concrete;
import dev.shear.api.Loading;
import dev.shear.api.Section;
import dev.shear.api.Steel;
import dev.shear.api.Working;
import dev.shear.fem.formulation.CrackingMaterials;
import dev.shear.fem.formulation.Formulation;
import dev.shear.fem.material.ConcreteParameters;
import dev.shear.fem.material.MaterialLaws;
import dev.shear.fem.mesh.BeamMesh;
import dev.shear.fem.mesh.MeshPlan;
import org.junit.jupiter.api.Test;

class NodeRelaxationTest {
    @Test
    void putsADisplacedNodeBackAndKeepsTheForcesTrue() {
        Section section = Section.rectangular(mm(200), mm(300))
                .concrete(Concrete.of(mpa(30)))
                .addBars(Bars.ofArea(mm2(1000), Steel.of(mpa(500))).atDepth(mm(250)))
                .build();
        BeamMesh mesh = new MeshPlan(Beam.of(section, Loading.threePoint(mm(700))), 25).mesh();
        ConcreteParameters concrete = ConcreteParameters.of(section.concrete(), Working.silent());
        BeamStructure structure = new BeamStructure(
                mesh, new CrackingMaterials(mesh, concrete, MaterialLaws.STANDARD, Formulation.ROTATING_CRACKS));
        double[] displacements = new double[2 * mesh.nodes()];
        double[] forces = new double[displacements.length];
        // Too little to crack anything, so the unloaded beam is the only balanced state.
        displacements[2 * mesh.node(15, 7)] = 1e-6;
        structure.resist(displacements, forces);
        double before = Math.sqrt(EquilibriumSearch.dot(forces, forces));

        structure.relax(displacements, forces, before);

        assertThat(Math.sqrt(EquilibriumSearch.dot(forces, forces))).isLessThan(0.25 * before);
        double[] afresh = new double[forces.length];
        structure.resist(displacements, afresh);
        assertThat(forces).containsExactly(afresh, within(1e-3 * before));
    }
}
