package org.clearline.internal.learn;

import java.util.Arrays;
import java.util.List;

/**
 * The labels of a training set as columns of the last layer. Outputs that are on in no sample have the same targets,
 * so they share one column, which counts in the loss once for each of them. On a large grid that is nearly all of them.
 */
final class Targets {
    private final int[] columnOfOutput;
    private final float[][] rows;

    Targets(TrainingSet set) {
        List<Integer> seen = set.samples().stream()
                .flatMap(sample -> sample.labels().keySet().stream())
                .distinct()
                .sorted()
                .toList();
        int unseen = set.outputs() - seen.size();
        columnOfOutput = new int[set.outputs()];
        Arrays.fill(columnOfOutput, seen.size());
        for (int column = 0; column < seen.size(); column++) {
            columnOfOutput[seen.get(column)] = column;
        }
        rows = new float[set.samples().size()][seen.size() + (unseen > 0 || seen.isEmpty() ? 1 : 0)];
        for (int i = 0; i < rows.length; i++) {
            float[] row = rows[i];
            Arrays.fill(row, -Math.max(1, unseen));
            Arrays.fill(row, 0, seen.size(), -1);
            set.samples()
                    .get(i)
                    .labels()
                    .forEach((output, weight) -> row[columnOfOutput[output]] = weight.floatValue());
        }
    }

    int[] columnOfOutput() {
        return columnOfOutput;
    }

    /** One sample's labels in the form of {@link WeightedCrossEntropy}. */
    float[] row(int sample) {
        return rows[sample];
    }

    /** By column, the logit that is best for a network that ignores its inputs. */
    float[] baseLogits() {
        float[] logits = new float[rows[0].length];
        for (int column = 0; column < logits.length; column++) {
            double on = 0.5;
            double off = 0.5;
            for (float[] row : rows) {
                on += Math.max(0, row[column]);
                off += Math.max(0, -row[column]);
            }
            logits[column] = (float) StrictMath.log(on / off);
        }
        return logits;
    }
}
