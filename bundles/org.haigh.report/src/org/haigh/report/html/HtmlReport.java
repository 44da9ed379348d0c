package org.haigh.report.html;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.haigh.assessment.result.Assessment;
import org.haigh.base.work.Work;
import org.haigh.report.chart.Charts;
import org.haigh.report.picture.Illustrator;

/** report.html: one page that holds all it shows, opens offline and prints well. */
public final class HtmlReport {
    private static final String STAGE = "Writing report.html";

    /** In bytes, for the pictures and the hot spots. With three.js and the tables, the page stays under 25 MB. */
    private static final int ROOM = 22_500_000;

    private HtmlReport() {}

    public static void write(Assessment assessment, Illustrator pictures, OutputStream out, Work work)
            throws IOException {

        Charts charts = new Charts(assessment);
        HotSpotSections sections = new HotSpotSections(assessment, pictures, charts);
        Scene[] scene = new Scene[1];
        Map<String, Object> page = new HashMap<>(new Findings(assessment).all());
        work.inPieces(STAGE, 1 + sections.count(), piece -> {
            if (piece == 0) {
                scene[0] = new Scene(assessment, pictures);

                page.put(
                        "loadScale",
                        charts.loadScales(assessment.worstNode()).stream()
                                .map(SvgChart::figure)
                                .collect(Collectors.joining()));
            } else {
                sections.prepare(piece - 1);
            }
        });
        String picture = Base64.getEncoder().encodeToString(pictures.safetyPng());
        page.put("picture", picture);
        page.putAll(sections.all(ROOM - picture.length() - scene[0].packed().length));
        page.put("scene", scene[0].describe(pictures.overview(), sections.closeUps()));
        page.put("surface", Utf8Writer.verbatim(scene[0].packed()));
        page.put("thinned", scene[0].isThinned());
        Templates.page(page, new Utf8Writer(out));
    }
}
