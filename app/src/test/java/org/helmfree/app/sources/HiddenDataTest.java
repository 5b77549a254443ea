package org.helmfree.app.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.helmfree.app.output.Samples.number;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.helmfree.app.output.Samples;
import org.helmfree.app.plugins.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Data that fall between any samples. Each puts in one unit of heat, whose effect is known in closed form. */
class HiddenDataTest {
    private static final String SQUARE = "domain = { shape = 'rectangle', min = [0, 0], max = [1, 1] }\n";

    @TempDir
    private Path folder;

    private Run run(String problem) throws IOException {
        return Run.of("solve", Samples.save(folder, problem), "--json");
    }

    private Map<String, String> solve(String problem) throws IOException {
        Run run = run(problem);
        assertThat(run.exit()).as(run.err()).isZero();
        return Samples.json(run.out());
    }

    private static String heatedSide(String flux) {
        return SQUARE + """
                equation = { type = 'laplace' }
                boundary = [{ on = 'bottom', neumann = '%s' }, { on = 'top', dirichlet = 0 }, { neumann = 0 }]
                output = { points = [[0.2, 0.4]] }
                solver = { tolerance = 1e-4 }
                """.formatted(flux);
    }

    private static String insulated(String source, String flux) {
        return SQUARE + """
                equation = { type = 'diffusion', diffusivity = 1, source = '%s' }
                boundary = [{ on = 'bottom', neumann = '%s' }, { neumann = 0 }]
                time = { at = 30 }
                output = { points = [[0.2, 0.4]] }
                solver = { tolerance = 1e-4 }
                """.formatted(source, flux);
    }

    @ParameterizedTest
    @ValueSource(strings = {"if(abs(x-0.38) < 2e-8, 2.5e7, 0)", "2/pi/1e-5/(1 + ((x-0.38)/1e-5)^2)^2"})
    void aHeaterOnASideIsALineSource(String flux) throws IOException {
        double series = 0.6;
        for (double k = Math.PI; k < 100; k += Math.PI) {
            series += 2 * Math.cos(0.38 * k) * Math.cos(0.2 * k) * Math.sinh(0.6 * k) / (k * Math.cosh(k));
        }
        assertThat(number(solve(heatedSide(flux)), "/results/0/value")).isCloseTo(series, within(5e-4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "0; neumann = '1 + exp(-((x-0.43)/1e-5)^2)/sqrt(pi)/1e-5'; dirichlet = 0; 2",
                "0; neumann = 'exp(-((x-0.43)/1e-5)^2)/sqrt(pi)/1e-5'; neumann = -1; 1",
                "-1 - exp(-((x-0.43)^2 + (y-1e-4)^2)/1e-10)/pi/1e-10; dirichlet = 0; neumann = 0; -2"
            })
    void theFluxOfANarrowHeaterIsItsPower(String source, String bottom, String top, double power) throws IOException {
        Map<String, String> json = solve(SQUARE + """
                equation = { type = 'poisson', source = '%s' }
                boundary = [{ on = 'bottom', %s }, { on = 'top', %s }, { neumann = 0 }]
                output = { points = [[0.2, 0.4]], flux = 'bottom' }
                solver = { tolerance = 1e-3 }
                """.formatted(source, bottom, top));
        assertThat(number(json, "/flux/0/value")).isCloseTo(power, within(1e-2));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 + exp(-(x-0.3)^2/1e-10)*exp(-(y-0.4)^2/1e-10)/pi/1e-10",
                "if(abs(x-0.3) < 1e-5 and abs(y-0.4) < 1e-5, 1 + 2.5e9, 1)"
            })
    void aSpotInADiscIsAPointSource(String source) throws IOException {
        Map<String, String> json = solve("""
                equation = { type = 'poisson', source = '-(%s)' }
                domain = { shape = 'disc', radius = 1 }
                boundary = [{ dirichlet = 0 }]
                output = { points = [[0, 0]] }
                solver = { tolerance = 1e-5 }
                """.formatted(source));
        assertThat(number(json, "/results/0/value")).isCloseTo(0.25 + Math.log(2) / (2 * Math.PI), within(2e-5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "if(mod(t, 0.01) < 1e-6 and t < 19.995, 500, 0); 0",
                "2/pi/1e-6/(1 + ((t-3)/1e-6)^2)^2; 0",
                "0; exp(-((x-0.38)^2 + (t-3)^2)/1e-6)/pi/1e-6"
            })
    void anInsulatedPlateKeepsTheHeatOfEveryPulse(String source, String flux) throws IOException {
        assertThat(number(solve(insulated(source, flux)), "/results/0/value")).isCloseTo(1, within(1e-3));
    }

    @Test
    void whatCannotBeFoundOrCutOutIsRefused() throws IOException {
        Run comb = run(heatedSide("if(mod(x, 1e-7) < 1e-9, 100, 0)"));
        assertThat(comb.exit()).isEqualTo(2);
        assertThat(comb.err()).contains("too many jumps or peaks");
        Run sliver = run(heatedSide("1 + if(abs(x-0.38) < 5e-14, 1e13, 0)"));
        assertThat(sliver.exit()).isEqualTo(2);
        assertThat(sliver.err()).contains("too narrow");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"1.1^20; 6.7274999493256000920", "exp(1000)*besselk(0, 1000); 0.039628321600754217"})
    void theEstimateCoversTheRoundingOfAConstant(String formula, double exact) throws IOException {
        Map<String, String> json = solve(SQUARE + """
                equation = { type = 'laplace' }
                boundary = [{ dirichlet = '%s' }]
                output = { points = [[0.2, 0.4]] }
                """.formatted(formula));
        assertThat(number(json, "/results/0/value")).isCloseTo(exact, within(number(json, "/errorEstimate")));
    }

    @Test
    void aNarrowInitialSpotIsTheLargestValue() throws IOException {
        Map<String, String> json = solve(SQUARE + """
                equation = { type = 'diffusion', diffusivity = 1 }
                initial = { u = '7*exp(-((x-0.31)^2 + (y-0.42)^2)/1e-8)' }
                boundary = [{ dirichlet = 0 }]
                time = { at = 0.1 }
                output = { points = [[0.2, 0.4]] }
                """);
        assertThat(number(json, "/magnitude")).isCloseTo(7, within(1e-6));
    }

    /** A slab whose face is raised by 0.1 takes in 0.2·Σ exp(−((n + ½)π)²t). */
    @ParameterizedTest
    @ValueSource(doubles = {0, 293, -1e5})
    void anOffsetChangesNoFlux(double level) throws IOException {
        Map<String, String> json = solve(SQUARE + """
                equation = { type = 'diffusion', diffusivity = 1 }
                initial = { u = %s }
                boundary = [{ on = 'left', dirichlet = %s }, { neumann = 0 }]
                time = { at = 0.2 }
                output = { points = [[0.2, 0.4]], flux = 'left' }
                solver = { tolerance = 1e-4 }
                """.formatted(level, level + 0.1));
        double flux = 0;
        for (int n = 0; n < 10; n++) {
            flux += 0.2 * Math.exp(-Math.pow((n + 0.5) * Math.PI, 2) * 0.2);
        }
        assertThat(number(json, "/flux/0/value")).isCloseTo(flux, within(2e-5));
        assertThat(number(json, "/errorEstimate")).isLessThan(1e-5);
    }
}
