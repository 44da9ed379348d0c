package org.haigh.report.vtu;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.haigh.assessment.result.Assessment;
import org.haigh.base.work.Work;
import org.haigh.mesh.Elements;
import org.haigh.mesh.Nodes;
import org.haigh.report.data.NodeColumn;
import org.haigh.report.text.Markup;

/**
 * result.vtu: the mesh with each column of nodes.csv, for ParaView. The arrays are appended raw, since deflate takes
 * ten times as long and barely shrinks floating-point numbers. A column of words becomes one of codes, which can be
 * thresholded; field data such as "status: no-data" tells each word's code.
 */
public final class ResultVtu {
    private static final int VTK_VERTEX = 1;

    private final StringBuilder xml = new StringBuilder();
    private final List<DataArray> appended = new ArrayList<>();
    private long offset;

    private ResultVtu() {}

    public static void write(Assessment assessment, OutputStream out, Work work) throws IOException {
        ResultVtu file = new ResultVtu();
        file.describe(assessment);
        out.write(file.xml.toString().getBytes(StandardCharsets.UTF_8));
        for (int i = 0; i < file.appended.size(); i++) {
            work.report("Writing result.vtu", (double) i / file.appended.size());
            file.appended.get(i).write(out);
        }
        out.write("\n</AppendedData>\n</VTKFile>\n".getBytes(StandardCharsets.UTF_8));
    }

    private void describe(Assessment assessment) {
        Nodes nodes = assessment.mesh().nodes();
        Elements elements = assessment.mesh().elements();
        List<NodeColumn> columns = NodeColumn.of(assessment);
        line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        line("<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" byte_order=\"LittleEndian\" header_type=\"UInt64\">");
        line("<UnstructuredGrid>\n<FieldData>");
        columns.forEach(this::listCodes);
        line("</FieldData>");
        int cells = elements.count() > 0 ? elements.count() : nodes.count();
        line("<Piece NumberOfPoints=\"%d\" NumberOfCells=\"%d\">", nodes.count(), cells);
        line("<PointData Scalars=\"%s\">", assessment.ranking().column());
        columns.forEach(column -> add(array(column, nodes.count())));
        line("</PointData>\n<CellData>");
        if (elements.count() > 0) {
            add(DataArray.ofInts("element", elements.ids(), 0, cells));
        }
        line("</CellData>\n<Points>");
        add(DataArray.ofPoints(nodes));
        line("</Points>\n<Cells>");
        (elements.count() > 0 ? cells(elements) : vertices(cells)).forEach(this::add);
        line("</Cells>\n</Piece>\n</UnstructuredGrid>");
        xml.append("<AppendedData encoding=\"raw\">\n_");
    }

    private static List<DataArray> cells(Elements elements) {
        return List.of(
                DataArray.ofInts("connectivity", elements.connectivity(), 0, elements.starts()[elements.count()]),
                DataArray.ofInts("offsets", elements.starts(), 1, elements.count() + 1),
                DataArray.ofBytes(
                        "types", elements.count(), cell -> elements.type(cell).vtkCode()));
    }

    /** ParaView draws no point that is in no cell. */
    private static List<DataArray> vertices(int count) {
        return List.of(
                DataArray.ofInts("connectivity", count, node -> node),
                DataArray.ofInts("offsets", count, node -> node + 1),
                DataArray.ofBytes("types", count, node -> VTK_VERTEX));
    }

    private static DataArray array(NodeColumn column, int count) {
        return switch (column) {
            case NodeColumn.Ids ids -> DataArray.ofInts(ids.name(), ids.ids(), 0, count);
            case NodeColumn.Words words -> DataArray.ofInts(words.name(), count, words.choice());
            case NodeColumn.Numbers numbers ->
                numbers.vast() ? DataArray.ofDoubles(numbers, count) : DataArray.ofFloats(numbers, count);
        };
    }

    private void listCodes(NodeColumn column) {
        if (column instanceof NodeColumn.Words words) {
            for (int code = 0; code < words.words().size(); code++) {
                String word = words.words().get(code);
                line(
                        "<DataArray type=\"Int32\" Name=\"%s\" NumberOfTuples=\"1\" format=\"ascii\">%d</DataArray>",
                        Markup.escape(words.name() + ": " + (word.isEmpty() ? "(none)" : word)), code);
            }
        }
    }

    private void add(DataArray array) {
        line(
                "<DataArray type=\"%s\" Name=\"%s\"%s format=\"appended\" offset=\"%d\"/>",
                array.type(),
                Markup.escape(array.name()),
                array.components() == 3 ? " NumberOfComponents=\"3\"" : "",
                offset);
        appended.add(array);
        offset += array.size();
    }

    private void line(String format, Object... values) {
        xml.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
