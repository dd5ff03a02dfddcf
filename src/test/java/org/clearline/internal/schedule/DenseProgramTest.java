package org.clearline.internal.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.clearline.internal.opf.Highs;
import org.clearline.internal.support.Terms;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DenseProgramTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 12})
    void followsHighsThroughChangesOfWidth(int rows) {
        Random random = new Random(rows);
        List<DenseProgram.Group> groups = new ArrayList<>();
        for (int g = 0; g < 30; g++) {
            groups.add(new DenseProgram.Group(
                    random.ints(rows, -2, 3).asDoubleStream().toArray(),
                    random.ints(2, 0, 20).asDoubleStream().toArray()));
        }
        for (int i = 0; i < 2 * rows; i++) {
            double[] weights = new double[rows];
            weights[i % rows] = i < rows ? -1 : 1;
            groups.add(new DenseProgram.Group(weights, new double[] {100, 200}));
        }
        double[] width = new double[2 * groups.size()];
        Arrays.setAll(width, j -> j < 60 ? random.nextInt(20) : 1e4);
        double[] b = random.doubles(rows, -100, 100).toArray();
        DenseProgram program = new DenseProgram(groups, rows);
        DenseProgram.Vertex vertex = program.cold();
        for (int change = 0; change < 40; change++) {
            width[random.nextInt(60)] = random.nextBoolean() ? 0 : random.nextInt(40);
            vertex = program.solve(vertex, width, b);
            assertThat(vertex.cost()).isCloseTo(byHighs(groups, width, b), within(1e-4));
        }
    }

    private static double byHighs(List<DenseProgram.Group> groups, double[] width, double[] b) {
        try (Highs highs = new Highs()) {
            highs.addColumns(
                    groups.stream()
                            .flatMapToDouble(it -> Arrays.stream(it.costs()))
                            .toArray(),
                    new double[width.length],
                    width);
            highs.addRows(IntStream.range(0, b.length)
                    .mapToObj(i -> new Highs.Inequality(
                            b[i],
                            b[i],
                            Terms.nonZero(width.length, j -> groups.get(j / 2).weights()[i])))
                    .toList());
            assertThat(highs.solve()).isEqualTo(Highs.Status.OPTIMAL);
            return highs.cost();
        }
    }
}
