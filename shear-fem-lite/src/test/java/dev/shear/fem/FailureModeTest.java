package dev.shear.fem;

import static dev.shear.api.Units.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shear.api.Bars;
import dev.shear.api.Beam;
import dev.shear.api.Concrete;
import dev.shear.api.Loading;
import dev.shear.api.Mechanism;
import dev.shear.api.Section;
import dev.shear.api.Steel;
import dev.shear.api.Stirrups;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Beams that are proportioned so that one part is far weaker than the others. */
class FailureModeTest {
    private static NonlinearResult run(double span, double bars, double stirrups, double loadPlate) {
        Steel steel = Steel.of(mpa(500));
        Section plain = Section.rectangular(mm(300), mm(550))
                .concrete(Concrete.of(mpa(30)))
                .addBars(Bars.ofArea(mm2(bars * 1500), steel).atDepth(mm(500)))
                .build();
        Section section = stirrups == 0 ? plain : plain.withStirrups(Stirrups.ofRatio(stirrups / 100, steel));
        Loading loading = Loading.fourPoint(mm(span), mm(1000)).withPlates(mm(loadPlate), mm(200));
        return NonlinearAnalysis.standard().run(Beam.of(section, loading));
    }

    @ParameterizedTest(name = "{4}")
    @CsvSource({
        "1500, 2.5, 0, 200, DIAGONAL_TENSION",
        "1500, 3, 0.1, 200, STIRRUP_YIELD",
        "500, 0.3, 0, 200, TIE_YIELD",
        "500, 3, 0, 200, STRUT_CRUSHING",
        "400, 3, 0.5, 50, NODE_CRUSHING",
        // Too much steel to yield, so the top crushes between the loads.
        "3000, 4, 1.2, 200, FLEXURE"
    })
    void namesTheWeakPart(double span, double bars, double stirrups, double loadPlate, Mechanism expected) {
        assertThat(run(span, bars, stirrups, loadPlate).mechanism()).isEqualTo(expected);
    }

    @Test
    void bendingCracksAreNotDiagonalCracks() {
        // The bars yield at a shear stress of 0.09 MPa, a tenth of what cracks a web.
        assertThat(run(4000, 0.15, 0, 200).diagonalCracking()).isEmpty();
    }

    @Test
    void aPlateThatTheMeshCannotResolveIsReported() {
        assertThat(run(500, 2.5, 0.2, 30).warnings()).anyMatch(text -> text.contains("shorter than an element"));
    }
}
