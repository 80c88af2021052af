package org.windlass.ui.application;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.log4j.BasicConfigurator;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.windlass.ui.widgets.Looks;

/** The Windlass product. Its one optional argument is the absolute path of a file or folder to open. */
public final class Application implements IApplication {
    private static final Integer EXIT_FAILED = 1;

    @Override
    public Object start(IApplicationContext context) {
        // Without an appender, log4j answers Xtext's first debug message with a complaint on standard error.
        Logger.getRootLogger().setLevel(Level.WARN);
        BasicConfigurator.configure();
        Optional<Path> argument = argument();
        Location workspace = Platform.getInstanceLocation();
        Path folder = new File(workspace.getURL().getFile()).toPath();
        Inbox inbox = new Inbox(folder);
        Display.setAppName("Windlass");
        Display display = PlatformUI.createDisplay();
        Looks.leaveRowsUnstyled(display);
        try {
            Files.createDirectories(folder);
            if (!workspace.lock()) {
                inbox.post(argument);
                System.err.println("Windlass is already running; its window takes over.");
                return EXIT_OK;
            }
            int code = PlatformUI.createAndRunWorkbench(display, new Advisor(argument, inbox));
            if (code == PlatformUI.RETURN_RESTART) {
                Restart.onExit(argument);
            }
            return code == PlatformUI.RETURN_UNSTARTABLE ? EXIT_FAILED : EXIT_OK;
        } catch (IOException e) {
            String message = "Cannot write to the workspace " + folder
                    + ". Set WINDLASS_WORKSPACE to a folder that you can write to.";
            System.err.println(message);
            MessageDialog.openError(null, "Windlass", message);
            return EXIT_FAILED;
        } finally {
            display.dispose();
            workspace.release();
        }
    }

    /** A path that follows an option such as {@code -pluginCustomization} belongs to that option. */
    private static Optional<Path> argument() {
        String[] arguments = Platform.getApplicationArgs();
        int last = arguments.length - 1;
        if (last < 0 || last > 0 && arguments[last - 1].startsWith("-")) {
            return Optional.empty();
        }
        try {
            return Optional.of(Path.of(arguments[last]))
                    .filter(Path::isAbsolute)
                    .map(Path::normalize);
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }
}
