package dev.shear.lab.fem;

import static dev.shear.lab.fem.MarkdownRows.heading;
import static dev.shear.lab.fem.MarkdownRows.row;

import dev.shear.api.Beam;
import dev.shear.api.ShearModel;
import dev.shear.fem.NonlinearAnalysis;
import dev.shear.fem.NonlinearResult;
import dev.shear.study.Dataset;
import dev.shear.study.Specimen;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Times warm nonlinear runs by their thread's CPU time: on the bundled beams, with ten times the elements, and beside
 * OpenSees if {@code OPENSEES_PYTHON} is set. Given the jar of shear-fem-lite from another build, it times that engine
 * too, beam by beam in turn. Set {@code JAVA_OPTS=-Xmx256m} to show that the runs fit that heap.
 */
public final class NonlinearBenchmark {
    private static final NonlinearAnalysis STANDARD = NonlinearAnalysis.standard();
    private static final int WARMING_BEAMS = 25;
    private static final int TURNS = 5;
    private static final List<String> SAMPLE = List.of("1DB35bw", "BS30", "BN100", "B-2-400", "B36", "3C1-20");

    private NonlinearBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException, ReflectiveOperationException {
        System.out.println("Java " + Runtime.version() + ", heap limit "
                + (Runtime.getRuntime().maxMemory() >> 20) + " MB");
        if (args.length == 0) {
            bundled(List.of(STANDARD));
        } else {
            try (EarlierEngine earlier = new EarlierEngine(Path.of(args[0]))) {
                bundled(List.of(STANDARD, earlier.analysis()));
            }
        }
        finerMeshes();
        Optional<OpenSeesPeer> peer = OpenSeesPeer.fromEnvironment();
        if (peer.isEmpty()) {
            throw new IllegalStateException("OpenSees was not timed: set OPENSEES_PYTHON to a Python that has it");
        }
        beside(peer.get());
    }

    private static void bundled(List<ShearModel> engines) {
        List<Beam> beams =
                Dataset.bundled().specimens().stream().map(Specimen::beam).toList();
        double[][] times = new double[engines.size()][beams.size()];
        for (int turn = -WARMING_BEAMS; turn < beams.size(); turn++) {
            int beam = Math.floorMod(turn, beams.size());
            for (int engine = 0; engine < engines.size(); engine++) {
                times[engine][beam] = milliseconds(engines.get(engine), beams.get(beam));
            }
        }
        heading("Engine | All " + beams.size() + " bundled beams, s | Over this build's | Median, ms | Slowest, ms");
        for (int engine = 0; engine < engines.size(); engine++) {
            double[] sorted = Arrays.stream(times[engine]).sorted().toArray();
            double total = Arrays.stream(sorted).sum();
            row(
                    "%s | %.1f | %.2f | %.0f | %.0f",
                    engine == 0 ? "This build" : "The other",
                    total / 1000,
                    total / Arrays.stream(times[0]).sum(),
                    sorted[sorted.length / 2],
                    sorted[sorted.length - 1]);
        }
    }

    private static void finerMeshes() {
        heading("Beam | Elements | Time, ms | Ratio | Live heap, MB");
        for (String id : SAMPLE) {
            Beam beam = Dataset.bundled().specimen(id).beam();
            NonlinearAnalysis fine = Meshes.refined(beam, Math.sqrt(10));
            double[] coarseTimes = new double[TURNS];
            double[] fineTimes = new double[TURNS];
            for (int turn = 0; turn < TURNS; turn++) {
                coarseTimes[turn] = milliseconds(STANDARD, beam);
                fineTimes[turn] = milliseconds(fine, beam);
            }
            double coarseTime = StatUtils.percentile(coarseTimes, 50);
            double fineTime = StatUtils.percentile(fineTimes, 50);
            long before = liveBytes();
            long[] most = {0};
            NonlinearResult result = fine.run(beam, step -> most[0] = Math.max(most[0], liveBytes()));
            row(
                    "%s | %d → %d | %.0f → %.0f | %.0f | %.0f",
                    id,
                    STANDARD.run(beam).peak().elementCount(),
                    result.peak().elementCount(),
                    coarseTime,
                    fineTime,
                    fineTime / coarseTime,
                    (most[0] - before) / 1048576.0);
        }
    }

    private static void beside(OpenSeesPeer peer) throws IOException, InterruptedException {
        heading("Beam | Ours, ms | OpenSees, ms | Ratio");
        for (String id : SAMPLE) {
            Beam beam = Dataset.bundled().specimen(id).beam();
            double ours = milliseconds(STANDARD, beam);
            double theirs = peer.milliseconds(beam);
            row("%s | %.0f | %.0f | %.0f", id, ours, theirs, theirs / ours);
        }
    }

    private static double milliseconds(ShearModel engine, Beam beam) {
        long start = cpuTime();
        engine.predict(beam);
        return (cpuTime() - start) / 1e6;
    }

    private static long cpuTime() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    private static long liveBytes() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
