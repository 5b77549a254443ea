package org.helmfree.numerics.internal.compressed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClusterTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aNarrowSlotIsCutAcrossThoughTheBoxIsLongerTheOtherWay(int along) {
        Cluster.Point[] points = new Cluster.Point[1002];
        Arrays.setAll(points, id -> {
            double[] place = new double[2];
            place[along] = id / 1000.0;
            place[1 - along] = (id % 2 - 0.5) * (id < 1000 ? 0.002 : 3);
            return new Cluster.Point(id, place);
        });

        Cluster half = new Cluster(points, 0, points.length).children().get(0);

        assertThat(Arrays.stream(points, half.from(), half.to()).mapToInt(Cluster.Point::id))
                .allMatch(id -> id < half.size());
    }
}
