package org.haigh.report.html;

import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haigh.assessment.result.Assessment;
import org.haigh.assessment.result.Field;
import org.haigh.assessment.result.HotSpot;
import org.haigh.base.units.Figures;
import org.haigh.mesh.ShellFace;
import org.haigh.report.chart.Charts;
import org.haigh.report.chart.HistoryCharts;
import org.haigh.report.picture.Illustrator;
import org.haigh.report.render.Shortfall;
import org.haigh.report.render.View;
import org.haigh.report.render.Viewport;
import org.haigh.report.text.HotSpotTable;

/** The table of hot spots, and a section on each of the worst, as many as keep the page within its size. */
final class HotSpotSections {
    private static final Viewport CLOSE_UP = new Viewport(560, 340, 1.5, 2);

    /** For all but the worst few, which a HiDPI screen shows less sharply. */
    private static final Viewport PLAIN_CLOSE_UP = new Viewport(560, 340, 1, 2);

    private static final int SHARP_CLOSE_UPS = 3;
    private static final int MOST_SECTIONS = 40;
    private static final int MOST_ROWS = 1000;

    private static final int MOST_HISTORIES = 3;
    private static final int MOST_SHARES = 8;
    private static final double LEAST_SHARE = 0.0005;

    private final Assessment assessment;
    private final Illustrator pictures;
    private final Charts charts;
    private final HotSpotTable table;
    private final View[] closeUps;
    private final byte[][] sections;

    HotSpotSections(Assessment assessment, Illustrator pictures, Charts charts) {
        this.assessment = assessment;
        this.pictures = pictures;
        this.charts = charts;
        table = new HotSpotTable(assessment);
        sections = new byte[Math.min(MOST_SECTIONS, assessment.hotSpots().size())][];
        closeUps = new View[sections.length];
    }

    int count() {
        return sections.length;
    }

    /** Different sections may be prepared at the same time. */
    void prepare(int index) {
        HotSpot spot = assessment.hotSpots().get(index);
        int node = spot.node();
        closeUps[index] = pictures.closeUp(spot, CLOSE_UP);
        Map<String, Object> values = new HashMap<>(identity(spot));
        values.put("node", assessment.mesh().nodes().id(node));
        values.put("component", assessment.nodes().component(node));
        values.put(
                "closeUp",
                Base64.getEncoder()
                        .encodeToString(
                                pictures.png(closeUps[index], index < SHARP_CLOSE_UPS ? CLOSE_UP : PLAIN_CLOSE_UP)));
        values.put("facts", facts(spot));
        values.put("doubts", String.join(", ", spot.warnings()));
        values.put(
                "charts",
                Stream.of(charts.haigh(node), charts.snCurve(node))
                        .flatMap(Optional::stream)
                        .map(SvgChart::figure)
                        .toList());
        values.put(
                "history",
                charts.history(node).map(HotSpotSections::history).stream().toList());
        values.put("open", index == 0);
        values.put(
                "calculation",
                ExplanationHtml.format(
                        assessment.details().explain(node), assessment.basis().units()));
        sections[index] = Templates.encode("hot-spot", values);
    }

    List<View> closeUps() {
        return List.of(closeUps);
    }

    /** @param bytes the room for the sections */
    Map<String, Object> all(int bytes) {
        List<Object> kept = new ArrayList<>();
        int room = bytes;
        for (byte[] section : sections) {
            room -= section.length;
            if (room >= 0 || kept.isEmpty()) {
                kept.add(Map.of("html", Utf8Writer.verbatim(section)));
            }
        }
        List<HotSpot> spots = assessment.hotSpots();
        String cut = "The worst " + kept.size() + " of " + Figures.count(spots.size(), "hot spot")
                + " are shown in detail; summary.json lists all, and haigh explain works out any node.";
        return Map.of(
                "hasSpots",
                !spots.isEmpty(),
                "units",
                table.units(),
                "placed",
                assessment.mesh().nodes().hasCoordinates(),
                "headings",
                cells(table.headings()),
                "rows",
                spots.stream()
                        .limit(MOST_ROWS)
                        .map(spot -> row(spot, spot.rank() <= kept.size()))
                        .toList(),
                "sections",
                kept,
                "cut",
                kept.size() < spots.size() ? cut : "");
    }

    private Map<String, Object> identity(HotSpot spot) {
        return Map.of("rank", spot.rank(), "failing", Shortfall.misses(assessment, spot.node()));
    }

    private Map<String, Object> row(HotSpot spot, boolean detailed) {
        Map<String, Object> row = new HashMap<>(identity(spot));
        row.put("cells", cells(table.row(spot)));
        row.put("detailed", detailed);
        return row;
    }

    /** All but the rank, which the template sets as a badge. */
    private List<Map<String, Object>> cells(List<String> texts) {
        return IntStream.range(1, texts.size())
                .mapToObj(column -> ExplanationHtml.cell(texts.get(column), table.isNumeric(column)))
                .toList();
    }

    private List<Map<String, String>> facts(HotSpot spot) {
        List<Map<String, String>> facts = new ArrayList<>();
        for (Field field : List.of(
                Field.SAFETY, Field.FATIGUE_SAFETY, Field.YIELD_SAFETY, Field.LIFE, Field.MEAN, Field.ALTERNATING)) {
            double value = assessment.nodes().value(field, spot.node());
            if (!Double.isNaN(value)) {
                facts.add(Findings.pair(field.title(), assessment.basis().format(field, value)));
            }
        }
        facts.add(Findings.pair("Governed by", spot.governs()));
        if (spot.face() != ShellFace.NONE) {
            facts.add(Findings.pair("Worse face", spot.face().name().toLowerCase(Locale.ROOT)));
        }
        if (assessment.mesh().nodes().hasCoordinates()) {
            facts.add(Findings.pair("Position", table.position(spot)));
        }
        facts.add(Findings.pair("Extent", Figures.count(spot.region().length, "node") + " within 10%"));
        return facts;
    }

    private static Map<String, Object> history(HistoryCharts history) {
        List<String> figures = new ArrayList<>();
        history.stressHistories().stream()
                .limit(MOST_HISTORIES)
                .map(SvgChart::figure)
                .forEach(figures::add);
        history.rainflow().map(SvgChart::figure).ifPresent(figures::add);
        return Map.of(
                "figures",
                figures,
                "shares",
                Stream.of(
                                shares("Damage by event", history.damageByEvent()),
                                shares("Damage by cycle (count × mean ± amplitude)", history.damageByCycle()))
                        .flatMap(Optional::stream)
                        .toList());
    }

    private static Optional<Map<String, Object>> shares(String title, List<HistoryCharts.Share> shares) {
        List<Map<String, String>> bars = new ArrayList<>();
        double rest = 1;
        for (HistoryCharts.Share share : shares) {
            if (bars.size() < MOST_SHARES && share.fraction() >= LEAST_SHARE) {
                bars.add(bar(share.label(), share.fraction()));
                rest -= share.fraction();
            }
        }
        if (!bars.isEmpty() && rest >= LEAST_SHARE) {
            bars.add(bar("all others", rest));
        }
        return bars.isEmpty() ? Optional.empty() : Optional.of(Map.of("title", title, "bars", bars));
    }

    private static Map<String, String> bar(String label, double fraction) {
        return Findings.pair(label, String.format(Locale.ROOT, "%.1f%%", 100 * fraction));
    }
}
