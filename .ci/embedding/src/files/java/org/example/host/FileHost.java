package org.example.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.helmfree.Helmfree;
import org.helmfree.Solution;
import org.helmfree.io.ProblemFile;
import org.helmfree.io.ResultFiles;

/** Reads a problem file and a point file, and writes the solution in every format. */
public final class FileHost {
    private FileHost() {}

    /** The arguments are the problem file, and a folder to make for the results. */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectory(Path.of(args[1])).toAbsolutePath();
        Path probes = Files.writeString(folder.resolve("probes.txt"), "x;y\n0,25;0,125\n");
        Helmfree solver = Helmfree.create();
        ProblemFile file = ProblemFile.read(Path.of(args[0]), List.of("output.points=" + probes), solver.registry())
                .withField();
        Solution solution = solver.solve(file.problem(), file.tolerance());
        if (solution.status() != Solution.Status.OK) {
            throw new AssertionError(solution.advice());
        }
        for (String format : List.of("vti", "pvd", "html", "png", "csv", "json")) {
            Path path = folder.resolve("u." + format);
            ResultFiles.write(solver, file, solution, path);
            if (Files.size(path) == 0) {
                throw new AssertionError(path + " is empty");
            }
        }
        System.out.println("written, with helmfree-io in " + ProblemFile.class.getModule());
    }
}
