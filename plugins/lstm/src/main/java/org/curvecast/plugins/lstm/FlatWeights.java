package org.curvecast.plugins.lstm;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;

/** A network's weights as Deeplearning4j keeps them: one vector, layer by layer, each matrix column by column. */
final class FlatWeights {
    private FlatWeights() {}

    static float[] of(Network network) {
        List<double[][]> parts = new ArrayList<>();
        for (Network.Cell cell : network.cells()) {
            parts.add(cell.input().weights());
            parts.add(cell.recurrent());
            parts.add(new double[][] {cell.input().bias()});
        }
        parts.add(network.dense().weights());
        parts.add(new double[][] {network.dense().bias()});
        FloatBuffer flat = FloatBuffer.allocate(
                parts.stream().mapToInt(part -> part.length * part[0].length).sum());
        for (double[][] part : parts) {
            for (int column = 0; column < part[0].length; column++) {
                for (double[] row : part) {
                    flat.put((float) row[column]);
                }
            }
        }
        return flat.array();
    }

    /** Returns a network with these weights and the sizes of another. */
    static Network toNetwork(float[] weights, Network layout) {
        FloatBuffer flat = FloatBuffer.wrap(weights);
        List<Network.Cell> cells = new ArrayList<>();
        for (Network.Cell cell : layout.cells()) {
            int gates = cell.input().bias().length;
            double[][] input = matrix(flat, cell.input().weights().length, gates);
            double[][] recurrent = matrix(flat, cell.width(), gates);
            cells.add(new Network.Cell(new Network.Affine(input, matrix(flat, 1, gates)[0]), recurrent));
        }
        int outputs = layout.dense().bias().length;
        double[][] dense = matrix(flat, layout.dense().weights().length, outputs);
        return new Network(List.copyOf(cells), new Network.Affine(dense, matrix(flat, 1, outputs)[0]));
    }

    private static double[][] matrix(FloatBuffer flat, int rows, int columns) {
        double[][] matrix = new double[rows][columns];
        for (int column = 0; column < columns; column++) {
            for (double[] row : matrix) {
                row[column] = flat.get();
            }
        }
        return matrix;
    }
}
