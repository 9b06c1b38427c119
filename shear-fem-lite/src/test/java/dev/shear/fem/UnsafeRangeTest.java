package dev.shear.fem;

import static dev.shear.api.Units.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shear.api.Beam;
import dev.shear.api.Loading;
import dev.shear.api.PointLoad;
import dev.shear.api.Steel;
import dev.shear.api.Stirrups;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnsafeRangeTest {
    @ParameterizedTest
    @CsvSource({
        "600, 3, 0.81, 21, 0, ''",
        "400, 1, 2, 30, 0, ''",
        "400, 1.7, 2, 30, 0, ''",
        "400, 1.75, 2, 30, 0, DOUBTFUL_ARCH",
        "400, 2.75, 2, 30, 0.05, DOUBTFUL_ARCH LIGHT_STIRRUPS",
        "1000, 2, 2, 20, 0.1, ''",
        "601, 3, 2, 30, 0, LARGE",
        "400, 3, 2, 30, 0.1, LIGHT_STIRRUPS",
        "400, 3, 2, 61, 0, STRONG_CONCRETE",
        "400, 3, 0.79, 30, 0.3, FEW_BARS",
        "400, 3, 2, 81, 0.16, ''",
        "400, 1, 2, 80, 0.7, ''",
        "400, 1, 2, 81, 0.7, STRONG_WEB"
    })
    void holdsTheBeamsThatItsWarningNames(
            double depth, double slenderness, double bars, double fc, double stirrups, String expected) {
        Beam plain = TestedBeams.toronto(300, depth, slenderness * depth, bars, fc);
        Beam beam = stirrups == 0
                ? plain
                : plain.withSection(plain.section().withStirrups(Stirrups.ofRatio(stirrups / 100, Steel.of(mpa(500)))));
        assertThat(names(ConcreteModel.ROTATING_CRACKS, beam)).isEqualTo(expected);
    }

    /** At a capacity of 100 kN. */
    private static String names(ConcreteModel model, Beam beam) {
        return UnsafeRange.holding(model, beam, kn(100)).stream()
                .map(UnsafeRange::name)
                .collect(Collectors.joining(" "));
    }

    @Test
    void aLoadAlongTheSpanIsDoubtedByItsShareOfTheReaction() {
        Beam beam = TestedBeams.toronto(300, 400, 1200, 2, 30);
        Loading point = Loading.threePoint(mm(2000));
        Function<Loading, String> ranges = loading -> names(ConcreteModel.DSFM, beam.withLoading(loading));
        assertThat(ranges.apply(Loading.uniform(mm(4000), knPerMetre(1)))).isEqualTo("SPREAD_LOAD");
        // These put 26 and 24 kN on each support.
        assertThat(ranges.apply(point.withDeadLoad(knPerMetre(13)))).isEqualTo("SPREAD_LOAD");
        assertThat(ranges.apply(point.withDeadLoad(knPerMetre(12)))).isEmpty();
    }

    @Test
    void eitherEndOfTheSpanCounts() {
        Loading loading = Loading.points(mm(4000), PointLoad.of(kn(250), mm(400)), PointLoad.of(kn(200), mm(2900)));
        Beam beam = TestedBeams.toronto(300, 500, 1200, 2, 30).withLoading(loading);
        assertThat(names(ConcreteModel.ROTATING_CRACKS, beam)).isEqualTo("DOUBTFUL_ARCH");
    }

    @Test
    void eachModelHasItsOwnRanges() {
        Beam beam = TestedBeams.toronto(300, 400, 800, 1, 20);
        assertThat(names(ConcreteModel.DSFM, beam)).isEmpty();
        assertThat(names(ConcreteModel.FIXED_CRACKS, beam)).isEqualTo("DOUBTFUL_ARCH WEAK_CONCRETE MODERATE_BARS");
        assertThat(names(ConcreteModel.DAMAGED_PLASTICITY, beam)).isEqualTo("NOT_DEEP MODERATE_BARS");
    }

    @Test
    void reachesTheResult() {
        Beam beam = TestedBeams.toronto(150, 272, 544, 1.8, 34);
        assertThat(NonlinearAnalysis.standard().run(beam).warnings())
                .anyMatch(warning -> warning.contains("unsafe") && warning.contains("a/d from 1.75 to 2.75"));
    }
}
