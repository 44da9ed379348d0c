package org.haigh.report.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class DecimalTest {
    @Test
    void anyNumberReadsBackToNineDigits() {
        Random random = new Random(2);
        for (int i = 0; i < 100_000; i++) {
            double value = random.nextGaussian()
                    * Math.pow(10, i % 50 == 0 ? random.nextInt(-300, 300) : random.nextInt(-9, 11));
            assertEquals(value, Double.parseDouble(Decimal.text(value)), 5.1e-9 * Math.abs(value));
        }
    }

    @Test
    void digitsAreThoseOfBigDecimal() {
        Random random = new Random(3);
        DoubleStream extremes = DoubleStream.of(
                Double.MAX_VALUE,
                Double.MIN_NORMAL,
                Double.MIN_VALUE,
                1e-7,
                9.9999999999e-8,
                99_999_999.99,
                123_456_789);
        DoubleStream others = DoubleStream.generate(() -> random.nextLong(1L << random.nextInt(1, 50))
                * Math.pow(10, random.nextInt(-25, 9))
                * (random.nextBoolean() ? 1 : -Math.PI));
        DoubleStream.concat(extremes, others.limit(20_000)).forEach(value -> {
            BigDecimal exact = new BigDecimal(value);
            BigDecimal written = new BigDecimal(Decimal.text(value));
            BigDecimal lastDigit = BigDecimal.ONE.scaleByPowerOfTen(exact.precision() - exact.scale() - 9);
            assertTrue(
                    written.subtract(exact).abs().compareTo(lastDigit.multiply(new BigDecimal("0.50001"))) <= 0,
                    value + " as " + written);
            assertTrue(written.stripTrailingZeros().precision() <= 9, written.toString());
        });
    }

    @Test
    void aNodesNumberKeepsAllItsDigits() {
        for (int id : new int[] {0, -7, 1, 10, 9999, 10_000, 99_999_999, 100_000_000, Integer.MAX_VALUE}) {
            byte[] text = new byte[Decimal.LONGEST];
            assertEquals("" + id, new String(text, 0, Decimal.whole(id, text, 0), StandardCharsets.US_ASCII));
        }
    }

    @Test
    void neighboursOfAPowerOfTenRoundToIt() {
        for (int exponent = -7; exponent < 9; exponent++) {
            BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen(exponent);
            double exact = power.doubleValue();
            for (double value : new double[] {exact * (1 - 4e-10), Math.nextDown(exact), exact, Math.nextUp(exact)}) {
                assertEquals("-" + power.toPlainString(), Decimal.text(-value));
            }
        }
    }

    @Test
    void roundNumbersStayShort() {
        assertEquals(
                List.of("0", "100", "-0.025", "1E+9", "1E+12", "inf", ""),
                DoubleStream.of(-0.0, 100, -0.025, 999_999_999.9, 1e12, Double.POSITIVE_INFINITY, Double.NaN)
                        .mapToObj(Decimal::text)
                        .toList());
    }
}
