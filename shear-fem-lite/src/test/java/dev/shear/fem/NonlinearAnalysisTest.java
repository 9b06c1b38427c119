package dev.shear.fem;

import static dev.shear.api.Units.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.shear.api.Bars;
import dev.shear.api.Beam;
import dev.shear.api.Concrete;
import dev.shear.api.Loading;
import dev.shear.api.Mechanism;
import dev.shear.api.NotApplicableException;
import dev.shear.api.PointLoad;
import dev.shear.api.Section;
import dev.shear.api.Steel;
import dev.shear.api.Stirrups;
import dev.shear.fem.law.CompressionLaw;
import dev.shear.fem.law.SofteningLaw;
import dev.shear.fem.law.TensionLaw;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NonlinearAnalysisTest {
    private static final NonlinearAnalysis ANALYSIS = NonlinearAnalysis.standard();
    private static final Steel B500 = Steel.of(mpa(500));
    private static final NonlinearResult DEEP = ANALYSIS.run(TestedBeams.deep1Db35bw());
    private static final NonlinearResult SLENDER = ANALYSIS.run(TestedBeams.slenderB30());

    private static double capacity(Beam beam) {
        return ANALYSIS.run(beam).capacity().kilonewtons();
    }

    // The measured shears are those that Mudesir (2019) tabulates.
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "BN12, 300, 110, 341, 0.91, 37.2, 40",
        "BN25, 300, 225, 675, 0.89, 37.2, 73",
        "S-10N1, 122, 280, 812, 0.83, 41.9, 36.6",
        "S-10N2, 122, 280, 812, 0.83, 41.9, 38.3",
        "BN50, 300, 450, 1350, 0.81, 37.2, 132",
        "BN100, 300, 925, 2682, 0.76, 37.2, 192",
        "L-10N1, 300, 1400, 4060, 0.83, 38.4, 265",
        "L-10N2, 300, 1400, 4060, 0.83, 40.3, 242",
        "YB2000/0, 300, 1890, 5481, 0.74, 33.6, 255"
    })
    void followsTheSizeEffectOfTheTorontoBeams(
            String id, double width, double depth, double span, double percent, double fc, double measured) {
        assertThat(capacity(TestedBeams.toronto(width, depth, span, percent, fc)))
                .as(id)
                .isCloseTo(measured, withinPercentage(20));
    }

    @Test
    void aDeepBeamFailsNearItsMeasuredLoadAndIsFollowedPastThePeak() {
        assertThat(DEEP.capacity().kilonewtons()).isCloseTo(99.5, withinPercentage(15));
        assertThat(DEEP.isPeakConfirmed()).isTrue();
        assertThat(DEEP.last().shear()).isLessThan(DEEP.capacity());
        assertThat(DEEP.mechanism()).isIn(Mechanism.STRUT_CRUSHING, Mechanism.NODE_CRUSHING);
    }

    @Test
    void aSlenderBeamCracksInBendingThenFailsInDiagonalTension() {
        assertThat(SLENDER.capacity().kilonewtons()).isCloseTo(79.66, withinPercentage(20));
        assertThat(SLENDER.mechanism()).isEqualTo(Mechanism.DIAGONAL_TENSION);
        assertThat(SLENDER.flexuralCracking().orElseThrow())
                .isLessThan(SLENDER.diagonalCracking().orElseThrow());
        assertThat(SLENDER.diagonalCracking().orElseThrow()).isLessThanOrEqualTo(SLENDER.capacity());
    }

    @Test
    void theLoadOfASlenderBeamFallsAsItsCrackRuns() {
        assertThat(SLENDER.last().shear().dividedBy(SLENDER.capacity())).isLessThan(0.9);
        assertThat(widest(SLENDER.failure().everyElement()).crackWidth())
                .isGreaterThan(widest(SLENDER.peak().everyElement()).crackWidth());
        assertThat(SLENDER.drawCracks()).isEqualTo(SLENDER.failure().drawCracks());
        assertThat(SLENDER.deflectionNearCapacity()).isLessThan(SLENDER.peak().deflection());
    }

    @Test
    void theStrengthDoesNotJumpWhereAnArchStopsStanding() {
        double[] capacities = IntStream.rangeClosed(0, 3)
                .mapToDouble(i -> capacity(TestedBeams.toronto(300, 300, 300 * (2.15 + 0.05 * i), 1.2, 30)))
                .toArray();
        for (int i = 1; i < capacities.length; i++) {
            assertThat(capacities[i]).isCloseTo(capacities[i - 1], withinPercentage(10));
        }
    }

    @Test
    void aVeryLargeSlenderBeamDoesNotStandAsAnArch() {
        // By the simplified compression field theory, 0.4 / (1 + 1500 x 0.0003) x 1300 / (1000 + 3630) x sqrt(30) is
        // 0.42 MPa on 0.9 d. The false arch would carry about three times that.
        double stress = capacity(TestedBeams.toronto(300, 3000, 9000, 1.2, 30)) * 1000 / (300 * 2700);
        assertThat(stress).isCloseTo(0.42, withinPercentage(25));
    }

    @Test
    void aLargeBeamWhoseBarsAreElasticDoesNotFailInFlexure() {
        // Mudesir's B120.
        assertThat(ANALYSIS.run(TestedBeams.toronto(200, 1153, 2900, 2, 26.82)).mechanism())
                .isEqualTo(Mechanism.DIAGONAL_TENSION);
    }

    @Test
    void flexuralCrackingIsThatOfTheTransformedSection() {
        // By hand, with n = 6.63: I = 5.13e8 mm4, the soffit 140.4 mm below the centroid, and fct = 2.81 MPa.
        NonlinearResult result = ANALYSIS.run(SLENDER.beam().withLoading(Loading.fourPoint(mm(900), mm(900))));
        double expected = 2.81 * 5.13e8 / 140.4 / 900 / 1000;
        assertThat(result.flexuralCracking().orElseThrow().kilonewtons()).isCloseTo(expected, withinPercentage(3));
    }

    @Test
    void cracksRiseTowardsTheLoadFromBothSupports() {
        List<PointState> cut = SLENDER.last().horizontalCut(mm(130));
        PointState left = widest(cut.subList(0, cut.size() / 2));
        PointState right = widest(cut.subList(cut.size() / 2, cut.size()));
        assertThat(left.crackAngle().orElseThrow().degrees()).isBetween(5.0, 60.0);
        assertThat(right.crackAngle().orElseThrow().degrees()).isBetween(-60.0, -5.0);
        assertThat(left.tensionDamage()).isBetween(0.5, 1.0);
    }

    private static PointState widest(List<PointState> points) {
        return points.stream().max(Comparator.comparing(PointState::crackWidth)).orElseThrow();
    }

    @Test
    void aLightlyReinforcedBeamWithStirrupsFailsInBending() {
        Section section = Section.rectangular(mm(200), mm(400))
                .concrete(Concrete.of(mpa(30)))
                .addBars(Bars.ofArea(mm2(500), B500).atDepth(mm(350)))
                .stirrups(Stirrups.ofRatio(0.006, B500))
                .build();
        NonlinearResult result =
                ANALYSIS.withSteelHardening(0).run(Beam.of(section, Loading.fourPoint(mm(1200), mm(600))));
        // A rectangular stress block: 250 kN of steel on a lever of 350 - 49 / 2 mm.
        assertThat(result.capacity().kilonewtons()).isCloseTo(250 * 325.5 / 1200, withinPercentage(7));
        assertThat(result.mechanism()).isEqualTo(Mechanism.FLEXURE);
        assertThat(IntStream.rangeClosed(1200, 1500)
                        .mapToDouble(
                                x -> result.peak().barStresses(mm(x)).get(0).megapascals())
                        .max()
                        .orElseThrow())
                .isCloseTo(500, withinPercentage(5));
    }

    @Test
    void convergedStepsBalanceTheirLoad() {
        assertThat(DEEP.steps())
                .filteredOn(LoadStep::isConverged)
                .hasSizeGreaterThan(20)
                .allSatisfy(step -> {
                    assertThat(step.residual()).isBetween(0.0, 0.005);
                    assertThat(step.leftReaction().minus(step.shear()).abs().dividedBy(DEEP.capacity()))
                            .isLessThan(0.03);
                });
    }

    @Test
    void smallOrLightAggregateWeakensABeamWithoutStirrups() {
        Beam beam = TestedBeams.toronto(300, 925, 2682, 1.5, 37.2);
        Concrete concrete = beam.section().concrete();
        double coarse = capacity(beam.withSection(beam.section().withConcrete(concrete.withAggregateSize(mm(40)))));
        double fine = capacity(beam);
        double light = capacity(
                beam.withSection(beam.section().withConcrete(concrete.withWeight(Concrete.Weight.ALL_LIGHTWEIGHT))));
        assertThat(coarse).isGreaterThan(1.05 * fine);
        assertThat(light).isLessThan(0.9 * fine);
    }

    @Test
    void stirrupsCountForLessTheFurtherApartTheyAre() {
        // With d = 259 mm, a crack is 388.5 mm long. It crosses 1.5 of these stirrups less a half, or two thirds.
        NonlinearResult spaced = withStirrups(Stirrups.ofArea(mm2(0.003 * 200 * 259), mm(259), B500));
        assertThat(spaced.capacity().kilonewtons())
                .isCloseTo(
                        withStirrups(Stirrups.ofRatio(0.002, B500)).capacity().kilonewtons(), withinPercentage(1));
        NonlinearResult nearlyMissed = withStirrups(Stirrups.ofArea(mm2(400), mm(388), B500));
        assertThat(nearlyMissed.capacity().kilonewtons())
                .isCloseTo(SLENDER.capacity().kilonewtons(), withinPercentage(3));
        NonlinearResult missed = withStirrups(Stirrups.ofArea(mm2(400), mm(390), B500));
        assertThat(missed.capacity()).isEqualTo(SLENDER.capacity());
        assertThat(missed.warnings()).anyMatch(warning -> warning.contains("more than d apart"));
        assertThat(missed.toPrediction().explain().toString()).contains("a crack can pass between them");
    }

    private static NonlinearResult withStirrups(Stirrups stirrups) {
        return ANALYSIS.run(SLENDER.beam().withSection(SLENDER.beam().section().withStirrups(stirrups)));
    }

    @Test
    void findsEquilibriumAtEveryStepUpToThePeakAsCracksOpenAndClose() {
        // Like a test of Morrow and Viest, whose arch closes cracks as it forms.
        NonlinearResult arch = ANALYSIS.run(TestedBeams.toronto(305, 368, 533, 2.46, 29.8));
        assertThat(arch.isPeakConfirmed()).isTrue();
        assertThat(arch.steps().subList(0, arch.peak().number() + 1)).allMatch(LoadStep::isConverged);
    }

    @Test
    void halvingTheElementsHardlyMovesTheCapacity() {
        assertThat(ANALYSIS.withElementSize(mm(350 / 24.0))
                        .run(DEEP.beam())
                        .capacity()
                        .kilonewtons())
                .isCloseTo(DEEP.capacity().kilonewtons(), withinPercentage(5));
        assertThat(ANALYSIS.withElementSize(mm(300 / 24.0))
                        .run(SLENDER.beam())
                        .capacity()
                        .kilonewtons())
                .isCloseTo(SLENDER.capacity().kilonewtons(), withinPercentage(10));
    }

    @Test
    void aLoadJustOffCentreFailsNearTheMeasuredShearOnTheWholeMesh() {
        Beam beam = SLENDER.beam();
        NonlinearResult result = ANALYSIS.run(beam.withLoading(
                Loading.points(mm(1300), PointLoad.of(kn(1), mm(649))).withLoadPlate(mm(200))));
        assertThat(result.peak().elementCount()).isGreaterThan(SLENDER.peak().elementCount() * 19 / 10);
        assertThat(result.capacity().kilonewtons()).isCloseTo(79.66, withinPercentage(20));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("three- and four-point loading only"));
    }

    @Test
    void givesTheSameBitsOnEveryThread() {
        assertThat(IntStream.range(0, 3).parallel().mapToObj(i -> ANALYSIS.run(DEEP.beam())))
                .containsOnly(DEEP);
    }

    @Test
    void tellsAListenerOfEachStep() {
        List<LoadStep> heard = new ArrayList<>();
        assertThat(ANALYSIS.run(DEEP.beam(), heard::add).steps()).isEqualTo(heard);
        assertThat(heard.get(2).number()).isEqualTo(3);
    }

    @Test
    void stopsWhenInterruptedAndStaysInterrupted() {
        List<LoadStep> heard = new ArrayList<>();
        assertThatThrownBy(() -> ANALYSIS.run(DEEP.beam(), step -> {
                    heard.add(step);
                    Thread.currentThread().interrupt();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(heard).hasSize(1);
    }

    @Test
    void refusesAMeshThatIsTooLargeOrTooCoarse() {
        // Half of the beam is about 660 mm long and 350 mm high.
        assertThatThrownBy(() -> ANALYSIS.withElementSize(mm(1)).run(DEEP.beam()))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContainingAll("x 350 = 23", "limit is 20000");
        assertThat(ANALYSIS.withElementSize(mm(1e-300)).appliesTo(DEEP.beam())).isFalse();
        assertThat(ANALYSIS.withElementSize(mm(100))
                        .whyNotApplicable(DEEP.beam())
                        .orElseThrow())
                .contains("87.5 mm");
        assertThatThrownBy(() -> ANALYSIS.withElementSize(mm(0))).hasMessageContaining("element size 0 mm");
        assertThatThrownBy(() -> ANALYSIS.withSteelHardening(Double.NaN)).hasMessageContaining("NaN");
    }

    @Test
    void refusesSupportPlatesThatOverlap() {
        Beam stub = DEEP.beam().withLoading(Loading.threePoint(mm(40)));
        assertThat(ANALYSIS.whyNotApplicable(stub).orElseThrow()).contains("support plates overlap");
    }

    @Test
    void usesAndNamesTheLawsThatReplaceTheDefaults() {
        NonlinearResult kok = ANALYSIS.withCompression(CompressionLaw.carreiraChu())
                .withTension(TensionLaw.wahalathantri())
                .withSoftening(SofteningLaw.none())
                .run(DEEP.beam());
        assertThat(kok.capacity()).isGreaterThan(DEEP.capacity());
        assertThat(kok.warnings()).anyMatch(warning -> warning.contains("show no size effect"));
        assertThat(kok.toPrediction().explain().toString()).contains("Carreira and Chu", "Wahalathantri");
    }

    @Test
    void aLawThatGivesNaNIsAnErrorAndNoCapacity() {
        assertThatThrownBy(() ->
                        ANALYSIS.withTension((strain, cracking) -> Double.NaN).run(DEEP.beam()))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("material law");
    }
}
