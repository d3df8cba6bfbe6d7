package org.extremum.report.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.extremum.report.chart.Chart;
import org.extremum.report.chart.Series;
import org.extremum.report.chart.Series.Style;
import org.extremum.study.Fit;
import org.extremum.study.Fit.CurvePoint;
import org.extremum.study.Fit.Observation;

/** The curve over the data with its confidence band, and the residuals. */
final class FitCharts {
    /** More dots than this only make the file larger. */
    private static final int MOST_DOTS = 4000;

    /** The curve and its band are cut off this many times the data's range beyond them, as at a pole. */
    private static final double MARGIN = 1;

    private final Fit fit;
    private final List<Observation> ordinary = new ArrayList<>();
    private final List<Observation> outliers = new ArrayList<>();
    private final DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    private boolean weighted;

    private FitCharts(Fit fit) {
        this.fit = fit;
        List<Observation> all = fit.observations();
        int stride = (all.size() + MOST_DOTS - 1) / MOST_DOTS;
        for (int i = 0; i < all.size(); i++) {
            Observation row = all.get(i);
            range.accept(row.observed());
            weighted |= row.weight() != 1;
            if (row.outlier() ? outliers.size() < MOST_DOTS : i % stride == 0) {
                (row.outlier() ? outliers : ordinary).add(row);
            }
        }
    }

    static List<Chart> of(Fit fit) {
        if (fit.observations().isEmpty()) {
            return List.of();
        }
        FitCharts charts = new FitCharts(fit);
        return List.of(fit.abscissa().isPresent() ? charts.curve() : charts.agreement(), charts.residuals());
    }

    private Chart curve() {
        List<CurvePoint> curve = fit.curve();
        double[] x = curve.stream().mapToDouble(CurvePoint::x).toArray();
        List<Series> series = dots(Observation::x, Observation::observed);
        double[] fitted = curve.stream()
                .mapToDouble(point -> point.y().value())
                .map(y -> y == inView(y) ? y : Double.NaN)
                .toArray();
        series.add(1, new Series("fit", x, fitted, Style.LINE));
        List<CurvePoint> known = curve.stream()
                .filter(point -> Double.isFinite(point.y().standardError()))
                .toList();
        int last = 2 * known.size() - 1;
        double[] around = IntStream.rangeClosed(0, last)
                .mapToDouble(k -> known.get(Math.min(k, last - k)).x())
                .toArray();
        double[] edge = IntStream.rangeClosed(0, last)
                .mapToDouble(k -> inView(
                        k < known.size()
                                ? known.get(k).y().lower()
                                : known.get(last - k).y().upper()))
                .toArray();
        series.add(2, new Series(FitReport.level(fit) + " confidence band", around, edge, Style.AREA));
        return chart(fit.ordinate(), fit.abscissa().orElse(""), series);
    }

    private double inView(double y) {
        double margin = MARGIN * (range.getMax() - range.getMin());
        return margin > 0 ? Math.max(range.getMin() - margin, Math.min(range.getMax() + margin, y)) : y;
    }

    /** With several columns there is no one curve, but a good fit lies along the diagonal. */
    private Chart agreement() {
        List<Series> series = dots(row -> row.fitted().value(), Observation::observed);
        double[] ends = ends(series);
        series.add(1, new Series("perfect fit", ends, ends, Style.LINE));
        return chart(fit.ordinate(), "fitted value", series);
    }

    private Chart residuals() {
        boolean along = fit.abscissa().isPresent();
        List<Series> series =
                dots(row -> along ? row.x() : row.fitted().value(), row -> row.residual() * Math.sqrt(row.weight()));
        series.add(1, new Series("fit", ends(series), new double[2], Style.LINE));
        return chart(
                weighted ? "Weighted residuals" : "Residuals", fit.abscissa().orElse("fitted value"), series);
    }

    private List<Series> dots(ToDoubleFunction<Observation> x, ToDoubleFunction<Observation> y) {
        return new ArrayList<>(List.of(dots("data", ordinary, x, y), dots("outliers", outliers, x, y)));
    }

    private static Series dots(
            String name, List<Observation> rows, ToDoubleFunction<Observation> x, ToDoubleFunction<Observation> y) {
        List<Observation> sorted =
                rows.stream().sorted(Comparator.comparingDouble(x)).toList();
        return new Series(
                name,
                sorted.stream().mapToDouble(x).toArray(),
                sorted.stream().mapToDouble(y).toArray(),
                Style.DOTS);
    }

    private static double[] ends(List<Series> series) {
        DoubleSummaryStatistics across =
                series.stream().flatMapToDouble(dots -> Arrays.stream(dots.x())).summaryStatistics();
        return new double[] {across.getMin(), across.getMax()};
    }

    private static Chart chart(String title, String xLabel, List<Series> series) {
        return new Chart(title, xLabel, false, series, List.of(), true, List.of());
    }
}
