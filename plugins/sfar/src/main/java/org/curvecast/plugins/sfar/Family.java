package org.curvecast.plugins.sfar;

import java.util.List;
import org.curvecast.api.Amount;

/** One method's estimates on one series for every number of components, which all come from one decomposition. */
interface Family {
    /** Returns how many components an amount stands for, as far as the curves allow. */
    int count(Amount amount);

    /** Returns the mean squared error on a stretch with 1 to {@code most} components. */
    double[] errors(Stretch stretch, int most);

    /** Returns phi_1 to phi_P with at least one component. */
    List<Operator> operators(int components);
}
