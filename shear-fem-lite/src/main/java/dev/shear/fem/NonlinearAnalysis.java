package dev.shear.fem;

import dev.shear.api.Beam;
import dev.shear.api.Length;
import dev.shear.api.ModelInfo;
import dev.shear.api.NotApplicableException;
import dev.shear.api.Prediction;
import dev.shear.api.ShearModel;
import dev.shear.api.Working;
import dev.shear.fem.engine.LoadPath;
import dev.shear.fem.engine.PathEnding;
import dev.shear.fem.formulation.CrackingMaterials;
import dev.shear.fem.formulation.Formulation;
import dev.shear.fem.law.CompressionLaw;
import dev.shear.fem.law.SofteningLaw;
import dev.shear.fem.law.TensionLaw;
import dev.shear.fem.material.ConcreteParameters;
import dev.shear.fem.material.MaterialLaws;
import dev.shear.fem.mesh.BeamMesh;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The model {@code fem-nonlinear}: smeared, rotating cracks in plane stress, loaded under displacement control until
 * the beam has failed. A run uses only the thread that calls it, and gives the same answer every time. Immutable and
 * thread-safe.
 */
public final class NonlinearAnalysis implements ShearModel, Serializable {
    private static final long serialVersionUID = 1;

    static final MeshSettings STANDARD_MESHING = new MeshSettings(null, 12, 20_000);

    private final MeshSettings meshing;
    private final ConcreteModel model;
    private final LawChoices choices;
    private final MaterialLaws laws;

    /** The same as {@link #standard}. The service loader needs it. */
    public NonlinearAnalysis() {
        this(STANDARD_MESHING, ConcreteModel.ROTATING_CRACKS, LawChoices.NONE);
    }

    private NonlinearAnalysis(MeshSettings meshing, ConcreteModel model, LawChoices choices) {
        this.meshing = meshing;
        this.model = model;
        this.choices = choices;
        laws = choices.lawsOf(model);
    }

    /** Elements of 1/12 of the height, and the default laws. The published accuracy is for these settings. */
    public static NonlinearAnalysis standard() {
        return new NonlinearAnalysis();
    }

    /**
     * A copy with elements of about this size. It does not apply to a beam that is less than four elements high, or
     * whose mesh would have more than 20,000 elements.
     */
    public NonlinearAnalysis withElementSize(Length size) {
        return new NonlinearAnalysis(meshing.withSize(size), model, choices);
    }

    /**
     * A copy with another model of concrete, and that model's own laws, but for those that have been replaced. Its id is
     * {@code fem-dsfm}, {@code fem-fixed-cracks} or {@code fem-plasticity}, if the model is not the default.
     *
     * @throws IllegalArgumentException if the model cannot take a law that was replaced
     */
    public NonlinearAnalysis withConcreteModel(ConcreteModel concreteModel) {
        return new NonlinearAnalysis(
                meshing, Objects.requireNonNull(concreteModel, "the concrete model is null"), choices);
    }

    /** The model of concrete. */
    public ConcreteModel concreteModel() {
        return model;
    }

    /** A copy with another law for concrete in compression. */
    public NonlinearAnalysis withCompression(CompressionLaw law) {
        return new NonlinearAnalysis(meshing, model, choices.withCompression(law));
    }

    /** A copy with another law for cracked concrete in tension. */
    public NonlinearAnalysis withTension(TensionLaw law) {
        return new NonlinearAnalysis(meshing, model, choices.withTension(law));
    }

    /** A copy with another law for how cracks weaken concrete in compression. Damaged plasticity takes none. */
    public NonlinearAnalysis withSoftening(SofteningLaw law) {
        return new NonlinearAnalysis(meshing, model, choices.withSoftening(law));
    }

    /** A copy whose steel has this slope after yield, as a fraction of its modulus: 0 to 0.1. The default is 0.01. */
    public NonlinearAnalysis withSteelHardening(double ratio) {
        if (!(ratio >= 0 && ratio <= 0.1)) {
            throw new IllegalArgumentException("steel hardening ratio " + ratio + " must be between 0 and 0.1");
        }
        return new NonlinearAnalysis(meshing, model, choices.withHardening(ratio + 0.0));
    }

    /** The source, range and evidence of the analysis with its concrete model. */
    @Override
    public ModelInfo info() {
        return AnalysisInfo.of(model);
    }

    /** Why the beam cannot be analysed, or its mesh is refused; empty if it can. */
    @Override
    public Optional<String> whyNotApplicable(Beam beam) {
        return ShearModel.super.whyNotApplicable(beam).or(() -> meshing.objection(beam));
    }

    /** Loads the beam to failure, and gives the result as any model does. */
    @Override
    public Prediction predict(Beam beam) {
        return run(beam).toPrediction();
    }

    /**
     * Loads a beam to failure. Only the proportions of its loads matter, but a dead load stays as it is.
     *
     * @throws NotApplicableException at once, if the model does not apply or the mesh would be too large
     * @throws java.util.concurrent.CancellationException if the thread is interrupted; it stays interrupted
     */
    public NonlinearResult run(Beam beam) {
        return run(beam, step -> {});
    }

    /** As {@link #run(Beam)}, and hands each step to a listener, on the calling thread, as soon as it is done. */
    public NonlinearResult run(Beam beam, Consumer<? super LoadStep> listener) {
        whyNotApplicable(beam).ifPresent(reason -> {
            throw new NotApplicableException(id(), reason);
        });
        BeamMesh mesh = meshing.mesh(beam);
        Formulation formulation = model.formulation();
        ConcreteParameters concrete = formulation.concrete(beam.section().concrete(), Working.silent());
        LoadPath path = new LoadPath(mesh, new CrackingMaterials(mesh, concrete, laws, formulation), concrete);
        List<LoadStep> steps = new ArrayList<>();
        PathEnding ending = path.follow(point -> {
            LoadStep step = new LoadStep(steps.size() + 1, point);
            steps.add(step);
            listener.accept(step);
        });
        return new NonlinearResult(this, steps, ending, path.flexuralCracking());
    }

    /**
     * Loads a beam to failure with each {@link ConcreteModel} in turn, and with this analysis's other settings.
     *
     * @throws IllegalArgumentException at once, if a model cannot take a law that was replaced
     */
    public ConcreteModelComparison compareConcreteModels(Beam beam) {
        List<NonlinearAnalysis> analyses =
                Stream.of(ConcreteModel.values()).map(this::withConcreteModel).toList();
        Map<ConcreteModel, NonlinearResult> results = new EnumMap<>(ConcreteModel.class);
        analyses.forEach(analysis -> results.put(analysis.model, analysis.run(beam)));
        return new ConcreteModelComparison(results);
    }

    /**
     * Loads a panel to failure, with stresses that stay in these proportions. The panel is one element, with this
     * analysis's concrete model and laws. Its side is the element size, or 890 mm if none was set.
     */
    public PanelResult runPanel(ConcretePanel panel, PanelStresses proportions) {
        return PanelRun.of(this, laws, meshing.size(), panel, proportions);
    }

    /** Whether cracks leave the compressive strength whole. */
    boolean lacksSoftening() {
        return model.formulation().takesSoftening() && laws.softening().equals(SofteningLaw.none());
    }

    /** The settings that differ from the defaults of the concrete model. */
    List<String> changes() {
        MaterialLaws own = model.formulation().laws();
        List<String> changes = new ArrayList<>();
        note(changes, "", meshing, STANDARD_MESHING);
        note(changes, "compression law: ", laws.compression(), own.compression());
        note(changes, "tension law: ", laws.tension(), own.tension());
        note(changes, "softening law: ", laws.softening(), own.softening());
        note(changes, "steel hardening ratio: ", laws.hardening(), own.hardening());
        return changes;
    }

    private static void note(List<String> changes, String name, Object value, Object standard) {
        if (!value.equals(standard)) {
            changes.add(name + value);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NonlinearAnalysis that
                && meshing.equals(that.meshing)
                && model == that.model
                && laws.equals(that.laws);
    }

    @Override
    public int hashCode() {
        return Objects.hash(meshing, model, laws);
    }

    @Override
    public String toString() {
        List<String> parts = changes();
        parts.add(0, info().title());
        return id() + " (" + String.join("; ", parts) + ")";
    }
}
