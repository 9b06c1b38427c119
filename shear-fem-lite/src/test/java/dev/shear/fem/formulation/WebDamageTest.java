package dev.shear.fem.formulation;

import static dev.shear.api.Units.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.shear.api.Bars;
import dev.shear.api.Concrete;
import dev.shear.api.Section;
import dev.shear.api.Steel;
import dev.shear.api.Stirrups;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** By hand, from the law in docs/finite-elements.md. */
class WebDamageTest {
    @ParameterizedTest
    @CsvSource({
        // Closed; at the least tolerance; at twice that; and wide open.
        "300, 1.7, 0, 0, 0, 1",
        "300, 1.7, 0, 0.0005, 0, 0.5",
        "300, 1.7, 0, 0.001, 0, 0.058824",
        "300, 1.7, 0, 0.1, 0, 0.02",
        // A steeper strut: exp(4 x 0.25). Twice the bars: 2^0.7. Stirrups of 1 MPa: 1 + 3.
        "300, 1.7, 0, 0.00135914, 0.25, 0.5",
        "300, 3.4, 0, 0.00081225, 0, 0.5",
        "300, 1.7, 0.002, 0.002, 0, 0.5",
        // A small beam keeps the least tolerance. A large one has (550/300)^1.5 x 1100/1200 x (1 + 3/4).
        "150, 1, 0, 0.0005, 0.1, 0.5",
        "1200, 1.7, 0.002, 0.00199105, 0, 0.5"
    })
    void anOpenWebWeakensAFlatStrut(
            double height, double bars, double stirrups, double opening, double slope, double left) {
        Steel steel = Steel.of(mpa(500));
        Section plain = Section.rectangular(mm(200), mm(height))
                .concrete(Concrete.of(mpa(30)))
                .addBars(Bars.ofArea(mm2(bars * 2 * 0.9 * height), steel).atDepth(mm(0.9 * height)))
                .build();
        Section section = stirrups == 0 ? plain : plain.withStirrups(Stirrups.ofRatio(stirrups, steel));
        WebDamage damage = new WebTolerance(0.0005, 0.0005, 4, 3).damage(section);
        assertThat(damage.integrity(opening, slope)).isCloseTo(left, within(1e-4));
    }
}
