package org.curvecast.plugins.boost;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import ml.dmlc.xgboost4j.java.XGBoostJNI;
import org.curvecast.api.Context;
import org.curvecast.api.InputException;
import org.curvecast.numerics.NativeLibraryLoad;

/** Grows trees with XGBoost's native library, on one thread so that the result never depends on their number. */
final class XgboostTrainer {
    private static final int MARGIN = 1;

    /** Any call makes XGBoost load its library. */
    private static final NativeLibraryLoad LOAD = new NativeLibraryLoad(() -> XGBoostJNI.XGBGetLastError());

    private XgboostTrainer() {}

    /**
     * Grows trees on what is left after a start, by iteratively reweighted least squares on Huber's loss.
     *
     * @param left the error of the start at each example
     * @throws InputException if the library cannot be loaded
     */
    static TreeEnsemble grow(
            BoostExamples examples,
            double[] left,
            HuberLoss loss,
            int trees,
            Map<String, Object> settings,
            Context context) {
        load();
        int width = examples.rows()[0].length;
        float[] cells = new float[examples.size() * width];
        for (int i = 0; i < examples.size(); i++) {
            System.arraycopy(examples.rows()[i], 0, cells, i * width, width);
        }
        long[] matrix = new long[1];
        long[] booster = new long[1];
        check(XGBoostJNI.XGDMatrixCreateFromMat(cells, examples.size(), width, Float.NaN, matrix));
        try {
            check(XGBoostJNI.XGBoosterCreate(matrix, booster));
            Map<String, Object> all = new TreeMap<>(Map.of(
                    "nthread", 1, "verbosity", 0, "tree_method", "hist", "base_score", 0, "boost_from_average", 0));
            all.putAll(settings);
            all.forEach((name, value) -> check(XGBoostJNI.XGBoosterSetParam(booster[0], name, value.toString())));
            double meanWeight = Arrays.stream(examples.weights()).average().orElseThrow();
            float[][] fitted = {new float[examples.size()]};
            float[] gradients = new float[examples.size()];
            float[] hessians = new float[examples.size()];
            for (int tree = 0; tree < trees; tree++) {
                context.checkCancelled();
                for (int i = 0; i < gradients.length; i++) {
                    double error = fitted[0][i] - left[i];
                    double weight = examples.weights()[i] / meanWeight * loss.weight(error);
                    gradients[i] = (float) (weight * error);
                    hessians[i] = (float) weight;
                }
                check(XGBoostJNI.XGBoosterTrainOneIter(booster[0], matrix[0], tree, gradients, hessians));
                check(XGBoostJNI.XGBoosterPredict(booster[0], matrix[0], MARGIN, 0, fitted));
            }
            String[][] dump = new String[1][];
            check(XGBoostJNI.XGBoosterDumpModelEx(booster[0], "", 0, "text", dump));
            return TreeEnsemble.parse(dump[0]);
        } finally {
            if (booster[0] != 0) {
                XGBoostJNI.XGBoosterFree(booster[0]);
            }
            XGBoostJNI.XGDMatrixFree(matrix[0]);
        }
    }

    private static void load() {
        LOAD.await().ifPresent(unloadable -> {
            InputException refused = new InputException(
                    "Its native library cannot be loaded. boost needs OpenMP (apt install libgomp1, or brew install libomp), and a folder for temporary files from which programs may run.");
            refused.initCause(unloadable);
            throw refused;
        });
    }

    private static void check(int status) {
        if (status != 0) {
            throw new IllegalStateException("XGBoost failed: " + XGBoostJNI.XGBGetLastError());
        }
    }
}
