package dev.shear.fem.engine;

import dev.shear.fem.mesh.MeshAxis;

/** A stretch around each cell of an axis, clipped at its ends: the cells in which it starts and ends, and how far in. */
final class AxisWindows {
    final double[] sizes;
    final int[] first;
    final int[] last;
    final double[] intoFirst;
    final double[] intoLast;
    final double[] perLength;

    /** Stretches that reach this far to each side. */
    AxisWindows(MeshAxis axis, double reach) {
        int cells = axis.cells();
        sizes = new double[cells];
        first = new int[cells];
        last = new int[cells];
        intoFirst = new double[cells];
        intoLast = new double[cells];
        perLength = new double[cells];
        for (int cell = 0; cell < cells; cell++) {
            double from = Math.max(axis.start(), axis.centre(cell) - reach);
            double to = Math.min(axis.end(), axis.centre(cell) + reach);
            sizes[cell] = axis.size(cell);
            first[cell] = axis.cellAt(from);
            last[cell] = axis.cellAt(to);
            intoFirst[cell] = from - axis.line(first[cell]);
            intoLast[cell] = to - axis.line(last[cell]);
            perLength[cell] = 1 / (to - from);
        }
    }

    /** The mean of the cells' values over the stretch of each. */
    double[] means(double[] values) {
        double[] sums = new double[values.length + 1];
        for (int cell = 0; cell < values.length; cell++) {
            sums[cell + 1] = sums[cell] + sizes[cell] * values[cell];
        }
        double[] means = new double[values.length];
        for (int cell = 0; cell < values.length; cell++) {
            means[cell] = integral(cell, sums, values) * perLength[cell];
        }
        return means;
    }

    /** The integral of the cells' values over the stretch of one, given their integral up to each line. */
    double integral(int cell, double[] sums, double[] values) {
        int low = first[cell];
        int high = last[cell];
        return (sums[high] + intoLast[cell] * values[high]) - (sums[low] + intoFirst[cell] * values[low]);
    }
}
