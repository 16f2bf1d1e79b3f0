package org.chartwright.scene;

import org.chartwright.data.Formats;

/** Round steps for ticks and bins. */
public final class Steps {
    private Steps() {}

    /** The step of 1, 2 or 5 times a power of ten that is nearest to a positive number. */
    public static double near(double wanted) {
        double power = Formats.power(Formats.magnitude(wanted));
        double lead = wanted / power;
        return power * (lead < Math.sqrt(2) ? 1 : lead < Math.sqrt(10) ? 2 : lead < Math.sqrt(50) ? 5 : 10);
    }
}
