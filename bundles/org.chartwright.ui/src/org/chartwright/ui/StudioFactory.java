package org.chartwright.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.services.AbstractServiceFactory;
import org.eclipse.ui.services.IServiceLocator;

/** Makes the one studio of a workbench. */
public final class StudioFactory extends AbstractServiceFactory {
    @Override
    @NonNullByDefault({})
    @SuppressWarnings("rawtypes") // The platform declares it so.
    public Object create(Class type, IServiceLocator parent, IServiceLocator locator) {
        return new Studio(locator.getService(IWorkbench.class));
    }
}
