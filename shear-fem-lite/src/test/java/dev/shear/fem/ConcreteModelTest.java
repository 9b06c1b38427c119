package dev.shear.fem;

import static dev.shear.api.Units.knPerMetre;
import static dev.shear.api.Units.mm;
import static dev.shear.api.Units.mm2;
import static dev.shear.api.Units.mpa;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.shear.api.Bars;
import dev.shear.api.Beam;
import dev.shear.api.Concrete;
import dev.shear.api.Loading;
import dev.shear.api.Section;
import dev.shear.api.Steel;
import dev.shear.api.Stirrups;
import dev.shear.fem.law.CompressionLaw;
import dev.shear.fem.law.SofteningLaw;
import dev.shear.fem.law.TensionLaw;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ConcreteModelTest {
    private static final NonlinearAnalysis STANDARD = NonlinearAnalysis.standard();
    private static final NonlinearAnalysis DSFM = STANDARD.withConcreteModel(ConcreteModel.DSFM);
    private static final NonlinearAnalysis FIXED = STANDARD.withConcreteModel(ConcreteModel.FIXED_CRACKS);
    private static final NonlinearAnalysis PLASTICITY = STANDARD.withConcreteModel(ConcreteModel.DAMAGED_PLASTICITY);

    private static double kilonewtons(NonlinearAnalysis analysis, Beam beam) {
        NonlinearResult result = analysis.run(beam);
        assertThat(result.isPeakConfirmed()).isTrue();
        return result.capacity().kilonewtons();
    }

    // Mudesir (2019), tables 4-2 and 5-1.
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "B24, 240, 201, 505, 804, 26.55, 65.14", "B30, 300, 259, 650, 1030, 27.66, 79.66",
        "B36, 360, 319, 800, 1257, 27.81, 94.10", "BS24, 240, 201, 505, 804, 26.83, 85.03",
        "BS30, 300, 259, 650, 1030, 25.64, 105.58", "BS36, 360, 319, 800, 1257, 26.42, 130.48"
    })
    void theDsfmGivesMudesirsTests(String id, double h, double d, double a, double area, double fc, double measured) {
        Section section = Section.rectangular(mm(200), mm(h))
                .concrete(Concrete.of(mpa(fc)).withAggregateSize(mm(19)))
                .addBars(Bars.ofArea(mm2(area), Steel.of(mpa(636))).atDepth(mm(d)))
                .build();
        if (id.startsWith("BS")) {
            section = section.withStirrups(Stirrups.of(2, mm(6), mm(200), Steel.of(mpa(366.29))));
        }
        Beam beam = Beam.of(section, Loading.threePoint(mm(a)).withLoadPlate(mm(200)));
        assertThat(kilonewtons(DSFM, beam)).isCloseTo(measured, withinPercentage(20));
    }

    /** Muzeyin (2016) lost 16% from 37.5 to 4.75 mm, and 12% with light aggregate of 25 mm. */
    @Test
    void fixedCracksFeelTheAggregate() {
        assertThat(1 - muzeyin(4.75, Concrete.Weight.NORMAL) / muzeyin(37.5, Concrete.Weight.NORMAL))
                .isBetween(0.10, 0.22);
        assertThat(1 - muzeyin(25, Concrete.Weight.SAND_LIGHTWEIGHT) / muzeyin(25, Concrete.Weight.NORMAL))
                .isBetween(0.06, 0.20);
    }

    private static double muzeyin(double aggregate, Concrete.Weight weight) {
        Section section = Section.rectangular(mm(200), mm(250))
                .concrete(
                        Concrete.of(mpa(16.3)).withAggregateSize(mm(aggregate)).withWeight(weight))
                .addBars(Bars.of(3, mm(16), Steel.of(mpa(682.5))).atDepth(mm(211)))
                .build();
        return kilonewtons(FIXED, Beam.of(section, Loading.threePoint(mm(650))));
    }

    /** Kok (2022): his reference test, and the total loads of table 4.3. */
    @Test
    void plasticityGivesKoksLoadsAndSizeEffect() {
        assertThat(kilonewtons(PLASTICITY, TestedBeams.deep1Db35bw())).isCloseTo(99.5, withinPercentage(15));
        double[][] beams = {
            {300, 250, 499, 320}, {400, 342, 522, 415}, {500, 434, 520, 494}, {600, 534, 520, 588}, {700, 634, 520, 674}
        };
        double[] loadOverDepth = new double[beams.length];
        for (int i = 0; i < beams.length; i++) {
            double load = 2 * kilonewtons(PLASTICITY, kok(beams[i][0], beams[i][1], beams[i][2]));
            assertThat(load).isCloseTo(beams[i][3], withinPercentage(15));
            loadOverDepth[i] = load / beams[i][1];
        }
        assertThat(1 - loadOverDepth[4] / loadOverDepth[0]).isBetween(0.10, 0.24);
    }

    private static Beam kok(double h, double d, double fy) {
        Section section = Section.rectangular(mm(160), mm(h))
                .concrete(Concrete.of(mpa(25.9)))
                .addBars(Bars.ofArea(mm2(0.012 * 160 * d), Steel.of(mpa(fy))).atDepth(mm(d)))
                .stirrups(Stirrups.ofArea(mm2(0.004 * 160 * 150), mm(150), Steel.of(mpa(370))))
                .build();
        return Beam.of(
                section, Loading.fourPoint(mm(1.2 * d), mm(d + 0.15 * h)).withPlates(mm(0.15 * h), mm(0.15 * h)));
    }

    @Test
    void oneCallRunsAllFour() throws Exception {
        Beam test = TestedBeams.deep1Db35bw();
        Beam beam = test.withLoading(test.loading().withDeadLoad(knPerMetre(2)));
        ConcreteModelComparison comparison = STANDARD.compareConcreteModels(beam);
        for (ConcreteModel model : ConcreteModel.values()) {
            assertThat(comparison.result(model).capacity().kilonewtons()).isCloseTo(99.5, withinPercentage(25));
            assertThat(comparison.drawCurves().toSvg()).contains(model.toString());
        }
        assertThat(comparison.spread()).isBetween(1.0, 1.4);
        assertThat(comparison.result(ConcreteModel.DSFM)).isEqualTo(DSFM.run(beam));
        assertThat(comparison
                        .result(ConcreteModel.DSFM)
                        .toPrediction()
                        .explain()
                        .toText())
                .contains("fem-dsfm", "0.33 sqrt(fc)", "diameter of the stirrups");

        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(comparison);
        }
        assertThat(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
                .isEqualTo(comparison);
    }

    @Test
    void plasticityWarnsOfASlenderBeam() {
        assertThat(PLASTICITY.run(TestedBeams.slenderB30()).warnings())
                .anyMatch(text -> text.contains("unsafe") && text.contains("1.75 or more"))
                .noneMatch(text -> text.contains("softening"));
    }

    @Test
    void eachModelHasItsOwnId() {
        assertThat(Stream.of(STANDARD, DSFM, FIXED, PLASTICITY).map(NonlinearAnalysis::id))
                .containsExactly("fem-nonlinear", "fem-dsfm", "fem-fixed-cracks", "fem-plasticity");
        assertThat(DSFM.withConcreteModel(ConcreteModel.ROTATING_CRACKS)).isEqualTo(STANDARD);
    }

    @ParameterizedTest
    @EnumSource
    void aReplacedLawActsInWhicheverOrderItIsGiven(ConcreteModel model) {
        CompressionLaw halved = (fc, modulus, size) -> strain -> Math.min(500 * strain, 0.5 - strain);
        TensionLaw none = (strain, cracking) -> 0.02;
        NonlinearAnalysis own = STANDARD.withConcreteModel(model);
        assertThat(STANDARD.withCompression(CompressionLaw.sargin()).withConcreteModel(model))
                .isEqualTo(own.withCompression(CompressionLaw.sargin()));

        ConcretePanel plain = ConcretePanel.of(Concrete.of(mpa(30)));
        ConcretePanel panel = plain.withHorizontalBars(0.01, Steel.of(mpa(400)));
        PanelResult crushed = own.withCompression(halved).runPanel(plain, PanelStresses.of(mpa(0), mpa(-1), mpa(0)));
        assertThat(crushed.strength().vertical().megapascals()).isCloseTo(-15, withinPercentage(2));
        PanelStresses pull = PanelStresses.of(mpa(1), mpa(0), mpa(0));
        assertThat(own.withTension(none).runPanel(panel, pull).steps())
                .isNotEqualTo(own.runPanel(panel, pull).steps());
    }

    @Test
    void plasticityRefusesASofteningLaw() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PLASTICITY.withSoftening(SofteningLaw.vecchioCollins()))
                .withMessageContaining("cannot take the softening law");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> STANDARD.withSoftening(SofteningLaw.belarbiHsu())
                        .withConcreteModel(ConcreteModel.DAMAGED_PLASTICITY));
        assertThat(PLASTICITY.withSoftening(SofteningLaw.none())).isEqualTo(PLASTICITY);
    }
}
