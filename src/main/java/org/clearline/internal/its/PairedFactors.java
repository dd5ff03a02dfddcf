package org.clearline.internal.its;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.clearline.internal.grid.MinimumDegree;

/**
 * A sparse symmetric matrix of 2 by 2 blocks, factorised as {@code L D L'} in a fixed order with no pivoting. That suits
 * an interior point's equations: a bus's angle and price may both have zero on the diagonal, but their block is sound.
 * Unknowns 2i and 2i + 1 belong to vertex i. Not thread-safe.
 */
final class PairedFactors {
    private final int size;
    private final int[] place;

    /** By place, the later places in its column of L, in order; their blocks start at {@code start}. */
    private final int[][] below;

    private final int[] start;

    /** Four numbers for each block, by rows: first the diagonal blocks, then each column's. */
    private final double[] blocks;

    private final double[] work;

    /** For a matrix in which each vertex is joined to these others. The graph is used up. */
    PairedFactors(Map<Integer, Set<Integer>> neighbours) {
        size = neighbours.size();
        Map<Integer, Set<Integer>> filled = new HashMap<>(neighbours);
        List<Integer> order = MinimumDegree.order(neighbours);
        place = new int[size];
        for (int i = 0; i < size; i++) {
            place[order.get(i)] = i;
        }
        below = new int[size][];
        start = new int[size + 1];
        start[0] = size;
        for (int i = 0; i < size; i++) {
            // Ordering leaves in each vertex's set the neighbours that it had when it was eliminated.
            Set<Integer> later = filled.getOrDefault(order.get(i), Set.of());
            below[i] = new int[later.size()];
            int count = 0;
            for (int vertex : later) {
                below[i][count++] = place[vertex];
            }
            Arrays.sort(below[i]);
            start[i + 1] = start[i] + count;
        }
        blocks = new double[4 * start[size]];
        work = new double[2 * size];
    }

    /** Where the entry between two unknowns is kept. Two of one vertex have a second place, for the other order. */
    int slot(int row, int column) {
        int i = place[row / 2];
        int j = place[column / 2];
        if (i < j) {
            return slot(column, row);
        }
        int block = i == j ? i : start[j] + Arrays.binarySearch(below[j], i);
        return 4 * block + 2 * (row % 2) + column % 2;
    }

    /** A matrix of this shape, to be filled by {@link #slot}. */
    double[] zeros() {
        return new double[blocks.length];
    }

    /** Keeps the inverse of each block of D, and the columns of {@code L D}. */
    void factorise(double[] matrix) {
        System.arraycopy(matrix, 0, blocks, 0, blocks.length);
        for (int j = 0; j < size; j++) {
            eliminate(j);
        }
    }

    private void eliminate(int j) {
        double[] m = blocks;
        double scale = 1 / (m[4 * j] * m[4 * j + 3] - m[4 * j + 2] * m[4 * j + 2]);
        double p = m[4 * j + 3] * scale;
        double q = -m[4 * j + 2] * scale;
        double r = m[4 * j] * scale;
        m[4 * j] = p;
        m[4 * j + 2] = q;
        m[4 * j + 3] = r;
        int[] rows = below[j];
        for (int b = 0; b < rows.length; b++) {
            int at = 4 * (start[j] + b);
            double w00 = m[at] * p + m[at + 1] * q;
            double w01 = m[at] * q + m[at + 1] * r;
            double w10 = m[at + 2] * p + m[at + 3] * q;
            double w11 = m[at + 2] * q + m[at + 3] * r;
            int[] targets = below[rows[b]];
            int next = 0;
            for (int a = b; a < rows.length; a++) {
                while (a > b && targets[next] != rows[a]) {
                    next++;
                }
                int to = 4 * (a == b ? rows[b] : start[rows[b]] + next);
                int from = 4 * (start[j] + a);
                m[to] -= m[from] * w00 + m[from + 1] * w01;
                m[to + 1] -= m[from] * w10 + m[from + 1] * w11;
                m[to + 2] -= m[from + 2] * w00 + m[from + 3] * w01;
                m[to + 3] -= m[from + 2] * w10 + m[from + 3] * w11;
            }
        }
    }

    /** Solves in place. */
    void solve(double[] vector) {
        for (int vertex = 0; vertex < size; vertex++) {
            work[2 * place[vertex]] = vector[2 * vertex];
            work[2 * place[vertex] + 1] = vector[2 * vertex + 1];
        }
        for (int j = 0; j < size; j++) {
            forward(j);
        }
        for (int j = size - 1; j >= 0; j--) {
            backward(j);
        }
        for (int vertex = 0; vertex < size; vertex++) {
            vector[2 * vertex] = work[2 * place[vertex]];
            vector[2 * vertex + 1] = work[2 * place[vertex] + 1];
        }
    }

    private void forward(int j) {
        double[] m = blocks;
        double first = m[4 * j] * work[2 * j] + m[4 * j + 2] * work[2 * j + 1];
        double second = m[4 * j + 2] * work[2 * j] + m[4 * j + 3] * work[2 * j + 1];
        int at = 4 * start[j];
        for (int i : below[j]) {
            work[2 * i] -= m[at] * first + m[at + 1] * second;
            work[2 * i + 1] -= m[at + 2] * first + m[at + 3] * second;
            at += 4;
        }
    }

    private void backward(int j) {
        double[] m = blocks;
        double first = work[2 * j];
        double second = work[2 * j + 1];
        int at = 4 * start[j];
        for (int i : below[j]) {
            first -= m[at] * work[2 * i] + m[at + 2] * work[2 * i + 1];
            second -= m[at + 1] * work[2 * i] + m[at + 3] * work[2 * i + 1];
            at += 4;
        }
        work[2 * j] = m[4 * j] * first + m[4 * j + 2] * second;
        work[2 * j + 1] = m[4 * j + 2] * first + m[4 * j + 3] * second;
    }
}
