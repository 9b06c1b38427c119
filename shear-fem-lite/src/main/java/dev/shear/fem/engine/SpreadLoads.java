package dev.shear.fem.engine;

import dev.shear.api.LineLoad;
import dev.shear.api.Loading;
import dev.shear.fem.mesh.BeamMesh;

/** The nodal forces of the loads that are spread between the centres of the supports. */
final class SpreadLoads {
    private SpreadLoads() {}

    /** The uniform load on the top face, when the larger reaction to all the raised loads is 1 N. */
    static double[] raised(BeamMesh mesh) {
        Loading loading = mesh.beam().loading().withoutDeadLoad();
        double[] onTop = new double[mesh.rows() + 1];
        onTop[mesh.rows()] = 1;
        double perLength =
                loading.uniformLoad().map(LineLoad::kilonewtonsPerMetre).orElse(0.0);
        return spread(mesh, perLength / loading.largestShear().newtons(), onTop);
    }

    /** The dead load, when each of its reactions is 1 N. */
    static double[] dead(BeamMesh mesh) {
        return spread(mesh, 2 / mesh.beam().loading().span().millimetres(), mesh.deadLoadShares());
    }

    private static double[] spread(BeamMesh mesh, double perLength, double[] levels) {
        double[] forces = new double[2 * mesh.nodes()];
        double[] lengths = mesh.x().shares(0, mesh.beam().loading().span().millimetres());
        for (int line = 0; line < lengths.length; line++) {
            for (int level = 0; level < levels.length; level++) {
                forces[2 * mesh.node(line, level) + 1] -= perLength * lengths[line] * levels[level];
            }
        }
        return forces;
    }
}
