package org.extremum.ui.common.widgets;

import java.util.List;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.extremum.report.Tone;

/** Colours that can be read against a background, whichever theme supplied it. */
public record Palette(RGB background) {
    /** For pictures that leave the workbench. */
    public static final Palette PAPER = new Palette(rgb(0xffffff));

    // The first colours are Okabe and Ito's, which people with colour-blindness can tell apart.
    private static final List<Integer> SERIES_ON_LIGHT =
            List.of(0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x7b52c9, 0x6b7280);
    private static final List<Integer> SERIES_ON_DARK =
            List.of(0x56b4e9, 0xff8a4c, 0x35cfa1, 0xe79ac6, 0xf0d442, 0x8095ff, 0xb896ff, 0xb4bac4);

    public static Palette of(Control control) {
        return new Palette(control.getBackground().getRGB());
    }

    /** For content on a control: white in a light theme, as behind a table, and otherwise the theme's own. */
    public static Palette forContent(Control control) {
        Palette own = of(control);
        return own.isDark() ? own : PAPER;
    }

    public boolean isDark() {
        return 0.299 * background.red + 0.587 * background.green + 0.114 * background.blue < 128;
    }

    public RGB text(Tone tone) {
        boolean dark = isDark();
        return rgb(
                switch (tone) {
                    case PLAIN -> dark ? 0xe6e8eb : 0x1f2328;
                    case QUIET -> dark ? 0xa4abb5 : 0x626b76;
                    case GOOD -> dark ? 0x5fd388 : 0x1a7f37;
                    case DOUBTFUL -> dark ? 0xf0b849 : 0x9a6700;
                    case BAD -> dark ? 0xff8a80 : 0xc62828;
                });
    }

    /** The colour of text in a tone. SWT colours need no disposal. */
    public Color color(Tone tone) {
        return new Color(text(tone));
    }

    /** How many series have a colour of their own. */
    public int seriesCount() {
        return SERIES_ON_LIGHT.size();
    }

    public RGB series(int index) {
        return rgb((isDark() ? SERIES_ON_DARK : SERIES_ON_LIGHT).get(index % seriesCount()));
    }

    /** The background with a share of another colour mixed in. */
    public RGB tint(RGB colour, double share) {
        return new RGB(
                (int) Math.round(background.red + share * (colour.red - background.red)),
                (int) Math.round(background.green + share * (colour.green - background.green)),
                (int) Math.round(background.blue + share * (colour.blue - background.blue)));
    }

    private static RGB rgb(int hex) {
        return new RGB(hex >> 16, hex >> 8 & 0xff, hex & 0xff);
    }
}
