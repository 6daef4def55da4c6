package org.skeletonlp.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.skeletonlp.numerics.Terminating;

class RationalTest {
  private final Random random = new Random(1);

  @Test
  void itIsShownInLowestTerms() {
    assertThat(of(813318, -1750)).hasToString("-406659/875").isEqualTo(of(-406659, 875));
    assertThat(of(6, 3)).hasToString("2").hasSameHashCodeAs(of(2, 1)).isLessThan(of(7, 3));
    assertThat(of(0, -5)).hasToString("0");
    assertThatThrownBy(() -> of(1, 0)).isInstanceOf(ArithmeticException.class);
    for (int trial = 0; trial < 500; trial++) {
      BigInteger common = integer(300);
      BigInteger a = integer(2000).multiply(common);
      BigInteger b = integer(2000).multiply(common);
      assertThat(Rational.of(a, b).denominator()).isEqualTo(b.divide(a.gcd(b)));
    }
  }

  @Test
  void itRoundsAsADecimalIsRead() {
    for (int trial = 0; trial < 3000; trial++) {
      double near = Math.scalb(random.nextDouble(), random.nextInt(2109) - 1085);
      BigDecimal tie =
          new BigDecimal(near).add(new BigDecimal(Math.ulp(near)).multiply(new BigDecimal("0.5")));
      BigDecimal value = tie.add(BigDecimal.valueOf(random.nextInt(3) - 1, 1200));
      Rational rational = Rational.of(value.unscaledValue(), BigInteger.TEN.pow(value.scale()));
      assertThat(rational.doubleValue()).isEqualTo(Double.parseDouble(value.toString()));
    }
    assertThat(Rational.of(BigInteger.TEN.pow(400).negate(), BigInteger.TWO).doubleValue())
        .isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void theShortestDecimalIsFoundWherePrintingMissesIt() {
    for (String text : new String[] {"2E+23", "1E+23", "5E-324", "0.30000000000000004", "1E-320"}) {
      assertThat(Terminating.shortestDecimal(Double.parseDouble(text))).hasToString(text);
    }
    assertThat(Terminating.shortestDecimal(0x1p-44)).hasToString("5.684341886080802E-14");
  }

  private BigInteger integer(int bits) {
    return new BigInteger(random.nextInt(bits), random).add(BigInteger.ONE);
  }

  private static Rational of(long numerator, long denominator) {
    return Rational.of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }
}
