package org.haigh.report.render;

import org.haigh.report.colour.Rgb;

/**
 * Draws a layer's triangles into a strip, row by row. A sample belongs to a triangle when its centre does; two
 * triangles work out their common side alike, so none is missed or drawn twice.
 */
final class TriangleRaster {
    /** In samples across. */
    private static final int SMALL = 16;

    /** A quantity that varies linearly over the triangle, as its value at the first vertex and its slopes. */
    private final class Plane {
        float start;
        float perX;
        float perY;

        void through(float atA, float atB, float atC) {
            start = atA;
            perX = (atB - atA) * bPerX + (atC - atA) * cPerX;
            perY = (atB - atA) * bPerY + (atC - atA) * cPerY;
        }

        float at(float dx, float dy) {
            return start + dx * perX + dy * perY;
        }
    }

    private final Layer layer;
    private final Paint paint;
    private final Strip strip;
    private final int kind;
    private final Plane depth = new Plane();
    private final Plane light = new Plane();
    private final Plane severity = new Plane();

    private int a;
    private int b;
    private int c;
    private float bPerX;
    private float bPerY;
    private float cPerX;
    private float cPerY;
    private float setBack;
    private float mildest;
    private float worst;
    private int pick;
    private int band;
    private boolean plain;
    private boolean oneBand;

    TriangleRaster(Layer layer, int kind, Paint paint, Strip strip) {
        this.layer = layer;
        this.kind = kind;
        this.paint = paint;
        this.strip = strip;
    }

    /** The first row or column whose centre lies at or beyond a coordinate. */
    static int sampleFrom(float coordinate) {
        int whole = (int) (coordinate - 0.5f);
        // One more where that was rounded down, without a branch, which could not be predicted.
        return whole + (Float.floatToRawIntBits(whole - (coordinate - 0.5f)) >>> 31);
    }

    /** Twice the area on the screen; negative for a triangle that is seen from outside. */
    static float area(Layer layer, int a, int b, int c) {
        return (layer.x(b) - layer.x(a)) * (layer.y(c) - layer.y(a))
                - (layer.x(c) - layer.x(a)) * (layer.y(b) - layer.y(a));
    }

    void draw(int[] triangles) {
        for (int triangle : triangles) {
            if (strip.failing != null || mayShow(triangle)) {
                draw(triangle);
            }
        }
    }

    /** False for a small triangle that lies behind all the samples around it, as most do in a large model. */
    private boolean mayShow(int triangle) {
        int[] corners = layer.facets.triangles();
        int p = corners[3 * triangle];
        int q = corners[3 * triangle + 1];
        int r = corners[3 * triangle + 2];
        int left = Math.max(0, Math.min((int) layer.x(p), Math.min((int) layer.x(q), (int) layer.x(r))));
        int right = Math.min(strip.width - 1, Math.max((int) layer.x(p), Math.max((int) layer.x(q), (int) layer.x(r))));
        int top = Math.max(strip.top, Math.min((int) layer.y(p), Math.min((int) layer.y(q), (int) layer.y(r))));
        int bottom =
                Math.min(strip.bottom - 1, Math.max((int) layer.y(p), Math.max((int) layer.y(q), (int) layer.y(r))));
        return right - left > SMALL
                || !strip.hides(left, right, top, bottom, Math.max(layer.z(p), Math.max(layer.z(q), layer.z(r))));
    }

    private void draw(int triangle) {
        sortFromTop(triangle);
        float area = area(layer, a, b, c);
        if (area == 0) {
            return;
        }
        prepare(1 / area);
        pick = triangle << 2 | kind;
        fillRows();
    }

    private void sortFromTop(int triangle) {
        int[] corners = layer.facets.triangles();
        int p = corners[3 * triangle];
        int q = corners[3 * triangle + 1];
        int r = corners[3 * triangle + 2];
        int upper = layer.y(p) <= layer.y(q) ? p : q;
        int lower = p + q - upper;
        a = layer.y(r) < layer.y(upper) ? r : upper;
        c = layer.y(r) < layer.y(lower) ? lower : r;
        b = p + q + r - a - c;
    }

    private void prepare(float perArea) {
        bPerX = (layer.y(c) - layer.y(a)) * perArea;
        bPerY = (layer.x(a) - layer.x(c)) * perArea;
        cPerX = (layer.y(a) - layer.y(b)) * perArea;
        cPerY = (layer.x(b) - layer.x(a)) * perArea;
        depth.through(layer.z(a), layer.z(b), layer.z(c));
        light.through(layer.light(a), layer.light(b), layer.light(c));
        // Faces step back a little, more where they are steep, so that the lines on them are seen whole.
        float slope = Math.abs(depth.perX) + Math.abs(depth.perY);
        setBack = paint.density * (0.3f + 0.9f * (slope < 4 ? slope : 4));
        float[] values = layer.severities;
        mildest = Math.min(values[a], Math.min(values[b], values[c]));
        worst = Math.max(values[a], Math.max(values[b], values[c]));
        plain = Contour.hasValue(mildest) && layer.shortfalls == null && paint.cutAway(layer, a, b, c) == 0;
        if (plain) {
            band = paint.band(worst, band);
            oneBand = paint.band(mildest, band) == band;
            severity.through(values[a], values[b], values[c]);
        }
    }

    /** Between the long side, from a to c, and the short ones. */
    private void fillRows() {
        float xA = layer.x(a);
        float yA = layer.y(a);
        float xB = layer.x(b);
        float yB = layer.y(b);
        float longSlope = (layer.x(c) - xA) / (layer.y(c) - yA);
        float upperSlope = (xB - xA) / (yB - yA);
        float lowerSlope = (layer.x(c) - xB) / (layer.y(c) - yB);
        int middle = sampleFrom(yB);
        int end = Math.min(strip.bottom, sampleFrom(layer.y(c)));
        for (int y = Math.max(strip.top, sampleFrom(yA)); y < end; y++) {
            int onLong = sampleFrom(xA + (y + 0.5f - yA) * longSlope);
            int onShort =
                    sampleFrom(y < middle ? xA + (y + 0.5f - yA) * upperSlope : xB + (y + 0.5f - yB) * lowerSlope);
            int left = Math.max(strip.margin, Math.min(onLong, onShort));
            int right = Math.min(strip.width, Math.max(onLong, onShort));
            if (left < right) {
                strip.touch(left, right);
                if (plain) {
                    fillPlain(y, left, right);
                } else {
                    fillMixed(y, left, right);
                }
            }
        }
    }

    /** In runs of one band, of which most rows have one. */
    private void fillPlain(int y, int left, int right) {
        float dy = y + 0.5f - layer.y(a);
        float value = oneBand ? 0 : severity.at(left + 0.5f - layer.x(a), dy);
        for (int from = left, to = right; from < right; from = to) {
            if (!oneBand) {
                band = paint.band(bounded(value + (from - left) * severity.perX), band);
                to = endOfBand(value, from - left, right - left) + left;
            }
            fillRun((y - strip.top) * strip.width + from, to - from, from + 0.5f - layer.x(a), dy);
        }
    }

    /** The first sample past the band of one, in a row that starts at a value. That only rises or falls. */
    private int endOfBand(float value, int inside, int count) {
        int last = inside;
        int past = count;
        for (int probe = count - 1; past - last > 1; probe = last + past >>> 1) {
            if (paint.band(bounded(value + probe * severity.perX), band) == band) {
                last = probe;
            } else {
                past = probe;
            }
        }
        return past;
    }

    private void fillRun(int first, int count, float dx, float dy) {
        float[] depths = strip.depths;
        int[] picks = strip.picks;
        int[] colours = strip.colours;
        int colour = paint.colour(band);
        float z = depth.at(dx, dy) - setBack;
        float zStep = depth.perX;
        // In fixed point, which saves a conversion at each sample.
        int lit = (int) (light.at(dx, dy) * (1 << 16));
        int litStep = (int) (light.perX * (1 << 16));
        int at = first;
        // A float counts the samples, which saves another, and keeps the JIT from unrolling so short a loop.
        for (float i = 0; i < count; i++, at++, lit += litStep) {
            float here = z + i * zStep;
            if (here > depths[at]) {
                depths[at] = here;
                picks[at] = pick;
                colours[at] = Rgb.shade(colour, lit >> 16 & 0xff);
            }
        }
    }

    /** Rounding must not carry a face whose nodes all lie in one band over its edge. */
    private float bounded(float value) {
        return value < mildest ? mildest : value > worst ? worst : value;
    }

    /** For triangles that are partly cut away, lack values or may be seen through. */
    private void fillMixed(int y, int left, int right) {
        float dy = y + 0.5f - layer.y(a);
        for (int x = left; x < right; x++) {
            float dx = x + 0.5f - layer.x(a);
            float z = depth.at(dx, dy);
            int at = (y - strip.top) * strip.width + x;
            boolean nearest = z - setBack > strip.depths[at];
            if ((nearest || strip.failing != null) && !paint.isCutAway(x + 0.5f, y + 0.5f, z)) {
                float shareB = dx * bPerX + dy * bPerY;
                float shareC = dx * cPerX + dy * cPerY;
                float value = blend(layer.severities, shareB, shareC);
                int colour = paint.colour(Contour.hasValue(value) ? bounded(value) : value, x, y);
                if (strip.failing != null && Contour.hasValue(value)) {
                    colour = strip.sift(at, colour, blend(layer.shortfalls, shareB, shareC), nearest, paint.ghost);
                }
                if (nearest) {
                    strip.depths[at] = z - setBack;
                    strip.picks[at] = pick;
                    strip.colours[at] = Rgb.shade(colour, (int) light.at(dx, dy) & 0xff);
                }
            }
        }
    }

    /** Interpolates among the vertices that have a value, unless those without one are nearer. */
    private float blend(float[] values, float shareB, float shareC) {
        float shareA = 1 - shareB - shareC;
        float weightA = Contour.hasValue(values[a]) ? shareA : 0;
        float weightB = Contour.hasValue(values[b]) ? shareB : 0;
        float weightC = Contour.hasValue(values[c]) ? shareC : 0;
        float weight = weightA + weightB + weightC;
        if (weight < 0.5f) {
            return Math.min(values[a], Math.min(values[b], values[c]));
        }
        return (weightA * values[a] + weightB * values[b] + weightC * values[c]) / weight;
    }
}
