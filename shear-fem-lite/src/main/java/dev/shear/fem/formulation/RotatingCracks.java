package dev.shear.fem.formulation;

/** Smeared cracks that turn with the principal strain, as in the Modified Compression Field Theory. */
final class RotatingCracks implements Formulation {
    /** Chosen by measurement. */
    private static final WebTolerance WEB = new WebTolerance(5e-4, 3.7e-4, 3.8, 3);

    @Override
    public Membrane membrane(MembraneSite site) {
        return new RotatingCrackMembrane(site);
    }

    @Override
    public WebTolerance webTolerance() {
        return WEB;
    }
}
