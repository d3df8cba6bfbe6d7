package org.extremum.ui.common.widgets;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.extremum.ui.common.chart.Drawing;

/**
 * Pages that share an input. Only the page in front is filled, and the user's choice of page outlasts a change of
 * input, even one that hides it for a while.
 *
 * @param <T> the input
 */
public final class Tabs<T> {
    /** More tabs than this need all the room that a small screen has. */
    private static final int MOST_PADDED = 6;

    private final CTabFolder folder;
    private final Map<String, TabPage<T>> pages = new LinkedHashMap<>();
    private final Set<String> filled = new HashSet<>();
    private Optional<T> input = Optional.empty();
    private String chosen = "";

    public Tabs(Composite parent) {
        folder = new CTabFolder(parent, SWT.TOP | SWT.FLAT);
        folder.addListener(SWT.Selection, event -> {
            chosen = titleInFront();
            fillFront();
        });
    }

    public Control control() {
        return folder;
    }

    /** @param factory creates the page in the parent that it is given */
    public void add(String title, Function<Composite, TabPage<T>> factory) {
        TabPage<T> page = factory.apply(folder);
        page.control().setVisible(false);
        pages.put(title, page);
    }

    public void show(T newInput) {
        input = Optional.of(newInput);
        filled.clear();
        List<String> titles = pages.keySet().stream()
                .filter(title -> pages.get(title).suits(newInput))
                .toList();
        if (!titles.equals(
                List.of(folder.getItems()).stream().map(Tabs::titleOf).toList())) {
            replaceItems(titles);
        }
        folder.setSelection(Math.max(0, titles.indexOf(chosen)));
        fillFront();
    }

    /** Puts a page in front, now and for later inputs, as a click on its tab would. */
    public void choose(String title) {
        chosen = title;
        for (CTabItem item : folder.getItems()) {
            if (titleOf(item).equals(title)) {
                folder.setSelection(item);
                fillFront();
            }
        }
    }

    /** The picture on the page in front, if it has one. */
    public Optional<Drawing> drawing() {
        return Optional.ofNullable(pages.get(titleInFront())).flatMap(TabPage::drawing);
    }

    private void replaceItems(List<String> titles) {
        // The tab in front goes last. Otherwise the folder would select another, as if the user had.
        for (CTabItem item : folder.getItems()) {
            if (item != folder.getSelection()) {
                item.dispose();
            }
        }
        if (folder.getItemCount() > 0) {
            folder.getItem(0).dispose();
        }
        for (String title : titles) {
            CTabItem item = new CTabItem(folder, SWT.NONE);
            item.setText(titles.size() > MOST_PADDED ? title : " " + title + " ");
            item.setControl(pages.get(title).control());
        }
    }

    private void fillFront() {
        String title = titleInFront();
        if (pages.containsKey(title) && filled.add(title)) {
            input.ifPresent(pages.get(title)::show);
        }
    }

    private String titleInFront() {
        return folder.getSelectionIndex() < 0 ? "" : titleOf(folder.getSelection());
    }

    /** Without the spaces that keep the tabs from looking cramped. */
    private static String titleOf(CTabItem item) {
        return item.getText().strip();
    }
}
