package org.helmfree.app.trial;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** Polygons whose solutions were found by finite elements. The head of parts.csv explains its columns. */
final class StoredParts {
    private static final List<CSVRecord> ROWS = read();

    private StoredParts() {}

    /** Draws among the rows of one family. */
    static BiFunction<Dice, Pose, Specimen> of(String family) {
        List<CSVRecord> rows =
                ROWS.stream().filter(row -> row.get("family").equals(family)).toList();
        return (dice, pose) -> specimen(rows.get(dice.below(rows.size())), pose);
    }

    private static Specimen specimen(CSVRecord row, Pose pose) {
        double[] vertices = numbers(row, "vertices");
        double[] range = numbers(row, "range");
        double high = row.get("patch").isEmpty() ? range[1] : 1;
        Truth truth = new Truth(numbers(row, "probes"), numbers(row, "values"), range[0], high)
                .integral(numbers(row, "integral")[0], area(vertices));
        StringBuilder physics = new StringBuilder(equation(row));
        double[] walls = numbers(row, "walls");
        double[] fluxes = numbers(row, "fluxes");
        for (int i = 0; i < fluxes.length; i++) {
            String part = "edge" + (int) walls[4 * i];
            physics.append(Toml.on(part, walls[4 * i + 1], walls[4 * i + 2], walls[4 * i + 3]));
            truth.flux(part, fluxes[i]);
        }
        if (2 * fluxes.length < vertices.length) {
            physics.append(Toml.INSULATED);
        }
        double[] doubts = numbers(row, "doubts");
        truth.valueDoubt = doubts[0];
        truth.fluxDoubt = doubts[1];
        truth.integralDoubt = doubts[2];
        return new Specimen(
                "stored " + row.get("family"),
                pose.polygon(vertices),
                physics.toString(),
                numbers(row, "finest")[0],
                truth);
    }

    private static String equation(CSVRecord row) {
        double[] patch = numbers(row, "patch");
        if (patch.length == 0) {
            return Toml.steady(numbers(row, "k2")[0], row.get("source"));
        }
        String inside = "%s < X < %s".formatted(patch[0], patch[2]);
        if (patch[1] > 0) {
            inside += " and %s < Y < %s".formatted(patch[1], patch[3]);
        }
        return Toml.diffusion("reaction", "if(%s, -%s*V, 0)".formatted(inside, patch[4]), 1, patch[5]);
    }

    private static double area(double[] vertices) {
        double twice = 0;
        for (int i = 0; i < vertices.length; i += 2) {
            int next = (i + 2) % vertices.length;
            twice += vertices[i] * vertices[next + 1] - vertices[next] * vertices[i + 1];
        }
        return twice / 2;
    }

    private static double[] numbers(CSVRecord row, String column) {
        return Arrays.stream(row.get(column).split(" ", -1))
                .filter(word -> !word.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static List<CSVRecord> read() {
        CSVFormat format =
                CSVFormat.DEFAULT.builder().setCommentMarker('#').setHeader().get();
        try (Reader reader = new InputStreamReader(
                Objects.requireNonNull(StoredParts.class.getResourceAsStream("parts.csv")), UTF_8)) {
            return format.parse(reader).getRecords();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
