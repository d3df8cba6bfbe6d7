package org.extremum.ui.launch;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** A field for the encoding of files that are not in Unicode. */
public final class EncodingChoice {
    private static final String DETECT = "detect";
    private static final List<String> OFFERED =
            List.of(DETECT, "windows-1250", "windows-1251", "windows-1252", "Shift_JIS", "GBK", "EUC-KR");

    private final Combo combo;

    public EncodingChoice(Composite parent, Runnable changed) {
        combo = new Combo(parent, SWT.DROP_DOWN);
        combo.setItems(OFFERED.toArray(String[]::new));
        combo.setText(DETECT);
        combo.setToolTipText("For files that are not in Unicode. Any other name may be typed");
        combo.addModifyListener(event -> changed.run());
    }

    /** Empty if the encoding is to be detected. */
    public String name() {
        String name = combo.getText().strip();
        return DETECT.equals(name) ? "" : name;
    }

    public void setName(String name) {
        combo.setText(name.isEmpty() ? DETECT : name);
    }

    /** @throws IllegalArgumentException with a message for the user, if there is no such encoding */
    public static Optional<Charset> parse(String name) {
        try {
            return name.isEmpty() ? Optional.empty() : Optional.of(Charset.forName(name));
        } catch (IllegalArgumentException unknown) {
            throw new IllegalArgumentException("There is no encoding '" + name + "'.", unknown);
        }
    }
}
