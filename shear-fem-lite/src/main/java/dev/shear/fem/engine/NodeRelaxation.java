package dev.shear.fem.engine;

import dev.shear.fem.mesh.BeamMesh;
import java.util.Arrays;

/**
 * Moves the worst balanced nodes one at a time, with their neighbours held. Most of a residual lies at a few nodes, where
 * a crack opens or closes. Solving the whole beam for those would advance a crack by one element in each iteration.
 */
final class NodeRelaxation {
    /** The most moves in one pass, over the number of nodes. A pass then costs less than a solve. */
    private static final double BUDGET = 0.15;

    /** The share of the whole residual from which a node is worth moving. */
    private static final double WORTH = 0.04;

    /** How steeply the energy may rise at the end of a move, over how steeply it fell at the start. */
    private static final double OVERSHOOT = 0.5;

    private static final int MOST_TRIES = 4;

    private final QuadElement[] quads;
    private final int rows;
    private final int columns;
    private final boolean[] tied;
    private final boolean[] queued;
    private final int[] queue;
    private final double[] block = new double[3];
    private int head;
    private int waiting;

    /** The tied nodes are never moved. */
    NodeRelaxation(BeamMesh mesh, QuadElement[] quads, boolean[] tied) {
        this.quads = quads;
        this.tied = tied;
        rows = mesh.rows();
        columns = mesh.columns();
        queued = new boolean[mesh.nodes()];
        queue = new int[mesh.nodes()];
    }

    /** Changes the displacements last tried and their unbalanced forces, whose root sum of squares is about this. */
    void relax(double[] u, double[] forces, double residual) {
        double limit = WORTH * WORTH * residual * residual;
        Arrays.fill(queued, false);
        head = 0;
        waiting = 0;
        for (int node = 0; node < queue.length; node++) {
            offer(node, forces, limit);
        }
        for (int left = (int) (BUDGET * queue.length); left > 0 && waiting > 0; left--) {
            int node = queue[head];
            head = (head + 1) % queue.length;
            waiting--;
            queued[node] = false;
            if (!isUnbalanced(node, forces, limit)) {
                continue;
            }
            int x = node / (rows + 1);
            int y = node % (rows + 1);
            balance(x, y, u, forces);
            for (int i = Math.max(0, x - 1); i <= Math.min(columns, x + 1); i++) {
                for (int j = Math.max(0, y - 1); j <= Math.min(rows, y + 1); j++) {
                    offer(i * (rows + 1) + j, forces, limit);
                }
            }
        }
    }

    private void offer(int node, double[] forces, double limit) {
        if (isUnbalanced(node, forces, limit) && !queued[node] && !tied[node]) {
            queued[node] = true;
            queue[(head + waiting++) % queue.length] = node;
        }
    }

    private static boolean isUnbalanced(int node, double[] forces, double limit) {
        return forces[2 * node] * forces[2 * node] + forces[2 * node + 1] * forces[2 * node + 1] > limit;
    }

    private void balance(int x, int y, double[] u, double[] forces) {
        int entry = 2 * (x * (rows + 1) + y);
        Arrays.fill(block, 0);
        for (int column = Math.max(0, x - 1); column <= Math.min(columns - 1, x); column++) {
            for (int row = Math.max(0, y - 1); row <= Math.min(rows - 1, y); row++) {
                quads[column * rows + row].addCornerStiffness(column < x, row < y, block);
            }
        }
        double determinant = block[0] * block[2] - block[1] * block[1];
        double along = (block[2] * forces[entry] - block[1] * forces[entry + 1]) / determinant;
        double up = (block[0] * forces[entry + 1] - block[1] * forces[entry]) / determinant;
        double firstSlope = along * forces[entry] + up * forces[entry + 1];
        double length = 0;
        double next = 1;
        for (int cut = 0; cut < MOST_TRIES; cut++) {
            move(x, y, (length - next) * along, (length - next) * up, u, forces);
            length = next;
            double slope = along * forces[entry] + up * forces[entry + 1];
            if (slope >= -OVERSHOOT * firstSlope) {
                return;
            }
            next = length * Math.max(0.1, firstSlope / (firstSlope - slope));
        }
    }

    private void move(int x, int y, double along, double up, double[] u, double[] forces) {
        int entry = 2 * (x * (rows + 1) + y);
        for (int column = Math.max(0, x - 1); column <= Math.min(columns - 1, x); column++) {
            for (int row = Math.max(0, y - 1); row <= Math.min(rows - 1, y); row++) {
                quads[column * rows + row].addForces(u, forces, -1);
            }
        }
        u[entry] += along;
        u[entry + 1] += up;
        for (int column = Math.max(0, x - 1); column <= Math.min(columns - 1, x); column++) {
            for (int row = Math.max(0, y - 1); row <= Math.min(rows - 1, y); row++) {
                quads[column * rows + row].retry(u, forces);
            }
        }
    }
}
