package dev.shear.fem.formulation;

import dev.shear.api.Concrete;
import dev.shear.api.Section;
import dev.shear.api.Working;
import dev.shear.fem.material.ConcreteParameters;
import dev.shear.fem.material.MaterialLaws;

/** A model of concrete. The engine knows it only by the material points that it makes, and by its web damage. */
public interface Formulation {
    /** The default. */
    @SuppressWarnings("ClassInitializationDeadlock") // Only this interface names that class.
    Formulation ROTATING_CRACKS = new RotatingCracks();

    /** A new material point, with no history. */
    Membrane membrane(MembraneSite site);

    /** The opening that the web of a beam tolerates. Each model opens a web differently, so each has its own. */
    WebTolerance webTolerance();

    /** What the model takes of a concrete, with its own estimates of what was not measured. */
    default ConcreteParameters concrete(Concrete concrete, Working working) {
        return ConcreteParameters.of(concrete, working);
    }

    /** The laws that the model has unless a user replaces them. */
    default MaterialLaws laws() {
        return MaterialLaws.STANDARD;
    }

    /** The growth of the displacement in each step, if the model extrapolates from the last one; else zero. */
    default double stepGrowth() {
        return 0;
    }

    /** Whether a softening law acts in the model. */
    default boolean takesSoftening() {
        return true;
    }

    /** Tells a working what the model assumes of a section's bars. */
    default void describeBars(Section section, Working working) {}
}
