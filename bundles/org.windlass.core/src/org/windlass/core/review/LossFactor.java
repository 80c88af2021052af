package org.windlass.core.review;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.stream.IntStream;
import org.windlass.core.CostModel;
import org.windlass.core.Economics;
import org.windlass.core.Finding.Code;
import org.windlass.core.Problem;
import org.windlass.core.Remedy;
import org.windlass.core.Subject.Part;
import org.windlass.core.text.Words;

/** Raises losses that are priced as if the output never varied. */
final class LossFactor implements Reviewer {

    /**
     * The variance of a wind turbine's output, as a share of the most that its mean allows. Under Rayleigh winds and a
     * usual power curve it is 0.5 to 0.6 at load factors from 0.3 to 0.55.
     */
    private static final double USUAL_VARIANCE = 0.55;

    @Override
    public void reviewInputs(Problem problem, CostModel model, Findings findings) {
        Economics economics = problem.economics();
        double mean = economics.loadFactor().orElse(1);
        if (!(mean > 0 && mean < 1)
                || economics.lossFactor().isPresent()
                || problem.energy().climate().isPresent()
                || economics.energyPrice() + economics.reactivePrice() == 0) {
            return;
        }
        BigDecimal estimate = estimate(mean);
        findings.raise(Code.LOSSES_UNDERSTATED)
                .about("loadFactor")
                .from(Part.ECONOMICS.setting("loadFactor"))
                .remedy(Optional.of(new Remedy.State(Part.ECONOMICS.setting("lossFactor"), estimate.toPlainString())))
                .saying(
                        "losses are priced from the square of loadFactor %s, which is %s. A usual wind gives a mean square near %s, so about %.0f %% of the losses are missing. State the site's own, as in 'lossFactor %3$s', or give a wind climate.",
                        Words.number(mean),
                        Words.number(mean * mean),
                        estimate.toPlainString(),
                        100 * (1 - mean * mean / estimate.doubleValue()));
    }

    /** With two digits, or as many as keep it between the square of the mean and the mean. */
    private static BigDecimal estimate(double mean) {
        BigDecimal exact = BigDecimal.valueOf(mean * mean + USUAL_VARIANCE * mean * (1 - mean));
        return IntStream.rangeClosed(2, exact.precision())
                .mapToObj(digits -> exact.round(new MathContext(digits)))
                .filter(rounded -> rounded.doubleValue() > mean * mean && rounded.doubleValue() <= mean)
                .findFirst()
                .orElse(exact)
                .stripTrailingZeros();
    }
}
