package org.windlass.ui.widgets;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.windlass.ui.editor.Editors;

/**
 * Does a view's work off the UI thread, one piece at a time. Work that has not begun gives way to newer work, and
 * results arrive on the UI thread in the order of their requests.
 */
public final class Background {
    /** The job family of all such work. */
    public static final Object FAMILY = Background.class;

    private final AtomicReference<Runnable> next = new AtomicReference<>();
    private final Job job;
    private int epoch;

    public Background(String name) {
        job = new Job(name) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                Optional.ofNullable(next.getAndSet(null)).ifPresent(Runnable::run);
                return Status.OK_STATUS;
            }

            @Override
            public boolean belongsTo(Object family) {
                return family == FAMILY;
            }
        };
        job.setSystem(true);
    }

    /** To be called on the UI thread, as is {@link #cancel}. */
    public <T> void submit(Supplier<T> work, Consumer<T> receiver) {
        int submitted = epoch;
        next.set(() -> {
            T result = work.get();
            Editors.later(() -> {
                if (submitted == epoch) {
                    receiver.accept(result);
                }
            });
        });
        job.schedule();
    }

    /** Drops the results of all work submitted so far. */
    public void cancel() {
        epoch++;
        next.set(null);
    }
}
