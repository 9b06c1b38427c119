package dev.shear.lab.accuracy;

import dev.shear.api.Force;
import dev.shear.api.Section;
import dev.shear.fem.ConcreteModel;
import dev.shear.fem.LoadStep;
import dev.shear.fem.NonlinearAnalysis;
import dev.shear.fem.NonlinearResult;
import dev.shear.lab.calibration.Compilation;
import dev.shear.lab.fem.HeldOutSeries;
import dev.shear.study.DataTable;
import dev.shear.study.Specimen;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * Scores the concrete models other than the default, and rewrites their table in docs/accuracy.md. It also prints the
 * figures of docs/concrete-models.md on warnings and convergence, and writes every result to target/. Its arguments are
 * the folder of tests, and then the names of any models to keep to, such as {@code DSFM}.
 */
public final class ConcreteModelTable {
    /** The test/predicted under which a test counts as overestimated. */
    private static final double OVERESTIMATED = 0.8;

    private ConcreteModelTable() {}

    private record ScoredRun(
            Specimen test, double ratio, List<String> unsafe, long steps, long converged, boolean confirmed) {
        static ScoredRun of(Specimen test, NonlinearResult result) {
            return new ScoredRun(
                    test,
                    test.measuredShear().dividedBy(result.capacity()),
                    result.warnings().stream()
                            .filter(text -> text.contains("overestimates"))
                            .toList(),
                    result.steps().size(),
                    result.steps().stream().filter(LoadStep::isConverged).count(),
                    result.isPeakConfirmed());
        }
    }

    public static void main(String[] args) {
        AccuracyTable table = new AccuracyTable(Compilation.folder(args));
        List<ConcreteModel> models = args.length == 1
                ? List.of(ConcreteModel.DSFM, ConcreteModel.FIXED_CRACKS, ConcreteModel.DAMAGED_PLASTICITY)
                : Arrays.stream(args, 1, args.length)
                        .map(ConcreteModel::valueOf)
                        .toList();
        for (ConcreteModel model : models) {
            NonlinearAnalysis analysis = NonlinearAnalysis.standard().withConcreteModel(model);
            List<ScoredRun> runs = table.tests().stream()
                    .map(test -> ScoredRun.of(test, analysis.run(test.beam())))
                    .toList();
            save(analysis, runs);
            print(runs);
            Map<Specimen, Force> predicted = new HashMap<>();
            runs.forEach(
                    run -> predicted.put(run.test(), run.test().measuredShear().times(1 / run.ratio())));
            HeldOutSeries.print(Compilation.folder(args), test -> Objects.requireNonNull(predicted.get(test)));
            rewrite(table, analysis.id(), table.row(analysis, predicted));
        }
    }

    private static void rewrite(AccuracyTable table, String id, String row) {
        System.out.println(row);
        ManualTable page = new ManualTable(ManualTable.root().resolve("docs/accuracy.md"), ConcreteModelTable.class);
        List<String> rows = new ArrayList<>(table.headings());
        page.rows().stream()
                .filter(line -> line.startsWith("| `") && !line.contains("`" + id + "`"))
                .forEach(rows::add);
        rows.add(row);
        rows.subList(2, rows.size()).sort(null);
        page.replaceWith(rows);
    }

    private static void print(List<ScoredRun> runs) {
        System.out.println("| Range | Tests | Mean | Lowest | Under 0.8 |");
        runs.stream()
                .flatMap(run -> run.unsafe().stream())
                .distinct()
                .forEach(warning -> print(warning, runs, run -> run.unsafe().contains(warning)));
        print("no such warning", runs, run -> run.unsafe().isEmpty());
        System.out.printf(
                Locale.ROOT,
                "%.1f%% of the steps converged, and %d of %d peaks are not confirmed%n",
                100.0
                        * runs.stream().mapToLong(ScoredRun::converged).sum()
                        / runs.stream().mapToLong(ScoredRun::steps).sum(),
                runs.stream().filter(run -> !run.confirmed()).count(),
                runs.size());
    }

    private static void print(String range, List<ScoredRun> runs, Predicate<ScoredRun> inRange) {
        SummaryStatistics ratios = new SummaryStatistics();
        runs.stream().filter(inRange).forEach(run -> ratios.addValue(run.ratio()));
        long over = runs.stream()
                .filter(inRange)
                .filter(run -> run.ratio() < OVERESTIMATED)
                .count();
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %.2f | %.2f | %.0f%% |%n",
                range,
                ratios.getN(),
                ratios.getMean(),
                ratios.getMin(),
                100.0 * over / ratios.getN());
    }

    private static void save(NonlinearAnalysis analysis, List<ScoredRun> runs) {
        DataTable results = DataTable.of("id", "source", "d", "a/d", "rho_l", "fc", "rho_v fyv", "test/predicted");
        for (ScoredRun run : runs) {
            Section section = run.test().beam().section();
            double yield = section.stirrups()
                    .map(bars -> bars.steel().strength().megapascals())
                    .orElse(0.0);
            results = results.plusRow(
                    run.test().id(),
                    String.valueOf(run.test().source()),
                    section.effectiveDepth(),
                    run.test().beam().shearSpanRatio(),
                    section.reinforcementRatio(),
                    section.concrete().strength(),
                    section.stirrupRatio() * yield,
                    run.ratio());
        }
        System.out.println(results.write(ManualTable.root().resolve("shear-lab/target/" + analysis.id() + ".csv")));
    }
}
