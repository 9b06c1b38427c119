package dev.shear.fem.formulation;

import dev.shear.fem.material.ElementValue;
import dev.shear.fem.material.SmearedSteel;

/**
 * The material of one element, in plane stress. A subclass gives the stress in the concrete. This class weakens it by
 * the {@link WebDamage}, and adds the web steel. It holds the state last tried, and allocates nothing.
 */
public abstract class Membrane {
    /** The least stiffness, as a share of the initial modulus. It keeps the matrix invertible, and adds no stress. */
    protected static final double LEAST_STIFFNESS = 3e-4;

    /** The horizontal web steel. It has been strained by the time that the concrete is. */
    protected final SmearedSteel webBars;

    /** The stirrups. They have been strained by the time that the concrete is. */
    protected final SmearedSteel stirrups;

    private double concreteX;
    private double concreteY;
    private double concreteXy;
    private double bendingModulus;
    private double integrity = 1;

    /** A point with this web steel. */
    protected Membrane(SmearedSteel webBars, SmearedSteel stirrups) {
        this.webBars = webBars;
        this.stirrups = stirrups;
    }

    /** The larger principal strain. The shear strain is the engineering one. */
    public static double principalStrain(double x, double y, double xy) {
        return (x + y + Math.sqrt((x - y) * (x - y) + xy * xy)) / 2;
    }

    /**
     * Tries a strain, starting from the history that was last committed.
     *
     * @param meanTension the principal tensile strain, averaged over the neighbourhood
     * @param barReserve the force that nearby main bars can still add at a crack, over the concrete around them
     * @param integrity the share of the concrete's stress that the web damage leaves; 1 in a panel
     */
    public final void strain(double x, double y, double xy, double meanTension, double barReserve, double integrity) {
        this.integrity = integrity;
        webBars.strain(x, y, xy);
        stirrups.strain(x, y, xy);
        strainConcrete(x, y, xy, meanTension, barReserve);
    }

    /** Finds the stress in the concrete, before web damage, and hands it to {@link #respond}. */
    protected abstract void strainConcrete(double x, double y, double xy, double meanTension, double barReserve);

    /** Writes a symmetric, positive definite 3 × 3 stiffness of the concrete to iterate with, row by row. */
    protected abstract void concreteStiffness(double[] matrix);

    /** Makes the strain last tried part of the concrete's history. */
    protected abstract void commitConcrete();

    /** The principal strain, a crack's width or angle, or a damage in tension or compression. No other is asked for. */
    protected abstract double readConcrete(ElementValue value);

    /**
     * Sets the answer to the strain being tried.
     *
     * @param bending the modulus with which the element resists bending, which its one point cannot feel
     */
    protected final void respond(double x, double y, double xy, double bending) {
        concreteX = integrity * x;
        concreteY = integrity * y;
        concreteXy = integrity * xy;
        bendingModulus = integrity * bending;
    }

    /** Writes a symmetric, positive definite 3 × 3 stiffness to iterate with, row by row. */
    public final void stiffness(double[] matrix) {
        concreteStiffness(matrix);
        for (int i = 0; i < 9; i++) {
            matrix[i] *= integrity;
        }
        webBars.addStiffness(matrix);
        stirrups.addStiffness(matrix);
    }

    /** Makes the strain last tried part of the history. */
    public final void commit() {
        commitConcrete();
        webBars.commit();
        stirrups.commit();
    }

    /** A value at the strain last tried. */
    public final double read(ElementValue value) {
        return switch (value) {
            case STRESS_X -> concreteX;
            case STRESS_Y -> concreteY;
            case STRESS_XY -> concreteXy;
            case STIRRUP_STRESS -> stirrups.stress();
            case WEB_BAR_STRESS -> webBars.stress();
            case WEB_DAMAGE -> 1 - integrity;
            default -> readConcrete(value);
        };
    }

    /** The stress along the beam, smeared steel included. */
    public final double stressX() {
        return concreteX + webBars.stressX() + stirrups.stressX();
    }

    /** The vertical stress, smeared steel included. */
    public final double stressY() {
        return concreteY + webBars.stressY() + stirrups.stressY();
    }

    /** The shear stress, smeared steel included. */
    public final double stressXy() {
        return concreteXy + webBars.stressXy() + stirrups.stressXy();
    }

    /** The modulus with which the element resists bending. */
    public final double bendingModulus() {
        return bendingModulus;
    }
}
