package dev.shear.fem.mesh;

import dev.shear.api.Beam;
import dev.shear.api.Flange;
import dev.shear.api.LineLoad;
import dev.shear.api.Loading;
import dev.shear.api.Section;
import dev.shear.api.Units;
import java.io.Serializable;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A grid of rectangles over a beam. Elements and nodes are numbered up each column in turn.
 *
 * @param half whether the grid stops at midspan, because the rest is its mirror image
 * @param plates those of the whole beam, the two supports first
 */
public record BeamMesh(Beam beam, MeshAxis x, MeshAxis y, boolean half, List<MeshPlate> plates, double elementSize)
        implements Serializable {
    /** The number of elements along the beam. */
    public int columns() {
        return x.cells();
    }

    /** The number of elements over the height. */
    public int rows() {
        return y.cells();
    }

    /** The number of concrete elements. */
    public int elements() {
        return columns() * rows();
    }

    /** The number of nodes. */
    public int nodes() {
        return (columns() + 1) * (rows() + 1);
    }

    /** The number of an element. */
    public int element(int column, int row) {
        return column * rows() + row;
    }

    /** The number of the node where two lines cross. */
    public int node(int xLine, int yLine) {
        return xLine * (rows() + 1) + yLine;
    }

    /** The effective depth. */
    public double depth() {
        return beam.section().effectiveDepth().millimetres();
    }

    /** The line nearest to the centroid of the tension bars. */
    public int barLine() {
        return y.nearestLine(y.end() - depth());
    }

    /** The mean width over a row that works in bending. */
    public double widthInBending(int row) {
        return width(row, flange -> FlangeWidths.inBending(beam, flange));
    }

    /** The mean width over a row that carries shear in a cracked beam. */
    public double widthInShear(int row) {
        return width(row, flange -> FlangeWidths.inShear(beam, flange));
    }

    private double width(int row, ToDoubleFunction<Flange> working) {
        Section section = beam.section();
        double web = section.width().millimetres();
        double width = web;
        if (section.topFlange().isPresent()) {
            Flange top = section.topFlange().get();
            double shared = y.overlap(row, y.end() - top.thickness().millimetres(), y.end());
            width += (working.applyAsDouble(top) - web) * shared / y.size(row);
        }
        if (section.bottomFlange().isPresent()) {
            Flange bottom = section.bottomFlange().get();
            double shared = y.overlap(row, 0, bottom.thickness().millimetres());
            width += (working.applyAsDouble(bottom) - web) * shared / y.size(row);
        }
        return width;
    }

    /** The reaction of each support to the dead load. */
    public double deadShear() {
        Loading loading = beam.loading();
        return loading.deadLoad().map(LineLoad::kilonewtonsPerMetre).orElse(0.0)
                * loading.span().millimetres()
                / 2;
    }

    /** The share of the dead load at each horizontal line. The section's own weight acts within it, and the rest on top. */
    public double[] deadLoadShares() {
        double[] shares = new double[rows() + 1];
        double own = beam.section().selfWeight().kilonewtonsPerMetre();
        double dead =
                beam.loading().deadLoad().map(LineLoad::kilonewtonsPerMetre).orElse(0.0);
        double within = own / Math.max(own, dead);
        double area = 0;
        for (int row = 0; row < rows(); row++) {
            area += y.size(row) * width(row, flange -> flange.width().millimetres());
        }
        for (int row = 0; row < rows(); row++) {
            double half =
                    within * y.size(row) * width(row, flange -> flange.width().millimetres()) / area / 2;
            shares[row] += half;
            shares[row + 1] += half;
        }
        shares[rows()] += 1 - within;
        return shares;
    }

    /** Whether a column lies left of the largest moment from the loads that are raised. */
    public boolean isShearPositive(int column) {
        double position = Math.max(0, Math.min(beam.loading().span().millimetres(), x.centre(column)));
        return half
                || beam.loading().withoutDeadLoad().shearAt(Units.mm(position)).newtons() >= 0;
    }

    /** The grid over the whole beam. */
    public BeamMesh whole() {
        return half ? new BeamMesh(beam, x.mirrored(), y, false, plates, elementSize) : this;
    }
}
