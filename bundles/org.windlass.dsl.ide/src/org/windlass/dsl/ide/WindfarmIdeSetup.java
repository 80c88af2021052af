package org.windlass.dsl.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.windlass.dsl.WindfarmRuntimeModule;
import org.windlass.dsl.WindfarmStandaloneSetup;

/** Makes the injector for the language's editing services. */
public class WindfarmIdeSetup extends WindfarmStandaloneSetup {

    private static final class Shared {
        static final Injector INJECTOR = new WindfarmIdeSetup().createInjector();
    }

    /** One of Xtext's services, from an injector that is made on first use. No design need have been loaded before. */
    public static <T> T service(Class<T> type) {
        return Shared.INJECTOR.getInstance(type);
    }

    @Override
    public Injector createInjector() {
        // The grammar is stored in a format that EMF can read only after the language has been registered.
        WindfarmStandaloneSetup.shared();
        return Guice.createInjector(Modules2.mixin(new WindfarmRuntimeModule(), new WindfarmIdeModule()));
    }
}
