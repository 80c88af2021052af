package ilog.cplex;

/** As IBM's initialiser does, it prints why the native library will not load, and lets the first native call fail. */
final class StandInLibrary {
    private static final boolean LOADED = StandInLibrary.class.getResource("/loads-library") == null || load();

    private StandInLibrary() {}

    private static boolean load() {
        try {
            System.loadLibrary("cplex1280");
            return true;
        } catch (UnsatisfiedLinkError e) {
            System.out.println(e);
            System.out.println("Set java.library.path to the folder of the shared library.");
            return false;
        }
    }

    static void open() {
        if (!LOADED) {
            throw new UnsatisfiedLinkError("'long ilog.cplex.Cplex.CPXopenCPLEX(int[])'");
        }
    }
}
