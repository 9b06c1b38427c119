package dev.shear.fem.mesh;

import dev.shear.api.Beam;
import dev.shear.api.Length;
import dev.shear.api.Loading;
import dev.shear.api.PointLoad;
import dev.shear.api.Section;
import dev.shear.api.Working;
import dev.shear.api.spi.Defaults;
import dev.shear.api.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Plans a mesh with lines at the edges of the plates and flanges and at the tension bars. Planning costs nothing. */
public final class MeshPlan {
    /** How far the beam runs past its outermost plate, as a fraction of its height. */
    public static final double OVERHANG = 0.3;

    private static final int FEWEST_ROWS = 4;

    private final Beam beam;
    private final double size;
    private final boolean half;
    private final List<MeshPlate> plates;
    private final double[] xBreaks;
    private final double[] yBreaks;

    /** A plan for elements of about this size. */
    public MeshPlan(Beam beam, double size) {
        this.beam = beam;
        this.size = size;
        half = isSymmetric(beam.loading());
        plates = plates(beam);
        xBreaks = xBreaks();
        yBreaks = yBreaks();
    }

    private static boolean isSymmetric(Loading loading) {
        List<PointLoad> loads = loading.pointLoads();
        for (int i = 0; i < loads.size(); i++) {
            PointLoad load = loads.get(i);
            PointLoad twin = loads.get(loads.size() - 1 - i);
            if (Math.abs(load.position().plus(twin.position()).dividedBy(loading.span()) - 1) > 1e-9
                    || Math.abs(load.force().dividedBy(twin.force()) - 1) > 1e-9) {
                return false;
            }
        }
        return loading.leftSupportPlate().equals(loading.rightSupportPlate());
    }

    private static List<MeshPlate> plates(Beam beam) {
        Loading loading = beam.loading().withoutDeadLoad();
        double raisedShear = loading.largestShear().newtons();
        double support = Defaults.supportPlate(beam, Working.silent());
        List<MeshPlate> plates = new ArrayList<>();
        plates.add(new MeshPlate(
                0, loading.leftSupportPlate().map(Length::millimetres).orElse(support), 0));
        plates.add(new MeshPlate(
                loading.span().millimetres(),
                loading.rightSupportPlate().map(Length::millimetres).orElse(support),
                0));
        for (PointLoad load : loading.pointLoads()) {
            plates.add(new MeshPlate(
                    load.position().millimetres(),
                    Defaults.loadPlate(beam, Working.silent()),
                    load.force().newtons() / raisedShear));
        }
        return List.copyOf(plates);
    }

    private double[] xBreaks() {
        List<Double> edges = new ArrayList<>();
        for (MeshPlate plate : plates) {
            edges.add(plate.to());
            edges.add(plate.from());
        }
        double overhang = OVERHANG * beam.section().height().millimetres();
        double start = edges.stream().min(Double::compare).orElseThrow() - overhang;
        double end = half
                ? beam.loading().span().millimetres() / 2
                : edges.stream().max(Double::compare).orElseThrow() + overhang;
        return MeshAxis.breaks(start, end, edges, size);
    }

    private double[] yBreaks() {
        Section section = beam.section();
        double height = section.height().millimetres();
        List<Double> levels = new ArrayList<>();
        levels.add(height - section.effectiveDepth().millimetres());
        section.topFlange().ifPresent(top -> levels.add(height - top.thickness().millimetres()));
        section.bottomFlange().ifPresent(bottom -> levels.add(bottom.thickness().millimetres()));
        return MeshAxis.breaks(0, height, levels, size);
    }

    /** Why the mesh is not to be made; empty if it is. */
    public Optional<String> objection(int mostElements) {
        if (plates.get(0).to() > plates.get(1).from()) {
            return Optional.of(
                    "the support plates overlap in a span of " + beam.loading().span() + "; give shorter ones");
        }
        double coarsest = beam.section().height().millimetres() / FEWEST_ROWS;
        String given = "an element size of " + Numbers.significant(size) + " mm";
        if (size > coarsest * (1 + 1e-9)) {
            return Optional.of(given + " is too coarse: it must be at most a quarter of the height, "
                    + Numbers.significant(coarsest) + " mm");
        }
        double columns = MeshAxis.count(xBreaks, size);
        double rows = MeshAxis.count(yBreaks, size);
        if (columns * rows > mostElements) {
            return Optional.of(given + " gives a mesh of " + Numbers.significant(columns) + " x "
                    + Numbers.significant(rows) + " = " + Numbers.significant(columns * rows)
                    + " elements, and the limit is " + mostElements + "; choose a larger size");
        }
        return Optional.empty();
    }

    /** Makes the mesh. */
    public BeamMesh mesh() {
        return new BeamMesh(beam, MeshAxis.divide(xBreaks, size), MeshAxis.divide(yBreaks, size), half, plates, size);
    }
}
