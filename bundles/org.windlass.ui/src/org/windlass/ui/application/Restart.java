package org.windlass.ui.application;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;

/** Starts the workbench again, as a change of theme asks. Eclipse leaves that to a native launcher, and we ship none. */
final class Restart {
    private static final String LAUNCHER = "org.eclipse.equinox.launcher.Main";

    private Restart() {}

    /**
     * Repeats this process's command once it has let go of the workspace.
     *
     * @param opened the file or folder of that command, which is not opened a second time
     */
    static void onExit(Optional<Path> opened) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        if (Platform.OS_MACOSX.equals(Platform.getOS())) {
            command.add("-XstartOnFirstThread");
        }
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), LAUNCHER));
        command.addAll(System.getProperty("eclipse.commands", "").lines().toList());
        opened.ifPresent(path -> command.remove(command.size() - 1));
        Runtime.getRuntime().addShutdownHook(new Thread(() -> start(command)));
    }

    private static void start(List<String> command) {
        try {
            new ProcessBuilder(command).inheritIO().start();
        } catch (IOException e) {
            System.err.println("Windlass could not restart: " + e.getMessage() + ". Start it again yourself.");
        }
    }
}
