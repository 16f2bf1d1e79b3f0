package org.chartwright.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Fields on the left, reasons and properties on the right, rows below. */
public final class Perspective implements IPerspectiveFactory {
    static final String ID = "org.chartwright.ui.perspective";

    public static final String WHY = "org.chartwright.ui.why";

    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.addView("org.chartwright.ui.fields", IPageLayout.LEFT, 0.255f, editors);
        IFolderLayout right = layout.createFolder("right", IPageLayout.RIGHT, 0.715f, editors);
        right.addView(WHY);
        right.addView(IPageLayout.ID_PROP_SHEET);
        layout.addView("org.chartwright.ui.data", IPageLayout.BOTTOM, 0.79f, editors);
    }
}
