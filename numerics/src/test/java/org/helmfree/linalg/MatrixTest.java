package org.helmfree.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Tests the products, and lends its matrices and threads to other tests. */
public class MatrixTest {
    public static final Workers PARALLEL = new Workers() {
        @Override
        public int count() {
            return 3;
        }

        @Override
        public void forEach(int jobs, IntConsumer job) {
            IntStream.range(0, jobs).parallel().forEach(job);
        }
    };

    public static Matrix random(int rows, int columns, boolean complex, long seed) {
        Random random = new Random(seed);
        Matrix matrix = complex ? Matrix.complex(rows, columns) : Matrix.real(rows, columns);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                matrix.re()[i][j] = random.nextGaussian();
                if (complex) {
                    matrix.im()[i][j] = random.nextGaussian();
                }
            }
        }
        return matrix;
    }

    @Property(tries = 60, seed = "1")
    void productsAgreeWithTheirDefinition(
            @ForAll @IntRange(min = 1, max = 20) int rows,
            @ForAll @IntRange(min = 0, max = 140) int depth,
            @ForAll @IntRange(min = 1, max = 400) int columns,
            @ForAll boolean complexLeft,
            @ForAll boolean complexRight) {
        Matrix a = random(rows, depth, complexLeft, 1);
        Matrix b = random(depth, columns, complexRight, 2);
        int j = columns - 1;
        Vector[] results = {
            a.times(b).column(j),
            a.times(b.column(j)),
            a.transpose().transposeTimes(b).column(j),
            a.transpose().transposeTimes(b.column(j))
        };

        for (int i = 0; i < rows; i++) {
            Complex sum = Complex.ZERO;
            for (int k = 0; k < depth; k++) {
                sum = sum.plus(a.row(i).get(k).times(b.row(k).get(j)));
            }
            for (Vector result : results) {
                assertThat(result.get(i).minus(sum).abs()).isLessThan(1e-12);
            }
        }
    }

    @Test
    void threadsDoNotChangeAProduct() {
        Matrix a = random(300, 90, true, 3);
        Matrix b = random(90, 200, true, 4);

        assertThat(a.times(b, PARALLEL).im()).isDeepEqualTo(a.times(b).im());
    }

    @Test
    void refusesSizesThatDoNotFit() {
        assertThatThrownBy(() -> Matrix.real(2, 3).times(Matrix.real(2, 9)))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
