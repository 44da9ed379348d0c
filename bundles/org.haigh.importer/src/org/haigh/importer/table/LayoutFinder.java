package org.haigh.importer.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.haigh.base.input.InputException;
import org.haigh.importer.io.Line;
import org.haigh.importer.io.NumberScanner;
import org.haigh.importer.io.TextFile;
import org.haigh.importer.io.TextPiece;

/** Works out a table's layout from its first lines. */
final class LayoutFinder {
    private static final int MOST_LINES = 400;
    private static final int MOST_BYTES = 1 << 20;
    private static final int FEWEST_LINES = 24;
    private static final Pattern NUMBERS_IN_A_CELL = Pattern.compile("[-+\\d.,eE]+\\s+[-+\\d.,eE\\s]+");
    private static final Pattern EITHER_WAY = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}([.,' \u2019])\\d{3}(\\1\\d{3})*([.,]\\d*)?");
    private static final Pattern MARKED = Pattern.compile("[-+\u2212]?[\\d.,]*[.,]\\d+([eEdD][-+]?\\d+)?");

    private final TextFile text;
    private final List<String> lines = new ArrayList<>();
    private final List<Long> offsets = new ArrayList<>();

    private LayoutFinder(TextFile text) {
        this.text = text;
        for (long at = text.start();
                at < text.size() && lines.size() < MOST_LINES && (at < MOST_BYTES || lines.size() < FEWEST_LINES); ) {
            TextPiece line = text.line(at);
            if (line.text().chars().anyMatch(c -> c > ' ' && ",;|\"".indexOf(c) < 0)) {
                lines.add(line.text());
                offsets.add(at);
            }
            at = line.nextOffset();
        }
    }

    /** Empty where the text has no rows of numbers. */
    static Optional<Layout> find(TextFile text) {
        return new LayoutFinder(text).layout();
    }

    private Optional<Layout> layout() {
        List<String> candidates =
                lines.stream().filter(line -> !Layout.isComment(line)).toList();
        Separator separator = Arrays.stream(Separator.values())
                .max(Comparator.comparingInt(each -> score(candidates, each)))
                .orElseThrow();
        if (separator == Separator.COMMA && isOneColumnWithDecimalCommas(candidates)) {
            separator = Separator.SEMICOLON;
        }
        List<List<String>> rows = fullest(candidates, separator);
        Optional<Layout> layout = layout(separator, rows);
        return layout.isPresent() && layout.get().headings().isEmpty()
                ? layout(separator, withoutWide(rows))
                        .filter(other -> !other.headings().isEmpty())
                        .or(() -> layout)
                : layout;
    }

    /** A row with a cell too many must not hide the headings; it is refused later, with its line. */
    private static List<List<String>> withoutWide(List<List<String>> rows) {
        int usual = rows.stream().mapToInt(Headings::width).sorted().toArray()[(rows.size() - 1) / 2];
        return rows.stream().filter(row -> Headings.width(row) <= usual).toList();
    }

    private Optional<Layout> layout(Separator separator, List<List<String>> rows) {
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        BitSet numeric = numericColumns(rows);
        int first = firstRow(separator, numeric);
        if (first < 0) {
            return Optional.empty();
        }
        List<String> preamble = List.copyOf(lines.subList(0, first));
        int width = rows.stream().mapToInt(Headings::width).max().orElseThrow();
        List<String> headings = Headings.find(preamble, separator, numeric.length(), width);
        Cells cells = new Cells(separator, '.');
        IntSummaryStatistics decimals = lines.subList(first, lines.size() - 1).stream()
                .mapToInt(line -> cells.of(Line.of(line)).lastDecimals())
                .summaryStatistics();
        return Optional.of(new Layout(
                separator,
                decimalMark(rows, separator),
                headings.isEmpty() ? width : headings.size(),
                headings,
                preamble,
                numeric,
                offsets.get(first),
                decimals));
    }

    /** The right separator frees the most numbers. Blanks count less, as they also cut up words such as "Case 1". */
    private static int score(List<String> lines, Separator separator) {
        int score = 0;
        for (String line : lines.subList(Math.max(0, lines.size() - 2 * FEWEST_LINES), lines.size())) {
            for (String cell : Cells.texts(line, separator)) {
                // In "100,25 200,25", cutting at commas leaves "25 200", which is no number with grouped thousands.
                boolean torn = separator == Separator.COMMA && cell.contains(" ") && !cell.contains(".");
                score += !torn && isNumber(cell)
                        ? 1
                        : NUMBERS_IN_A_CELL.matcher(cell).matches() ? -1 : 0;
            }
        }
        return score * (separator == Separator.BLANKS ? 2 : 3);
    }

    /** "1,5" is one number under a single heading, or among rows that have no comma. */
    private static boolean isOneColumnWithDecimalCommas(List<String> lines) {
        List<String> rows =
                lines.stream().dropWhile(line -> !isNumber(line.strip())).toList();
        if (rows.isEmpty() || !rows.stream().allMatch(row -> isNumber(row.strip()))) {
            return false;
        }
        int above = lines.size() - rows.size() - 1;
        return above >= 0
                ? Cells.texts(lines.get(above), Separator.COMMA).size() == 1
                : rows.stream().anyMatch(row -> !row.contains(",") || row.matches(".*,0\\d.*"));
    }

    /** The rows that have nearly as many numbers as the usual row, or more. */
    private static List<List<String>> fullest(List<String> lines, Separator separator) {
        List<List<String>> rows =
                lines.stream().map(line -> Cells.texts(line, separator)).toList();
        long[] counts = rows.stream()
                .mapToLong(row -> row.stream().filter(LayoutFinder::isNumber).count())
                .toArray();
        long[] sorted =
                Arrays.stream(counts).filter(count -> count > 0).sorted().toArray();
        long usual = sorted.length == 0 ? 1 : sorted[Math.max(sorted.length / 2, sorted.length - 3)];
        return IntStream.range(0, counts.length)
                .filter(i -> 2 * counts[i] > usual)
                .mapToObj(rows::get)
                .toList();
    }

    private static BitSet numericColumns(List<List<String>> rows) {
        int[] votes = new int[rows.stream().mapToInt(List::size).max().orElseThrow()];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                votes[column] += row.get(column).isEmpty() ? 0 : isNumber(row.get(column)) ? 1 : -1;
            }
        }
        BitSet numeric = new BitSet();
        IntStream.range(0, votes.length).filter(column -> votes[column] > 0).forEach(numeric::set);
        return numeric;
    }

    /** The first row that is mostly numbers, and before it any with a few numbers and nothing else, or a bad cell. */
    private int firstRow(Separator separator, BitSet numeric) {
        int first = -1;
        for (int i = 0; i < lines.size(); i++) {
            List<String> row = Layout.isComment(lines.get(i)) ? List.of() : Cells.texts(lines.get(i), separator);
            long numbers = numeric.stream()
                    .filter(c -> c < row.size() && isNumber(row.get(c)))
                    .count();
            if (2 * numbers > numeric.cardinality()) {
                return first < 0 ? i : first;
            }
            boolean sparse =
                    numbers > 0 && (isNumber(row.getFirst()) || !numeric.get(0)) && row.size() >= numeric.length();
            first = !sparse ? -1 : first < 0 ? i : first;
        }
        return -1;
    }

    /** Goes by the numbers in which a mark cannot be grouping thousands. */
    private char decimalMark(List<List<String>> rows, Separator separator) {
        int commas = 0;
        for (String cell : rows.stream().flatMap(List::stream).toList()) {
            if (MARKED.matcher(cell).matches() && !EITHER_WAY.matcher(cell).matches()) {
                char last = cell.charAt(Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(',')));
                boolean repeated = cell.indexOf(last) != cell.lastIndexOf(last);
                commas += last == ',' != repeated ? 1 : -1;
            }
        }
        return commas > 0 ? ',' : commas < 0 ? '.' : undecidedMark(rows, separator);
    }

    /** All marks stand before three digits. They are decimal if every number of the column has one. */
    private char undecidedMark(List<List<String>> rows, Separator separator) {
        for (List<String> row : rows) {
            for (int c = 0; c < row.size(); c++) {
                int column = c;
                String cell = row.get(column);
                if (!EITHER_WAY.matcher(cell).matches() || cell.contains(".") && separator != Separator.SEMICOLON) {
                    continue;
                }
                if (rows.stream()
                        .anyMatch(other ->
                                column < other.size() && other.get(column).matches("-?[1-9]\\d*"))) {
                    throw new InputException(
                            text.bytes().file(),
                            "cannot tell whether " + Line.quoted(cell)
                                    + " has a decimal mark or a thousands separator; save the table without thousands"
                                    + " separators, or with the same number of decimals throughout");
                }
                return cell.contains(",") ? ',' : '.';
            }
        }
        return '.';
    }

    private static boolean isNumber(String cell) {
        if (cell.isEmpty() || cell.endsWith(",") || cell.startsWith(",")) {
            return false;
        }
        return NumberScanner.parse(cell).isPresent()
                || cell.length() < 32 && GROUPED.matcher(cell).matches();
    }
}
