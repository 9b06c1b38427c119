package dev.shear.lab.fem;

import static dev.shear.lab.fem.MarkdownRows.heading;
import static dev.shear.lab.fem.MarkdownRows.row;

import dev.shear.api.Force;
import dev.shear.lab.calibration.Compilation;
import dev.shear.study.Specimen;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * The series that the constants of the finite elements are not fitted to. In each file the series are ranked by their
 * number of tests, and every fourth is held out, from the third. Toronto's and Mudesir's beams never are.
 */
public final class HeldOutSeries {
    private HeldOutSeries() {}

    /** Prints the score on each file's held-out series. */
    public static void print(Path folder, Function<Specimen, Force> predicted) {
        heading("Held out of | Tests | Mean | CoV");
        for (Compilation file : Compilation.values()) {
            DescriptiveStatistics ratios = new DescriptiveStatistics();
            of(file, folder)
                    .forEach(test -> ratios.addValue(test.measuredShear().dividedBy(predicted.apply(test))));
            if (ratios.getN() > 1) {
                row(
                        "%s | %d | %.2f | %.1f%%",
                        file, ratios.getN(), ratios.getMean(), 100 * ratios.getStandardDeviation() / ratios.getMean());
            }
        }
    }

    private static List<Specimen> of(Compilation file, Path folder) {
        Map<String, List<Specimen>> byName = file.read(folder).specimens().stream()
                .filter(test -> !Compilation.hasUnknownSpan(test))
                .collect(Collectors.groupingBy(Specimen::source, TreeMap::new, Collectors.toList()));
        List<List<Specimen>> ranked = byName.values().stream()
                .sorted(Comparator.comparing(series -> -series.size()))
                .toList();
        return IntStream.range(0, ranked.size())
                .filter(rank -> rank % 4 == 2)
                .boxed()
                .flatMap(rank -> ranked.get(rank).stream())
                .filter(test -> !test.source().matches("Toronto size.*|Mudesir.*"))
                .toList();
    }
}
