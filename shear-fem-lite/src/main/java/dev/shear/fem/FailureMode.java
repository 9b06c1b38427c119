package dev.shear.fem;

import dev.shear.api.BarLayer;
import dev.shear.api.Mechanism;
import dev.shear.api.Section;
import dev.shear.fem.engine.MeshSnapshot;
import dev.shear.fem.material.ElementValue;
import dev.shear.fem.mesh.BeamMesh;
import dev.shear.fem.mesh.MeshPlate;
import java.util.List;
import java.util.stream.IntStream;

/** Names what failed, from the state at the peak and from what gave way after it. Each name needs its own evidence. */
final class FailureMode {
    /** The share of a limit from which it counts as reached. */
    private static final double REACHED = 0.95;

    /** The share of the largest force in the bars that reaches a support, from which the beam is a tied arch. */
    private static final double TIED = 0.7;

    /** The multiple of the diagonal cracking load from which an arch has outlived its crack, and fails as a strut. */
    private static final double OUTLIVED = 2;

    /** The damage from which something has given way. */
    private static final double DAMAGED = 0.1;

    /** The growth of crushing that marks where a failure started. The collapse that follows crushes much else. */
    private static final double STARTED = 0.02;

    private final NonlinearResult result;
    private final MeshSnapshot peak;
    private final MeshSnapshot failed;
    private final BeamMesh mesh;
    private final Section section;

    private FailureMode(NonlinearResult result) {
        this.result = result;
        peak = result.peak().state;
        failed = result.failure().state;
        mesh = peak.mesh();
        section = mesh.beam().section();
    }

    static Mechanism of(NonlinearResult result) {
        return new FailureMode(result).name();
    }

    private Mechanism name() {
        boolean atFlexuralLimit = result.capacity().dividedBy(mesh.beam().flexuralLimit()) >= REACHED;
        if (atFlexuralLimit && (barsYield(peak) || barsYield(result.last().state))) {
            return isTiedArch() ? Mechanism.TIE_YIELD : Mechanism.FLEXURE;
        }
        if (!result.isPeakConfirmed()) {
            return barsYield(peak) ? Mechanism.FLEXURE : Mechanism.UNSPECIFIED;
        }
        int worst = mostCrushed();
        int column = worst / mesh.rows();
        int row = worst % mesh.rows();
        boolean crushes = failed.value(ElementValue.COMPRESSION_DAMAGE, column, row) > 0;
        boolean inChord = mesh.y().centre(row) > mesh.y().end() - mesh.depth() / 3;
        boolean splits = largest(failed, ElementValue.WEB_DAMAGE) >= DAMAGED;
        double reserve = result.diagonalCracking()
                .map(cracking -> result.capacity().dividedBy(cracking))
                .orElse(0.0);
        boolean strut = isTiedArch() && reserve >= OUTLIVED;
        if (crushes && inChord && !strut && (atFlexuralLimit || (reserve == 0 && !touchesPlate(column, row)))) {
            return Mechanism.FLEXURE;
        }
        if (crushes && !splits && touchesPlate(column, row)) {
            return Mechanism.NODE_CRUSHING;
        }
        if (splits && stirrupsYield()) {
            return Mechanism.STIRRUP_YIELD;
        }
        if ((strut && splits) || (isTiedArch() && crushes && !splits)) {
            return Mechanism.STRUT_CRUSHING;
        }
        if (stirrupsYield()) {
            return Mechanism.STIRRUP_YIELD;
        }
        if (splits || (!crushes && reserve > 0 && !barsYield(peak))) {
            return Mechanism.DIAGONAL_TENSION;
        }
        if (crushes) {
            return inChord ? Mechanism.SHEAR_COMPRESSION : Mechanism.WEB_CRUSHING;
        }
        return barsYield(peak) ? Mechanism.FLEXURE : Mechanism.UNSPECIFIED;
    }

    /** The element in which crushing grew most after the peak, as soon as any grew. */
    private int mostCrushed() {
        List<LoadStep> steps = result.steps();
        int worst = 0;
        double most = 0;
        for (int i = result.peak().number(); i < result.failure().number() && most < STARTED; i++) {
            MeshSnapshot state = steps.get(i).state;
            for (int element = 0; element < mesh.elements(); element++) {
                double grown = value(state, ElementValue.COMPRESSION_DAMAGE, element)
                        - value(peak, ElementValue.COMPRESSION_DAMAGE, element);
                if (grown > most) {
                    most = grown;
                    worst = element;
                }
            }
        }
        return worst;
    }

    private double value(MeshSnapshot state, ElementValue value, int element) {
        return state.value(value, element / mesh.rows(), element % mesh.rows());
    }

    private double largest(MeshSnapshot state, ElementValue value) {
        return IntStream.range(0, mesh.elements())
                .mapToDouble(element -> value(state, value, element))
                .max()
                .orElseThrow();
    }

    private boolean touchesPlate(int column, int row) {
        double x = mesh.x().centre(column);
        return mesh.plates().stream()
                .anyMatch(plate ->
                        x >= plate.from() && x <= plate.to() && row == (plate.isSupport() ? 0 : mesh.rows() - 1));
    }

    private boolean isTiedArch() {
        double largest = IntStream.range(0, mesh.columns())
                .mapToDouble(this::tieForce)
                .max()
                .orElseThrow();
        MeshPlate left = mesh.plates().get(0);
        MeshPlate right = mesh.plates().get(1);
        double clear = mesh.depth() / 4;
        double atSupport = Math.max(
                tieForce(mesh.x().cellAt(left.to() + clear)), tieForce(mesh.x().cellAt(right.from() - clear)));
        return atSupport >= TIED * largest;
    }

    private double tieForce(int column) {
        List<BarLayer> layers = section.barLayers();
        return IntStream.range(0, layers.size())
                .mapToDouble(layer -> Math.max(0, peak.barStress(layer, column))
                        * layers.get(layer).bars().area().squareMillimetres())
                .sum();
    }

    private boolean barsYield(MeshSnapshot state) {
        List<BarLayer> layers = section.barLayers();
        for (int layer = 0; layer < layers.size(); layer++) {
            double strength = layers.get(layer).bars().steel().strength().megapascals();
            for (int column = 0; column < mesh.columns(); column++) {
                if (state.barStress(layer, column) >= REACHED * strength) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean stirrupsYield() {
        return section.stirrups()
                .filter(stirrups -> largest(peak, ElementValue.STIRRUP_STRESS)
                        >= REACHED * stirrups.steel().strength().megapascals())
                .isPresent();
    }
}
