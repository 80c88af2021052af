package org.windlass.milp.glpk;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Optional;
import org.windlass.milp.foreign.ForeignJar;

/** Reads and solves an LP file with GLPK's own reader. */
public final class GlpkReader {
    private GlpkReader() {}

    /** The optimum, or plus infinity if there is none. */
    public static double optimum(Path file) {
        Path jar = Path.of(Glpk.load(Optional.empty(), System.getenv()).location());
        GlpkApi api = ForeignJar.link(jar, jar.getParent(), GlpkApi::new);
        GlpkProblem problem = new GlpkProblem(api);
        try {
            assertEquals(0, problem.integer("glp_read_lp", null, file.toString()));
            problem.call("glp_simplex", api.parameters("smcp"));
            problem.call("glp_intopt", api.parameters("iocp"));
            boolean solved = problem.integer("glp_mip_status") == GlpkApi.OPTIMAL;
            return solved ? problem.real("glp_mip_obj_val") : POSITIVE_INFINITY;
        } finally {
            problem.delete();
        }
    }
}
