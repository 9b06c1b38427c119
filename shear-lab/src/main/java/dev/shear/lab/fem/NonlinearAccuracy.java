package dev.shear.lab.fem;

import static dev.shear.lab.fem.MarkdownRows.heading;
import static dev.shear.lab.fem.MarkdownRows.row;

import dev.shear.api.Beam;
import dev.shear.api.Feature;
import dev.shear.api.Force;
import dev.shear.api.Parameter;
import dev.shear.api.ShearModel;
import dev.shear.fem.LoadStep;
import dev.shear.fem.NonlinearAnalysis;
import dev.shear.fem.NonlinearResult;
import dev.shear.lab.accuracy.AccuracyTable;
import dev.shear.lab.calibration.Compilation;
import dev.shear.study.Accuracy;
import dev.shear.study.Chart;
import dev.shear.study.Dataset;
import dev.shear.study.Report;
import dev.shear.study.Specimen;
import dev.shear.study.Trend;
import dev.shear.study.Validation;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * Runs every test in a folder once. It rewrites the default analysis's rows of the accuracy table, prints the trends,
 * the ranges that warn and the held-out scores, and plots the residuals in out/fem-residuals.html.
 */
public final class NonlinearAccuracy {
    private static final NonlinearAnalysis ANALYSIS = NonlinearAnalysis.standard();
    private static final String UNSAFE = "overestimates";
    private static final List<Parameter> TRENDS = List.of(
            Parameter.EFFECTIVE_DEPTH,
            Parameter.CONCRETE_STRENGTH,
            Parameter.REINFORCEMENT_RATIO,
            Parameter.SHEAR_SPAN_RATIO);

    private final Map<Beam, Outcome> outcomes = new HashMap<>();

    /** What is kept of a run, with the warnings that call it unsafe. */
    private record Outcome(Force capacity, List<String> unsafe, boolean confirmed, long steps, long converged) {
        static Outcome of(Beam beam) {
            NonlinearResult result = ANALYSIS.run(beam);
            return new Outcome(
                    result.capacity(),
                    result.warnings().stream()
                            .filter(text -> text.contains(UNSAFE))
                            .toList(),
                    result.isPeakConfirmed(),
                    result.steps().size(),
                    result.steps().stream().filter(LoadStep::isConverged).count());
        }
    }

    private NonlinearAccuracy() {}

    public static void main(String[] args) {
        Path folder = Compilation.folder(args);
        NonlinearAccuracy job = new NonlinearAccuracy();
        AccuracyTable table = new AccuracyTable(folder);
        Map<Specimen, Force> predicted = new HashMap<>();
        table.tests().forEach(test -> predicted.put(test, job.outcome(test).capacity()));
        table.write(ANALYSIS, predicted);
        job.ranges(table.tests());
        HeldOutSeries.print(folder, test -> job.outcome(test).capacity());
        job.trends(folder);
    }

    private Outcome outcome(Specimen test) {
        return outcomes.computeIfAbsent(test.beam(), Outcome::of);
    }

    private void ranges(List<Specimen> tests) {
        Map<String, Predicate<Outcome>> ranges = new LinkedHashMap<>();
        tests.stream()
                .flatMap(test -> outcome(test).unsafe().stream())
                .forEach(warning ->
                        ranges.put(warning, outcome -> outcome.unsafe().contains(warning)));
        ranges.put("None of these", outcome -> outcome.unsafe().isEmpty());
        heading("Range | Tests | Mean | Lowest | Below 0.8");
        ranges.forEach((name, holds) -> {
            double[] ratios = tests.stream()
                    .filter(test -> holds.test(outcome(test)))
                    .mapToDouble(
                            test -> test.measuredShear().dividedBy(outcome(test).capacity()))
                    .toArray();
            DescriptiveStatistics statistics = new DescriptiveStatistics(ratios);
            long low = Arrays.stream(ratios).filter(ratio -> ratio < 0.8).count();
            row(
                    "%s | %d | %.2f | %.2f | %.0f%%",
                    name, ratios.length, statistics.getMean(), statistics.getMin(), 100.0 * low / ratios.length);
        });
        heading("Beams | Peaks confirmed | Steps | Steps converged");
        row(
                "%d | %d | %d | %d",
                outcomes.size(),
                outcomes.values().stream().filter(Outcome::confirmed).count(),
                outcomes.values().stream().mapToLong(Outcome::steps).sum(),
                outcomes.values().stream().mapToLong(Outcome::converged).sum());
    }

    private void trends(Path folder) {
        Report report = Report.of("Residuals of the nonlinear finite elements");
        heading("Tests | Count | Mean | CoV | d | fc | ρl | a/d");
        for (Compilation file : Compilation.values()) {
            Dataset tests = file.read(folder).filter(test -> !Compilation.hasUnknownSpan(test));
            // Validation uses threads of its own, so it only reads what has been run.
            tests.specimens().forEach(this::outcome);
            ShearModel kept = ShearModel.of(
                    "finite-elements",
                    beam -> outcomes.computeIfAbsent(beam, Outcome::of).capacity(),
                    Feature.STIRRUPS,
                    Feature.GENERAL_LOADING);
            Accuracy accuracy = Validation.of(tests, List.of(kept)).accuracy(kept.id());
            List<Trend> trends = TRENDS.stream().map(accuracy::trend).toList();
            String changes = trends.stream()
                    .map(Trend::changePerDoubling)
                    .map(change -> change.isNaN() ? "–" : String.format(Locale.ROOT, "%+.0f%%", 100 * change))
                    .collect(Collectors.joining(" | "));
            row("%s | %d | %.2f | %.1f%% | %s", file, accuracy.count(), accuracy.mean(), 100 * accuracy.cov(), changes);
            report = report.plus(
                    file.toString(), trends.stream().map(Trend::chart).toArray(Chart[]::new));
        }
        System.out.println("\nWrote " + report.write(Path.of("out", "fem-residuals.html")));
    }
}
