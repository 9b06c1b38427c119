package dev.shear.lab.fem;

import static dev.shear.api.Units.*;
import static dev.shear.lab.fem.MarkdownRows.heading;
import static dev.shear.lab.fem.MarkdownRows.row;

import dev.shear.api.Bars;
import dev.shear.api.Beam;
import dev.shear.api.Concrete;
import dev.shear.api.Loading;
import dev.shear.api.Section;
import dev.shear.api.Steel;
import dev.shear.api.Stirrups;
import dev.shear.fem.NonlinearAnalysis;
import dev.shear.fem.NonlinearResult;
import dev.shear.study.Dataset;
import dev.shear.study.Specimen;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** Prints the figures of docs/finite-elements.md that need no outside tests. Its arguments are parts to keep to. */
public final class NonlinearChecks {
    private static final NonlinearAnalysis ANALYSIS = NonlinearAnalysis.standard();
    private static final Steel STEEL = Steel.of(mpa(500));
    private static final List<String> PARTS = List.of("beams", "cracking", "programs", "steps", "mesh");

    private NonlinearChecks() {}

    public static void main(String[] args) throws IOException {
        for (String part : args.length == 0 ? PARTS : List.of(args)) {
            switch (part) {
                case "beams" -> beams();
                case "cracking" -> cracking();
                case "programs" -> otherPrograms();
                case "steps" -> steps();
                case "mesh" -> mesh();
                default -> throw new IllegalArgumentException("no part \"" + part + "\"; there are " + PARTS);
            }
        }
    }

    private static void beams() {
        heading("Beam | d, mm | Test, kN | Analysis/test");
        for (Specimen test :
                Dataset.bundled().fromSource("Toronto size effect series").specimens()) {
            double measured = test.measuredShear().kilonewtons();
            double depth = test.beam().section().effectiveDepth().millimetres();
            row("%s | %.0f | %.1f | %.2f", test.id(), depth, measured, capacity(test.beam()) / measured);
        }
        heading("Beam | Test, kN | Analysis/test | Measured deflection, mm | At 97% of the peak | At the peak");
        for (Specimen test : having("deflection_mm").specimens()) {
            NonlinearResult result = ANALYSIS.run(test.beam());
            row(
                    "%s | %.1f | %.2f | %s | %.2f | %.2f",
                    test.id(),
                    test.measuredShear().kilonewtons(),
                    result.capacity().dividedBy(test.measuredShear()),
                    test.properties().getOrDefault("deflection_mm", ""),
                    result.deflectionNearCapacity().millimetres(),
                    result.peak().deflection().millimetres());
        }
    }

    private static Dataset having(String column) {
        return Dataset.bundled().filter(test -> test.properties().containsKey(column));
    }

    private static void cracking() {
        heading("Diagonal cracking | Tests | Mean analysis/test | CoV | Largest change with half the element size");
        Dataset tests = having("diagonal_cracking_mpa");
        cracking("Without stirrups", tests.withoutStirrups());
        cracking("With stirrups", tests.withStirrups());
    }

    private static void cracking(String name, Dataset tests) {
        DescriptiveStatistics ratios = new DescriptiveStatistics();
        double change = 0;
        for (Specimen test : tests.specimens()) {
            Beam beam = test.beam();
            double area = beam.section().width().millimetres()
                    * beam.section().effectiveDepth().millimetres();
            double ours = ANALYSIS.run(beam).diagonalCracking().orElseThrow().newtons();
            double fine = Meshes.refined(beam, 2)
                    .run(beam)
                    .diagonalCracking()
                    .orElseThrow()
                    .newtons();
            ratios.addValue(
                    ours / area / Double.parseDouble(test.properties().getOrDefault("diagonal_cracking_mpa", "")));
            change = Math.max(change, Math.abs(fine / ours - 1));
        }
        row(
                "%s | %d | %.2f | %.0f%% | %.0f%%",
                name,
                tests.size(),
                ratios.getMean(),
                100 * ratios.getStandardDeviation() / ratios.getMean(),
                100 * change);
    }

    private static void otherPrograms() throws IOException {
        heading("Beam | h, mm | Other program, kN | This analysis, kN | Other, v/v1 | This, v/v1");
        Dataset all = simulations();
        for (String series : List.of("B\\d+", "BS\\d+", "[CD]-\\d+")) {
            List<Specimen> beams = all.filter(beam -> beam.id().matches(series)).specimens();
            Specimen first = beams.get(0);
            double firstOurs = capacity(first.beam());
            for (Specimen each : beams) {
                double theirs = each.measuredShear().kilonewtons();
                double ours = capacity(each.beam());
                double size = each.beam()
                        .section()
                        .effectiveDepth()
                        .dividedBy(first.beam().section().effectiveDepth());
                row(
                        "%s | %.0f | %.0f | %.0f | %.2f | %.2f",
                        each.id(),
                        each.beam().section().height().millimetres(),
                        theirs,
                        ours,
                        theirs / first.measuredShear().kilonewtons() / size,
                        ours / firstOurs / size);
            }
        }
    }

    /** The results of Mudesir (2019) and Kok (2022). They are not tests, but the reader of tests builds their beams. */
    private static Dataset simulations() throws IOException {
        Path file = Files.createTempFile("simulations", ".csv");
        try (InputStream in = NonlinearChecks.class.getResourceAsStream("simulations.csv")) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            return Dataset.read(Files.writeString(file, text.replace("v_program_kn", "v_test_kn")));
        } finally {
            Files.delete(file);
        }
    }

    private static void steps() {
        heading("Change | Largest effect on the capacity");
        for (double depth : new double[] {300, 1000}) {
            row(
                    "0.05 in a/d from 1.5 to 4, d %.0f mm | %.0f%%",
                    depth, 100 * largestStep(50, i -> plain(depth, 1.5 + 0.05 * i)));
        }
        Beam large = plain(1000, 3);
        IntFunction<Beam> withStirrups = i ->
                i == 0 ? large : large.withSection(large.section().withStirrups(Stirrups.ofRatio(1e-4 * i, STEEL)));
        row("0.01%% of stirrups from 0 to 0.2%%, d 1000 mm, a/d 3 | %.0f%%", 100 * largestStep(20, withStirrups));
        DoubleSummaryStatistics gains = IntStream.rangeClosed(0, 15)
                .mapToObj(i -> plain(1200, 1.5 + 0.1 * i))
                .mapToDouble(beam -> 100 * (capacity(beam.withSelfWeight()) / capacity(beam) - 1))
                .summaryStatistics();
        row("Self-weight, d 1200 mm, a/d from 1.5 to 3 | %+.1f%% to %+.1f%%", gains.getMin(), gains.getMax());
    }

    private static double largestStep(int steps, IntFunction<Beam> beams) {
        double[] capacities = IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> capacity(beams.apply(i)))
                .toArray();
        return IntStream.range(0, steps)
                .mapToDouble(i -> Math.abs(capacities[i + 1] / capacities[i] - 1))
                .max()
                .orElseThrow();
    }

    /** Three-point loading, 1.2% of bars, fc 30 MPa and no stirrups. */
    private static Beam plain(double depth, double shearSpanRatio) {
        Section section = Section.rectangular(mm(300), mm(1.1 * depth))
                .concrete(Concrete.of(mpa(30)))
                .addBars(Bars.ofArea(mm2(0.012 * 300 * depth), STEEL).atDepth(mm(depth)))
                .build();
        return Beam.of(section, Loading.threePoint(mm(shearSpanRatio * depth)));
    }

    private static void mesh() {
        heading("Beams | Count | Mean change | Mean size of the change | Largest");
        List<Specimen> all = Dataset.bundled().specimens();
        Dataset some = Dataset.of(IntStream.range(0, all.size())
                .filter(i -> i % 4 == 0)
                .mapToObj(all::get)
                .toList());
        halving("With stirrups", some.withStirrups());
        halving("Without", some.withoutStirrups());
    }

    private static void halving(String name, Dataset tests) {
        double[] changes = tests.specimens().stream()
                .map(Specimen::beam)
                .mapToDouble(beam ->
                        100 * (Meshes.refined(beam, 2).run(beam).capacity().kilonewtons() / capacity(beam) - 1))
                .toArray();
        DoubleSummaryStatistics sizes = Arrays.stream(changes).map(Math::abs).summaryStatistics();
        row(
                "%s | %d | %+.1f%% | %.1f%% | %.1f%%",
                name,
                changes.length,
                Arrays.stream(changes).average().orElseThrow(),
                sizes.getAverage(),
                sizes.getMax());
    }

    private static double capacity(Beam beam) {
        return ANALYSIS.run(beam).capacity().kilonewtons();
    }
}
