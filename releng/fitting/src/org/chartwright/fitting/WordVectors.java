package org.chartwright.fitting;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.chartwright.core.AtomicFile;
import org.chartwright.core.Json;

/** The vector that all-MiniLM-L6-v2 gives each word of its vocabulary by itself, less the mean of them all. */
final class WordVectors {
    static final int LENGTH = 384;

    private static final int BATCH = 512;

    private WordVectors() {}

    /** They take a minute to compute, and are kept in a file. */
    static SortedMap<String, float[]> of(Path kept) throws IOException, OrtException {
        JsonObject tokens = Json.child(
                Json.child(
                        Json.parse(
                                new String(resource("all-minilm-l6-v2-tokenizer.json"), StandardCharsets.UTF_8),
                                "The tokenizer"),
                        "model"),
                "vocab");
        List<String> words = tokens.keySet().stream()
                .filter(word -> word.matches("[a-z]+"))
                .sorted()
                .toList();
        if (!Files.exists(kept)) {
            AtomicFile.write(kept, embed(words, tokens));
        }
        FloatBuffer stored = ByteBuffer.wrap(Files.readAllBytes(kept)).asFloatBuffer();
        SortedMap<String, float[]> vectors = new TreeMap<>();
        float[] mean = new float[LENGTH];
        for (String word : words) {
            float[] vector = new float[LENGTH];
            stored.get(vector);
            vectors.put(word, vector);
            add(mean, vector, 1.0 / words.size());
        }
        vectors.values().forEach(vector -> add(vector, mean, -1));
        return vectors;
    }

    static void add(float[] sum, float[] vector, double times) {
        for (int i = 0; i < vector.length; i++) {
            sum[i] += (float) (times * vector[i]);
        }
    }

    static double product(float[] a, float[] b) {
        float sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    static float[] unit(float[] vector) {
        float[] unit = new float[vector.length];
        add(unit, vector, 1 / Math.sqrt(product(vector, vector)));
        return unit;
    }

    /** As the model's card has it: the mean over the tokens, at length 1. */
    private static byte[] embed(List<String> words, JsonObject tokens) throws IOException, OrtException {
        ByteBuffer out = ByteBuffer.allocate(words.size() * LENGTH * Float.BYTES);
        OrtEnvironment environment = OrtEnvironment.getEnvironment();
        try (OrtSession session = environment.createSession(resource("all-minilm-l6-v2.onnx"))) {
            for (int from = 0; from < words.size(); from += BATCH) {
                long[][] ids = words.subList(from, Math.min(words.size(), from + BATCH)).stream()
                        .map(word -> Stream.of("[CLS]", word, "[SEP]")
                                .mapToLong(token -> tokens.get(token).getAsLong())
                                .toArray())
                        .toArray(long[][]::new);
                try (OnnxTensor input = OnnxTensor.createTensor(environment, ids);
                        OnnxTensor mask = OnnxTensor.createTensor(
                                environment,
                                Collections.nCopies(ids.length, new long[] {1, 1, 1})
                                        .toArray(long[][]::new));
                        OnnxTensor types = OnnxTensor.createTensor(environment, new long[ids.length][3]);
                        OrtSession.Result result = session.run(
                                Map.of("input_ids", input, "attention_mask", mask, "token_type_ids", types))) {
                    for (float[][] word : (float[][][]) result.get(0).getValue()) {
                        float[] sum = new float[LENGTH];
                        Arrays.stream(word).forEach(token -> add(sum, token, 1));
                        out.asFloatBuffer().put(unit(sum));
                        out.position(out.position() + LENGTH * Float.BYTES);
                    }
                }
            }
        }
        return out.array();
    }

    static byte[] resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(WordVectors.class.getResourceAsStream("/" + name), name)) {
            return in.readAllBytes();
        }
    }
}
