package org.windlass.dsl;

import com.google.inject.Injector;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.windlass.mapping.SourceFile;
import org.windlass.model.WindlassPackage;

/** Registers the metamodel and the {@code .windfarm} extension with EMF. */
public class WindfarmStandaloneSetup extends WindfarmStandaloneSetupGenerated {

    /** The language's services, made on first use and shared. A registration by an editor stays in force. */
    public static Injector shared() {
        return Shared.INJECTOR;
    }

    @Override
    public Injector createInjectorAndDoEMFRegistration() {
        EPackage.Registry.INSTANCE.put(WindlassPackage.eNS_URI, WindlassPackage.eINSTANCE);
        return super.createInjectorAndDoEMFRegistration();
    }

    private static final class Shared extends WindfarmStandaloneSetup {
        static final Injector INJECTOR = new Shared().createInjectorAndDoEMFRegistration();

        @Override
        public void register(Injector injector) {
            if (!Resource.Factory.Registry.INSTANCE.getExtensionToFactoryMap().containsKey(SourceFile.EXTENSION)) {
                super.register(injector);
            }
        }
    }
}
