package dev.shear.fem.engine;

import dev.shear.api.BarLayer;
import dev.shear.api.Section;
import dev.shear.fem.formulation.MeshMaterials;
import dev.shear.fem.material.ElementValue;
import dev.shear.fem.mesh.BeamMesh;
import dev.shear.fem.mesh.MeshPlate;
import dev.shear.fem.solver.SparseCholesky;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The elements, supports and loads of one analysis. Trying a displacement and solving allocate nothing. */
public final class BeamStructure {
    private final BeamMesh mesh;
    private final QuadElement[] quads;
    private final BarElement[][] bars;
    private final boolean[] inTension;
    private final List<PlateElement> bearings = new ArrayList<>();
    private final List<OutstandElement> outstands = new ArrayList<>();
    private final FiniteElement[] elements;

    /** The entries held at zero: the line of symmetry, or else one node, against sliding. */
    private final int[] held;

    private final double[] loads;
    private final double[] deadLoads;
    private final NeighbourhoodAverage neighbourhood;
    private final double[] tension;
    private final double[] meanTension;
    private final WebOpening web;
    private final MeshMaterials materials;
    private final SparseCholesky solver;
    private final double[] matrix;
    private final NodeRelaxation relaxation;

    /** Builds the elements, and plans the solution. */
    public BeamStructure(BeamMesh mesh, MeshMaterials materials) {
        this.mesh = mesh;
        this.materials = materials;
        Section section = mesh.beam().section();
        quads = new QuadElement[mesh.elements()];
        web = new WebOpening(mesh, materials.webDamage());
        for (int column = 0; column < mesh.columns(); column++) {
            for (int row = 0; row < mesh.rows(); row++) {
                double thickness = materials.thickness(row);
                double rest = mesh.widthInBending(row) - thickness;
                if (rest > 0) {
                    outstands.add(new OutstandElement(mesh, column, row, rest, materials.outstand(column, row), web));
                }
                quads[mesh.element(column, row)] =
                        new QuadElement(mesh, column, row, thickness, materials.membrane(column, row));
            }
        }
        List<FiniteElement> all = new ArrayList<>(List.of(quads));
        bars = new BarElement[section.barLayers().size()][mesh.columns()];
        inTension = new boolean[bars.length];
        for (int i = 0; i < bars.length; i++) {
            BarLayer layer = section.barLayers().get(i);
            inTension[i] = section.tensionLayers().contains(layer);
            Arrays.setAll(
                    bars[i],
                    column -> new BarElement(
                            mesh, column, layer, materials.bar(layer.bars().steel())));
            all.addAll(List.of(bars[i]));
        }
        loads = SpreadLoads.raised(mesh);
        deadLoads = SpreadLoads.dead(mesh);
        addPlates(materials.rigidity() * section.width().millimetres());
        all.addAll(bearings);
        all.addAll(outstands);
        elements = all.toArray(new FiniteElement[0]);

        held = mesh.half()
                ? IntStream.rangeClosed(0, mesh.rows())
                        .map(line -> 2 * mesh.node(mesh.columns(), line))
                        .toArray()
                : new int[] {2 * mesh.node(mesh.x().nearestLine(0), mesh.barLine())};
        neighbourhood = new NeighbourhoodAverage(mesh, materials.reach());
        tension = new double[quads.length];
        meanTension = new double[quads.length];
        relaxation = new NodeRelaxation(mesh, quads, tiedNodes());
        solver = planSolution();
        int largest =
                all.stream().mapToInt(element -> element.entries().length).max().orElseThrow();
        matrix = new double[largest * largest];
    }

    private void addPlates(double spring) {
        for (MeshPlate plate : mesh.plates()) {
            if (plate.from() < mesh.x().end() - 1e-6 * plate.length()) {
                PlateElement bearing = new PlateElement(mesh, plate, spring);
                bearing.press(plate.load(), loads);
                bearings.add(bearing);
            }
        }
    }

    /** Marks the nodes that carry a raised load, are held, or belong to more than plain elements. */
    private boolean[] tiedNodes() {
        boolean[] tied = new boolean[mesh.nodes()];
        Arrays.stream(elements, quads.length, elements.length)
                .flatMapToInt(element -> Arrays.stream(element.entries()))
                .forEach(entry -> tied[entry / 2] = true);
        Arrays.stream(held).forEach(entry -> tied[entry / 2] = true);
        for (int entry = 0; entry < loads.length; entry++) {
            tied[entry / 2] |= loads[entry] != 0;
        }
        return tied;
    }

    /** A held entry stays in the equations, joined to nothing, so that vectors need no renumbering. */
    private SparseCholesky planSolution() {
        int[] unknown = IntStream.range(0, loads.length).toArray();
        int[][] joined = new int[elements.length + held.length][];
        for (int i = 0; i < held.length; i++) {
            unknown[held[i]] = -1;
            joined[elements.length + i] = new int[] {held[i]};
        }
        for (int i = 0; i < elements.length; i++) {
            joined[i] = elements[i].entries().clone();
            for (int j = 0; j < joined[i].length; j++) {
                joined[i][j] = unknown[joined[i][j]];
            }
        }
        double[] x = new double[loads.length];
        double[] y = new double[loads.length];
        Arrays.setAll(x, entry -> mesh.x().line(entry / 2 / (mesh.rows() + 1)));
        Arrays.setAll(y, entry -> mesh.y().line(entry / 2 % (mesh.rows() + 1)));
        return SparseCholesky.analyse(loads.length, joined, x, y);
    }

    /** The loads that are raised, at the size that makes their larger reaction 1 N. Not to be changed. */
    double[] liveLoads() {
        return loads;
    }

    /** The dead load, at the size that makes each of its reactions 1 N. Not to be changed. */
    double[] deadLoads() {
        return deadLoads;
    }

    /** The opening of the web, at the last step that is done. */
    WebOpening web() {
        return web;
    }

    /** Tries a displacement, and writes the forces that resist it. */
    void resist(double[] displacements, double[] forces) {
        Arrays.fill(forces, 0);
        for (int i = 0; i < quads.length; i++) {
            tension[i] = quads[i].deform(displacements);
        }
        neighbourhood.average(tension, meanTension);
        // The bars go before the concrete, which needs to know their reserve.
        for (int i = quads.length; i < elements.length; i++) {
            elements[i].resist(displacements, forces);
        }
        int rows = mesh.rows();
        for (int column = 0; column < mesh.columns(); column++) {
            double reserve = 0;
            for (int layer = 0; layer < bars.length; layer++) {
                reserve += inTension[layer] ? bars[layer][column].reserve() : 0;
            }
            for (int row = 0; row < rows; row++) {
                QuadElement quad = quads[column * rows + row];
                quad.stress(
                        meanTension[column * rows + row], materials.bondedStress(row, reserve), web.integrity(column));
                quad.resist(displacements, forces);
            }
        }
        release(forces);
    }

    /** Improves the displacement last tried, and its forces, at the nodes that hold most of a residual of this size. */
    void relax(double[] displacements, double[] forces, double residual) {
        relaxation.relax(displacements, forces, residual);
        release(forces);
    }

    private void release(double[] forces) {
        for (int entry : held) {
            forces[entry] = 0;
        }
    }

    /** Factorises the stiffness at the displacement last tried. */
    void factorise() {
        solver.clear();
        for (int i = 0; i < elements.length; i++) {
            elements[i].stiffness(matrix);
            solver.add(i, matrix);
        }
        matrix[0] = 1;
        for (int i = 0; i < held.length; i++) {
            solver.add(elements.length + i, matrix);
        }
        if (!solver.factorise()) {
            throw new IllegalStateException("the stiffness is not positive and finite; if a material law was replaced,"
                    + " check that it gives a finite number at every strain. The beam: " + mesh.beam());
        }
    }

    /** Replaces forces with the displacements that they give, by the last factorisation. */
    void solve(double[] vector) {
        solver.solve(vector);
    }

    /** Makes the displacement last tried part of the history. */
    void commit() {
        web.commit(quads);
        commitMaterials();
    }

    /** Locks in the cracking and yielding of the displacement last tried, within a step. */
    void commitMaterials() {
        outstands.forEach(OutstandElement::commit);
        for (QuadElement quad : quads) {
            quad.membrane().commit();
        }
        for (BarElement[] layer : bars) {
            for (BarElement bar : layer) {
                bar.steel().commit();
            }
        }
    }

    /** The displacements under these reactions of the raised and the dead loads, by the stiffness before any load. */
    double[] elasticDisplacements(double liveShear, double deadShear) {
        double[] displacements = new double[loads.length];
        resist(displacements, new double[loads.length]);
        factorise();
        Arrays.setAll(displacements, entry -> liveShear * loads[entry] + deadShear * deadLoads[entry]);
        solve(displacements);
        return displacements;
    }

    /** The state under the beam's own loads, by the stiffness before any load. */
    public MeshSnapshot solveElastic() {
        double shear = mesh.beam().loading().largestShear().newtons();
        return stateAt(elasticDisplacements(shear - mesh.deadShear(), mesh.deadShear()));
    }

    /** Tries a displacement, and records its state. */
    MeshSnapshot stateAt(double[] displacements) {
        resist(displacements, new double[loads.length]);
        return snapshot(displacements);
    }

    /** Records the state, which must be that of the displacement last tried. */
    MeshSnapshot snapshot(double[] displacements) {
        ElementValue[] channels = ElementValue.values();
        float[][] cells = new float[channels.length][quads.length];
        for (int i = 0; i < quads.length; i++) {
            for (int channel = 0; channel < channels.length; channel++) {
                cells[channel][i] = (float) quads[i].membrane().read(channels[channel]);
            }
        }
        float[][] barStresses = new float[bars.length][mesh.columns()];
        for (int layer = 0; layer < bars.length; layer++) {
            for (int column = 0; column < mesh.columns(); column++) {
                barStresses[layer][column] = (float) bars[layer][column].steel().stress();
            }
        }
        double left = bearings.get(0).reaction(displacements);
        double right = mesh.half() ? left : bearings.get(1).reaction(displacements);
        return new MeshSnapshot(mesh, displacements.clone(), cells, barStresses, left, right);
    }
}
