package org.helmfree.io.internal.points;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.helmfree.geometry.Points;
import org.helmfree.io.internal.text.Limits;
import org.helmfree.io.internal.text.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointFilesTest {
    @TempDir
    Path folder;

    /** In these tests a tilde ends a line. */
    private static Points read(String text, int dimension) throws IOException {
        return PointFiles.read("p.csv", new StringReader(text.replace('~', '\n')), dimension);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,0~2.5,0~1,-1.25",
                "0;0~2,5;0~1;-1,25~;~",
                "0 0~2,5 0~1 −1,25",
                "  0\t\t0~2.5\t0~ 1\t\t-1.25",
                "\"0\",\"0\"~\"2,5\",\"0\"~\"1\",\"-1,25\"",
                "0, 0 # origin~2.5, 0~// last~1, -1.25~END",
                "0.0D+00 0.0d0~0.25D+01 0.0+000~+1. -.125E1",
                "[[0. 0.]~ [2.5 0.]~ [1. -1.25]]",
                "(0, 0),~(2.5, 0),~(1, -1.25)",
                "0 0;~2.5 0;~1 -1.25;",
                "Plate 12\" wide, rev. 3~Scale 1 100~~3~0 0~2.5 0~1 -1.25",
                "NACA 0012~0 0~2.5 0~1 -1.25",
                "S1223~0 0~2.5 0~1 -1.25",
                "E387  (9.06%)~0 0~2.5 0~1 -1.25",
                "2024-01-05~V1,V2~0,0~2.5,0~1,-1.25",
                "sep=;~Y [mm];X [mm]~0;0~0;2,5~-1,25;1",
                "# y x~0,0~0,2.5~-1.25,1",
                "# columns: y, x~0 0~0 2.5~-1.25 1",
                "# y up, x right~# in mm~0,0~2.5,0~1,-1.25",
                "#,y,x~1,0,0~2,0,2.5~3,-1.25,1",
                ",x,y~0,0,0~1,2.5,0~2,1,-1.25",
                "\"y\" \"x\"~\"1\" 0 0~\"2\" 0 2.5~\"3\" -1.25 1",
                "No. Y (m) X (m)~7 0 0~9 0 2.5~8 -1.25 1",
                "name,x error,PosY,x_mm,note~,,mm,mm~Probe #1,1,0,0,\"a, b\"~B,1,0,2.5,~C,,-1.25,1,4",
                "\"y\n(m)\",\"x\n(m)\"~0,0~0,2.5~-1.25,1",
                "x,y,z~0,0,5~2.5,0,5~1,-1.25,5",
                "x/c z/c~0 0~2.5 0~1 -1.25",
                "0,0,0~2.5,0,0~1,-1.25,0",
                "1 0 0~2 2.5 0~3 1 -1.25",
                "1 0 0 0~2 2.5 0 0~3 1 -1.25 0",
                "A 0 0~B 2.5 0~C 1 -1.25",
                ";;~;Title;~;x;y~;0;0~;2,5;0~;1;-1,25"
            })
    void readsTheSameTriangle(String text) throws IOException {
        for (int dimension : new int[] {2, PointFiles.OUTLINE}) {
            Points points = read(text, dimension);

            assertThat(points.dimension()).isEqualTo(2);
            assertThat(points.axis(0)).containsExactly(0, 2.5, 1);
            assertThat(points.axis(1)).containsExactly(0, 0, -1.25);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        O.5,0~1,0~0,1                    | 1 | 'O.5' is not a number
        0,0~(1.25),2~0,1                 | 2 | '(1.25)' is not a number
        about 0,0~1,0~0,1                | 1 | 'about 0' is not a number
        0,1~1.0,0.0~0.5,0.5              | 1 | numbers of the columns
        O,O1~1,0~0,1                     | 1 | 'O' is not a number
        0;1~1,0~0,1                      | 1 | '0;1' is not a number
        5,~1,0~0,1                       | 1 | column 2 has no number
        x,y~abc,0~1,0~0,1                | 2 | 'abc' is not a number
        0,0~1,NaN~0,1                    | 2 | 'NaN' is not a number
        0,0~1,1~nan,nan                  | 3 | 'nan' is not a number
        0,0~#N/A,1~0,1                   | 2 | '#N/A' is not a number
        0,0~1,1e999                      | 2 | too large
        0,0~1,0,7~0,1                    | 2 | 3 numbers
        0,0~1,0~Hole~0,1                 | 3 | text between
        x,y~0,0~0,5,1,5~3,4              | 3 | semicolons
        0,5,1,5~2,5,3,7                  | 1 | not clear
        0;0~1.250;0~2,5;1                | 3 | one decimal mark
        0 0~1,250 0~0 2,125              | 2 | decimals or thousands
        0,0,0~1,0.5,0~2,1,0              | 1 | not clear
        x,y,z~0,0,0~1,1,1                | 1 | z varies
        x [m],y [mm]~0,0                 | 1 | different units
        x1,y1,x2,y2~0,0,1,1              | 1 | two columns
        r,theta~1,0~1,2                  | 1 | not Cartesian
        point no y x~0 0~1 2             | 1 | y before x
        id,x,y~A,0,0~B,1,1~Total,1,1     | 4 | sums up
        0,0~"1,0~0,1                     | 2 | never closed
        3 4~0 0~.5 .1~1 0~0 0~.5 -.1~1 0 | 1 | 3 and 3 points
        only words                       | 1 | no points
        """)
    void refusesWhatItCouldMisread(String text, int line, String cause) {
        assertThatThrownBy(() -> read(text, 2))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith("p.csv:" + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void readsGroupedDigitsWhereTheyAreUnmistakable() throws IOException {
        assertThat(read("1.234,5;1\u00a0000~0,5;2'000", 2).get(0)).containsExactly(1234.5, 1000);
        assertThat(read("\"1,234.5\",2~0.5,1", 2).get(0)).containsExactly(1234.5, 2);
    }

    @Test
    void readsPointsInSpace() throws IOException {
        assertThat(read("z,Y,x~3,2,1", 3).get(0)).containsExactly(1, 2, 3);
        assertThat(read("1 5 6 7~2 8 9 0", 3).get(1)).containsExactly(8, 9, 0);
        assertThatThrownBy(() -> read("1 2~3 4", 3)).hasMessageContaining("the domain has 3");
    }

    @Test
    void turnsLednicersLayoutIntoSeligs() throws IOException {
        Points lednicer = read("FOIL~3. 3.~~0 0~.5 .1~1 .01~~0 0~.5 -.1~1 -.01", PointFiles.OUTLINE);

        assertThat(lednicer.axis(0)).containsExactly(1, 0.5, 0, 0.5, 1);
        assertThat(lednicer.axis(1)).containsExactly(0.01, 0.1, 0, -0.1, -0.01);
    }

    @Test
    void keepsAFirstVertexThatLooksLikeCounts() throws IOException {
        assertThat(read("3 3~0 3~0 0~1 0~1 1~2 1~3 0", PointFiles.OUTLINE).size())
                .isEqualTo(7);
    }

    @Test
    void refusesFilesThatAreNoTextOrPastALimit() throws IOException {
        Path file = folder.resolve("p.csv");
        Files.writeString(file, "PK\3\4 a workbook", ISO_8859_1);
        assertThatThrownBy(() -> PointFiles.read(file, 2)).hasMessageContaining("as CSV");
        Files.writeString(file, "1 ".repeat(Limits.LINE_LENGTH));
        assertThatThrownBy(() -> PointFiles.read(file, 2)).hasMessageContaining("longer than the limit");
        Files.writeString(file, "1 2\n".repeat(Limits.POINTS + 1000));
        assertThatThrownBy(() -> PointFiles.read(file, 2)).hasMessageContaining("more points than the limit");
    }
}
