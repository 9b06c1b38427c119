package dev.shear.fem;

import static dev.shear.api.Units.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.shear.api.Bars;
import dev.shear.api.Beam;
import dev.shear.api.Concrete;
import dev.shear.api.Flange;
import dev.shear.api.LineLoad;
import dev.shear.api.Loading;
import dev.shear.api.Mechanism;
import dev.shear.api.NotApplicableException;
import dev.shear.api.PointLoad;
import dev.shear.api.Section;
import dev.shear.api.Steel;
import dev.shear.api.Stirrups;
import dev.shear.api.Tendons;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** Dead load, flanges, inclined stirrups and unequal plates. Expected values are by hand, from statics. */
class BeamsAsBuiltTest {
    private static final NonlinearAnalysis ANALYSIS = NonlinearAnalysis.standard();
    private static final LinearAnalysis LINEAR = LinearAnalysis.standard().withElementSize(mm(25));
    private static final Steel B500 = Steel.of(mpa(500));
    private static final Beam PLAIN = TestedBeams.slenderB30();
    private static final NonlinearResult PLAIN_RESULT = ANALYSIS.run(PLAIN);

    private static Section section(Section.Builder shape, double barArea, double depth) {
        return shape.concrete(Concrete.of(mpa(30)).withModulus(mpa(30_000)))
                .addBars(Bars.ofArea(mm2(barArea), B500).atDepth(mm(depth)))
                .build();
    }

    private static Beam withDeadLoad(double perMetre) {
        return PLAIN.withLoading(PLAIN.loading().withDeadLoad(knPerMetre(perMetre)));
    }

    @Test
    void selfWeightHardlyRaisesTheReactionOfALargeBeam() {
        Beam beam = Beam.of(section(Section.rectangular(mm(300), mm(1320)), 4320, 1200), Loading.threePoint(mm(2760)));
        assertThat(ANALYSIS.run(beam.withSelfWeight())
                        .capacity()
                        .dividedBy(ANALYSIS.run(beam).capacity()))
                .isBetween(0.92, 1.08);
    }

    @Test
    void aDeadLoadStaysWhileTheOthersRise() {
        // 40 kN/m puts 26 kN on each support, and cracks the beam. At 325 mm, it has taken 13 kN off the shear.
        NonlinearResult result = ANALYSIS.run(withDeadLoad(40));
        List<LoadStep> steps = result.steps().stream()
                .filter(step -> step.shear().kilonewtons() > 26
                        && step.number() <= result.peak().number())
                .toList();
        assertThat(steps).hasSizeGreaterThan(5).allSatisfy(step -> {
            assertThat(step.leftReaction().kilonewtons()).isCloseTo(step.shear().kilonewtons(), withinPercentage(3));
            assertThat(shearInConcrete(step, 325)).isCloseTo(step.shear().kilonewtons() - 13, withinPercentage(15));
        });
        assertThat(result.toPrediction().failsUnderDeadLoad()).isFalse();
    }

    /** In kN. The rows of this mesh are nearly equal. */
    private static double shearInConcrete(LoadStep step, double position) {
        double mean = step.verticalCut(mm(position)).stream()
                .mapToDouble(point -> point.shearStress().megapascals())
                .average()
                .orElseThrow();
        return mean * 200 * 300 / 1000;
    }

    @Test
    void aBeamThatCannotCarryItsDeadLoadSaysSo() {
        NonlinearResult result = ANALYSIS.run(withDeadLoad(600));
        assertThat(result.capacity().kilonewtons()).isLessThan(600 * 0.65);
        assertThat(result.warnings().get(0)).contains("cannot carry its dead load");
    }

    @Test
    void aLinearAnalysisAddsTheDeadLoad() {
        Loading loading = PLAIN.loading().withLargestShear(kn(10)).withDeadLoad(knPerMetre(40));
        assertThat(LINEAR.run(PLAIN.withLoading(loading)).rightReaction().kilonewtons())
                .isCloseTo(10 + 26, withinPercentage(0.1));
    }

    @Test
    void theBeamsOwnWeightActsWithinItAndTheRestOnTop() {
        // Near midspan of a long beam, the vertical stress at mid-depth is half of what lies on top, over the width.
        Beam beam = PLAIN.withLoading(Loading.fourPoint(mm(300), mm(3000)).withLargestShear(newtons(1)))
                .withSelfWeight();
        assertThat(stressAtMidDepth(beam)).isCloseTo(0, within(2e-4));
        LineLoad more = knPerMetre(beam.section().selfWeight().kilonewtonsPerMetre() + 4);
        assertThat(stressAtMidDepth(beam.withLoading(beam.loading().withDeadLoad(more))))
                .isCloseTo(-4.0 / 200 / 2, withinPercentage(15));
    }

    private static double stressAtMidDepth(Beam beam) {
        return LINEAR.run(beam).at(mm(1800), mm(150)).verticalStress().megapascals();
    }

    @Test
    void onlyTheProportionsOfTheRaisedLoadsLeanTheStirrups() {
        Section section =
                PLAIN.section().withStirrups(Stirrups.ofRatio(0.002, B500).withAngle(degrees(45)));
        DoubleUnaryOperator capacity =
                load -> ANALYSIS.run(Beam.of(section, Loading.points(mm(1800), PointLoad.of(kn(load), mm(500))))
                                .withSelfWeight())
                        .capacity()
                        .kilonewtons();
        assertThat(capacity.applyAsDouble(0.0625)).isEqualTo(capacity.applyAsDouble(1024));
    }

    @Test
    void aWideFlangeWorksInBendingAndSaysHowMuch() {
        Section tee = section(Section.tee(mm(200), mm(400), Flange.of(mm(1000), mm(60))), 2000, 350)
                .withStirrups(Stirrups.ofRatio(0.012, B500));
        NonlinearResult result = ANALYSIS.withSteelHardening(0).run(Beam.of(tee, Loading.threePoint(mm(1600))));
        // 1000 kN of steel, and a stress block 39 mm deep. The 320 mm that work in shear would give 8% less.
        assertThat(result.capacity().kilonewtons()).isBetween(0.98 * 1000 * 330.4 / 1600, 1.1 * 1000 * 330.4 / 1600);
        assertThat(result.mechanism()).isEqualTo(Mechanism.FLEXURE);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("no test has checked how much of a flange"));
        assertThat(result.toPrediction().assumptions())
                .anyMatch(text -> text.contains("works in shear") && text.contains("320"))
                .anyMatch(text -> text.contains("works in bending") && text.contains("1000"));
    }

    @Test
    void flangesAddLittleToTheShearStrengthOfAPlainWeb() {
        Flange flange = Flange.of(mm(800), mm(80));
        Loading loading = Loading.threePoint(mm(1050));
        double web = ANALYSIS.run(Beam.of(section(Section.rectangular(mm(200), mm(400)), 1400, 350), loading))
                .capacity()
                .kilonewtons();
        Section flanged = section(Section.flanged(mm(200), mm(400), flange, flange), 1400, 350);
        assertThat(ANALYSIS.run(Beam.of(flanged, loading)).capacity().kilonewtons())
                .isBetween(web, 1.6 * web);
    }

    @Test
    void aLinearFlangeWorksOverItsEffectiveWidth() {
        // Each outstand of 1400 mm counts as 0.2 x 1400 + 0.1 x 3000 = 580 mm.
        Section tee = section(Section.tee(mm(200), mm(400), Flange.of(mm(3000), mm(100))), 1000, 350);
        Section narrower = section(Section.tee(mm(200), mm(400), Flange.of(mm(600), mm(100))), 1000, 350);
        Loading loading = Loading.fourPoint(mm(1000), mm(1000)).withLargestShear(kn(10));
        assertThat(LINEAR.run(Beam.of(tee, loading)).assumptions()).anyMatch(text -> text.contains("1360"));
        // The narrower flange works whole. With n = 6.67 the centroid is 160.5 mm deep, and I is 1.953e9 mm4.
        assertThat(LINEAR.run(Beam.of(narrower, loading))
                        .at(mm(1500), mm(50))
                        .horizontalStress()
                        .megapascals())
                .isCloseTo(-1e7 * 110.5 / 1.953e9, withinPercentage(1));
    }

    @Test
    void inclinedStirrupsLeanAcrossTheCracksOfBothSpans() {
        Beam beam = PLAIN.withSection(
                PLAIN.section().withStirrups(Stirrups.ofRatio(0.002, B500).withAngle(degrees(45))));
        // Unequal plates make the analysis take the whole beam.
        NonlinearResult result = ANALYSIS.run(beam.withLoading(beam.loading().withSupportPlates(mm(78), mm(80))));
        List<PointState> cut = result.peak().horizontalCut(mm(150));
        for (List<PointState> span : List.of(cut.subList(0, cut.size() / 2), cut.subList(cut.size() / 2, cut.size()))) {
            assertThat(span.stream()
                            .map(PointState::stirrupStress)
                            .max(Comparator.naturalOrder())
                            .orElseThrow()
                            .megapascals())
                    .isGreaterThan(400);
        }
        // A truss at 45 degrees adds 0.002 x 500 x 200 x 233 x 1.41 = 66 kN, and less where a part of the arch is lost.
        assertThat(result.capacity().minus(PLAIN_RESULT.capacity()).kilonewtons())
                .isBetween(40.0, 90.0);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("inclined stirrups"));
    }

    @Test
    void theShorterSupportPlateBearsHarder() {
        Loading loading = PLAIN.loading().withLargestShear(kn(60)).withSupportPlates(mm(200), mm(50));
        LinearResult result = LINEAR.run(PLAIN.withLoading(loading));
        assertThat(result.leftReaction().kilonewtons()).isCloseTo(60, withinPercentage(0.1));
        double left = result.at(mm(0), mm(290)).verticalStress().megapascals();
        double right = result.at(mm(1300), mm(290)).verticalStress().megapascals();
        // The mean bearing stresses are 1.5 and 6 MPa. Rigid plates press less in the middle than at their edges.
        assertThat(left).isBetween(-1.5, -0.75);
        assertThat(right).isBetween(-6.0, -3.0);
    }

    @Test
    void bothAnalysesRefuseTendonsAndBoxesByName() {
        Loading loading = PLAIN.loading().withLargestShear(kn(10));
        Beam prestressed = Beam.of(
                PLAIN.section()
                        .withTendons(List.of(
                                Tendons.of(mm2(100), mpa(1860), mpa(1100)).atDepth(mm(220)))),
                loading);
        Beam box = Beam.of(section(Section.box(mm(400), mm(400), mm(100)), 1000, 350), loading);
        assertThatThrownBy(() -> LINEAR.run(prestressed))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContaining("tendons");
        assertThatThrownBy(() -> ANALYSIS.run(prestressed)).hasMessageContaining("tendons");
        assertThatThrownBy(() -> LINEAR.run(box)).hasMessageContaining("box");
        assertThatThrownBy(() -> ANALYSIS.run(box)).hasMessageContaining("box");
    }
}
