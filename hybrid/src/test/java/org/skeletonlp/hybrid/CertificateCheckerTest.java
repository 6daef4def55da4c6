package org.skeletonlp.hybrid;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.skeletonlp.model.Status.IMPRECISE;
import static org.skeletonlp.model.Status.INFEASIBLE;
import static org.skeletonlp.model.Status.OPTIMAL;
import static org.skeletonlp.model.Status.UNBOUNDED;

import org.junit.jupiter.api.Test;
import org.skeletonlp.hybrid.CertificateChecker.Claim;
import org.skeletonlp.model.LinearProgram;

/** Other tests trust the checker, so it must refuse each way in which a claim can be false. */
class CertificateCheckerTest {
  @Test
  void optimum() {
    LinearProgram lp = LinearProgram.standardForm(new double[][] {{1, 1}}, v(2), v(1, 3));
    accepts(lp, new Claim(OPTIMAL, 2, v(2, 0), v(1)));
    refuses(lp, new Claim(OPTIMAL, 2.001, v(2, 0), v(1)), "objective");
    refuses(lp, new Claim(OPTIMAL, 1.999, v(1.999, 0), v(1)), "bound of row");
    refuses(lp, new Claim(OPTIMAL, 0, v(3, -1), v(1)), "bound of variable");
    refuses(lp, new Claim(OPTIMAL, 6, v(0, 2), v(3)), "reduced cost");
    refuses(lp, new Claim(OPTIMAL, 4, v(1, 1), v(1)), "gap");
    refuses(lp, new Claim(OPTIMAL, 2, v(2, 0), v(Double.NaN)), "bad certificate");
    refuses(lp, new Claim(IMPRECISE, 2, v(2, 0), v(1)), "proves nothing");
  }

  @Test
  void farkasVector() {
    LinearProgram lp = LinearProgram.standardForm(new double[][] {{1}, {1}}, v(1, 2), v(0));
    accepts(lp, new Claim(INFEASIBLE, Double.NaN, v(0), v(-1e-30, 1e-30)));
    refuses(lp, new Claim(INFEASIBLE, Double.NaN, v(0), v(0, 1e-30)), "product");
    refuses(lp, new Claim(INFEASIBLE, Double.NaN, v(0), v(-2, 1)), "margin");
    refuses(lp, new Claim(INFEASIBLE, Double.NaN, v(0), v(0, 0)), "margin");
  }

  @Test
  void ray() {
    LinearProgram lp = LinearProgram.standardForm(new double[][] {{1, -1}}, v(1), v(-1, 0));
    accepts(lp, new Claim(UNBOUNDED, 0, v(1, 0), v(1, 1)));
    refuses(lp, new Claim(UNBOUNDED, 0, v(0, 0), v(1, 1)), "bound of row");
    refuses(lp, new Claim(UNBOUNDED, 0, v(1, 0), v(1, 0.999)), "ray of row");
    refuses(lp, new Claim(UNBOUNDED, 0, v(1, 0), v(-1, -1)), "ray of variable");
    refuses(lp, new Claim(UNBOUNDED, 0, v(1, 0), v(0, 0)), "slope");
  }

  private static double[] v(double... values) {
    return values;
  }

  private static void accepts(LinearProgram lp, Claim claim) {
    assertThatCode(() -> CertificateChecker.check(lp, claim)).doesNotThrowAnyException();
  }

  private static void refuses(LinearProgram lp, Claim claim, String why) {
    assertThatThrownBy(() -> CertificateChecker.check(lp, claim)).hasMessageContaining(why);
  }
}
