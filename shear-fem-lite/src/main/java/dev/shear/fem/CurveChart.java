package dev.shear.fem;

import dev.shear.api.Dimension;
import dev.shear.api.Stress;
import dev.shear.api.UnitSystem;
import dev.shear.api.chart.ChartAxis;
import dev.shear.api.chart.ChartContent;
import dev.shear.api.chart.ChartPainter;
import dev.shear.api.chart.ChartSeries;
import dev.shear.api.chart.ChartSeries.Point;
import dev.shear.api.chart.ChartSeries.Style;
import dev.shear.api.drawing.Drawing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Load against deformation. A line joins the steps that converged, and the others stand apart as rings. */
final class CurveChart {
    private CurveChart() {}

    static Drawing draw(List<LoadStep> steps, LoadStep peak) {
        List<Point> curve = curve(steps);
        List<Point> doubtful = doubtful(steps);
        ChartContent content = new ChartContent(
                "Shear against deflection",
                "peak " + StateElevation.load(peak),
                ChartAxis.of("deflection", Dimension.LENGTH),
                ChartAxis.of("shear", Dimension.FORCE),
                List.of(
                        ChartSeries.of("converged", Style.CURVE, curve),
                        ChartSeries.of("not converged", Style.RINGS, doubtful),
                        ChartSeries.of("peak", Style.TESTS, List.of(point(peak)))),
                false);
        return ChartPainter.draw(content, UnitSystem.SI, ChartPainter.FULL_WIDTH);
    }

    static Drawing draw(Map<ConcreteModel, NonlinearResult> results) {
        List<ChartSeries> series = new ArrayList<>();
        List<Point> doubtful = new ArrayList<>();
        List<Point> peaks = new ArrayList<>();
        results.forEach((model, result) -> {
            series.add(ChartSeries.of(model.toString(), Style.CURVE, curve(result.steps())));
            doubtful.addAll(doubtful(result.steps()));
            peaks.add(point(result.peak()));
        });
        series.add(ChartSeries.of("not converged", Style.RINGS, doubtful));
        series.add(ChartSeries.of("peak", Style.TESTS, peaks));
        ChartContent content = new ChartContent(
                "Shear against deflection",
                "by each model of concrete",
                ChartAxis.of("deflection", Dimension.LENGTH),
                ChartAxis.of("shear", Dimension.FORCE),
                series,
                false);
        return ChartPainter.draw(content, UnitSystem.SI, ChartPainter.FULL_WIDTH);
    }

    /** The largest of a panel's stresses against its strain. Both are drawn positive, and the title gives the sense. */
    static Drawing draw(PanelResult result) {
        PanelStresses peak = result.strength();
        List<String> names = List.of("shear", "horizontal", "vertical");
        List<Stress> stresses = List.of(peak.shear(), peak.horizontal(), peak.vertical());
        Stress largest =
                stresses.stream().max(Comparator.comparing(Stress::abs)).orElseThrow();
        int axis = stresses.indexOf(largest);
        double sign = Math.signum(largest.megapascals());
        Function<PanelStep, Point> point = step -> new Point(
                sign
                        * List.of(step.shearStrain(), step.horizontalStrain(), step.verticalStrain())
                                .get(axis),
                largest.abs().megapascals()
                        * step.point.factor()
                        / result.peak().point.factor());
        List<Point> curve = new ArrayList<>(List.of(new Point(0, 0)));
        List<Point> doubtful = new ArrayList<>();
        result.steps().forEach(step -> (step.isConverged() ? curve : doubtful).add(point.apply(step)));
        String sense = axis == 0 ? "" : sign > 0 ? " tensile" : " compressive";
        ChartContent content = new ChartContent(
                "Panel, by " + result.analysis.concreteModel(),
                "peak: " + peak,
                ChartAxis.ofPercent(names.get(axis) + sense + " strain"),
                ChartAxis.of(names.get(axis) + sense + " stress", Dimension.STRESS),
                List.of(
                        ChartSeries.of("converged", Style.CURVE, curve),
                        ChartSeries.of("not converged", Style.RINGS, doubtful),
                        ChartSeries.of("peak", Style.TESTS, List.of(point.apply(result.peak())))),
                false);
        return ChartPainter.draw(content, UnitSystem.SI, ChartPainter.FULL_WIDTH);
    }

    private static List<Point> curve(List<LoadStep> steps) {
        return Stream.concat(
                        Stream.of(new Point(0, 0)),
                        steps.stream().filter(LoadStep::isConverged).map(CurveChart::point))
                .toList();
    }

    /** A collapsed beam can fly anywhere, and must not squash the rest of the chart. */
    private static List<Point> doubtful(List<LoadStep> steps) {
        double limit = 1.5 * curve(steps).stream().mapToDouble(Point::x).max().orElseThrow();
        return steps.stream()
                .filter(step -> !step.isConverged())
                .map(CurveChart::point)
                .filter(point -> point.x() <= limit && point.y() >= 0)
                .toList();
    }

    private static Point point(LoadStep step) {
        return new Point(step.deflection().millimetres(), step.shear().newtons());
    }
}
