package org.helmfree.io.internal.points;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.helmfree.geometry.Points;
import org.helmfree.io.internal.text.Refusal;

class PointFilesPropertyTest {
    private static String oneOf(Random random, String... options) {
        return options[random.nextInt(options.length)];
    }

    /** The points as some program might save them. */
    private static String saved(double[][] axes, Random random) {
        String separator = oneOf(random, ",", ", ", ";", "\t", " ", "   ");
        String mark = oneOf(random, ".", ",");
        String quote = separator.startsWith(",") && mark.equals(",") ? "\"" : oneOf(random, "", "", "\"");
        String exponent = oneOf(random, "E", "e", "D");
        List<Integer> order = new ArrayList<>(List.of(-1, 0, 1, 2).subList(random.nextInt(2), axes.length + 1));
        List<String> lines = new ArrayList<>(List.of(oneOf(random, "", "Träger 7", "# made in 2024, by a script")));
        if (random.nextBoolean()) {
            Collections.shuffle(order, random);
            String names = oneOf(random, "nxyz", "NXYZ");
            String unit = oneOf(random, "", " [µm]", " (m)", "_mm");
            List<String> cells = order.stream()
                    .map(axis -> quote + names.charAt(axis + 1) + (axis < 0 ? "o" : unit) + quote)
                    .toList();
            lines.add(oneOf(random, "", "", "# ") + String.join(separator, cells));
        }
        for (int k = 0; k < axes[0].length; k++) {
            List<String> cells = new ArrayList<>();
            for (int axis : order) {
                String number = axis < 0 ? Integer.toString(k + 1) : Double.toString(axes[axis][k]);
                cells.add(quote + number.replace(".", mark).replace("E", exponent) + quote);
            }
            lines.add(String.join(separator, cells));
            if (random.nextInt(9) == 0) {
                lines.add(oneOf(random, "", separator, "# 1, 2"));
            }
        }
        return String.join(oneOf(random, "\n", "\r\n", "\r"), lines) + oneOf(random, "", "\n");
    }

    @Property(tries = 300, seed = "3")
    void everySavedFormGivesTheSamePoints(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        int count = random.nextInt(3, random.nextBoolean() ? 8 : 150);
        double scale = Math.pow(10, random.nextInt(-6, 9));
        double[][] axes = new double[random.nextInt(2, 4)][];
        Arrays.setAll(axes, axis -> random.doubles(count, -scale, scale).toArray());
        String encoding = oneOf(random, "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
        String text = (encoding.startsWith("UTF") ? oneOf(random, "", "\ufeff") : "") + saved(axes, random);
        Path file = Files.createTempFile("points", ".csv");
        try {
            Files.writeString(file, text, Charset.forName(encoding));

            Points points = PointFiles.read(file, axes.length);

            for (int axis = 0; axis < axes.length; axis++) {
                assertThat(points.axis(axis)).as(text).containsExactly(axes[axis]);
            }
        } finally {
            Files.delete(file);
        }
    }

    @Provide
    Arbitrary<String> texts() {
        String words = "0~1~2.5~3,5~-~e~1,2\n~1 2\n~3;4\n~x,y\n~x~y~z~,~,~;~ ~\t~\n~\n~\r~\"~#~(~]~: ~NaN~mm~.~é";
        Arbitrary<String> soup =
                Arbitraries.of(words.split("~")).list().ofMaxSize(20).map(list -> String.join("", list));
        return Arbitraries.oneOf(soup, soup, soup, Arbitraries.strings().all().ofMaxLength(30));
    }

    @Property(tries = 3000, seed = "4")
    void anyTextGivesFinitePointsOrACleanFault(@ForAll("texts") String text, @ForAll boolean plane) throws IOException {
        try {
            Points points = PointFiles.read("p.csv", new StringReader(text), plane ? 2 : 3);
            assertThat(points.dimension()).isEqualTo(plane ? 2 : 3);
            assertThat(Arrays.stream(points.axis(0))).isNotEmpty().allMatch(Double::isFinite);
        } catch (Refusal refused) {
            assertThat(refused.getMessage()).matches("(?s)p\\.csv:\\d+: .+\n  fix: .+");
        }
    }
}
