package org.haigh.ui.contour;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.haigh.assessment.result.Assessment;
import org.haigh.base.output.AtomicFile;
import org.haigh.report.colour.Theme;
import org.haigh.report.render.View;
import org.haigh.report.render.Viewfinder;
import org.haigh.report.render.Viewport;
import org.haigh.ui.Parts;
import org.haigh.ui.command.Navigation;
import org.haigh.ui.command.Saving;
import org.haigh.ui.look.Actions;
import org.haigh.ui.look.Icon;
import org.haigh.ui.open.Opening;
import org.haigh.ui.session.Latest;
import org.haigh.ui.session.Standing;
import org.haigh.ui.session.StudySession;
import org.haigh.ui.view.Heading;
import org.haigh.ui.view.Phrases;
import org.haigh.ui.view.ResultView;

/** The part in the colours of a field. Everything slow happens off the UI thread. */
public final class ContourView extends ResultView implements Navigation.Revealing {
    private static final double SAVED_SCALE = 2;

    private ModelCanvas canvas;
    private Viewing viewing;
    private ContourTools tools;
    private SectionBar sectionBar;
    private Action section;
    private Latest preparing;
    private Latest aiming;
    private Colouring colouring = Colouring.USUAL;
    private Assessment requested;
    private StudySession requestedOf;

    private record Prepared(Scene scene, View first) {}

    @Override
    protected Heading createHeading(Composite parent) {
        return new VerdictBar(parent, () -> Parts.show(getSite().getPage(), Parts.WARNINGS));
    }

    @Override
    protected Control createContent(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(area);
        tools = new ContourTools(area, field -> recolour(colouring.withField(field)));
        canvas = new ModelCanvas(area, this::cover);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        preparing = new Latest("Preparing the picture", canvas).whenFailed(this::cover);
        aiming = new Latest("Finding a view", canvas);
        viewing = new Viewing(canvas, this::showSection);
        sectionBar = new SectionBar(area, viewing);
        new Gestures(canvas, viewing, this::pick).listen();
        addButtons();
        Opening.acceptDrops(parent, getSite().getWorkbenchWindow());
        return area;
    }

    @Override
    public void setFocus() {
        if (!canvas.setFocus()) {
            super.setFocus();
        }
    }

    @Override
    protected void show(Assessment result, int node) {
        if (session().orElseThrow() != requestedOf) {
            forget();
            requestedOf = session().orElseThrow();
            colouring = Colouring.USUAL.withOnlyBelow(colouring.onlyBelow());
        }
        if (result != requested) {
            requested = result;
            recolour(colouring);
        } else if (isDrawn()) {
            viewing.select(node);
        }
    }

    @Override
    protected void markStale(boolean stale) {
        canvas.setStale(stale || !isDrawn());
    }

    @Override
    protected void forget() {
        requested = null;
        preparing.abandon();
        aiming.abandon();
        viewing.clear();
    }

    @Override
    protected void explainAbsence(Standing standing) {
        requestedOf = null;
        if (standing.problems().isEmpty()) {
            super.explainAbsence(standing);
        } else {
            cover(standing.problems());
        }
    }

    @Override
    public void revealSelection() {
        int node = session().map(StudySession::selectedNode).orElse(-1);
        if (isDrawn() && node >= 0) {
            Viewfinder finder = viewing.finder();
            aiming.replace(work -> finder.closeUp(node), view -> viewing.look(view, false));
        }
    }

    /** The result whose picture is on the screen, which may lag behind the study. */
    public Optional<Assessment> pictured() {
        return canvas.drawn();
    }

    /** Writes the picture as it is on the screen, at twice the resolution, on white and under the study's title. */
    public void savePicture(Path file) {
        viewing.scene().ifPresent(scene -> {
            View view = viewing.view()
                    .withTheme(Theme.LIGHT)
                    .withCaption(scene.result().basis().title(), Phrases.finding(scene.result()));
            Viewport viewport = new Viewport(canvas.getSize().x, canvas.getSize().y, SAVED_SCALE, 2);
            Saving.inBackground(
                    getSite().getShell(),
                    "Save the Picture",
                    work -> AtomicFile.write(
                            file, out -> scene.draw(view, viewport, work).writePng(out)),
                    () -> {});
        });
    }

    private void addButtons() {
        Action fit = Actions.of("Fit\tF", Icon.FIT.descriptor(), viewing::fit);
        fit.setToolTipText("Fit (F)");
        Action save = Actions.of("Save the Picture…", Icon.PICTURE.descriptor(), this::choosePictureFile);
        section = Actions.toggle("Section Plane", Icon.SECTION, false, sectionBar::turn);
        tools.add(
                fit,
                tools.standardViews(viewing),
                section,
                Actions.toggle("Mesh Edges", Icon.EDGES, false, viewing::showEdges),
                Actions.toggle("Hot-Spot Markers", Icon.HOT_SPOTS, true, viewing::showMarkers),
                Actions.toggle(
                        "Show Only Below the Requirement",
                        Icon.BELOW,
                        false,
                        only -> recolour(colouring.withOnlyBelow(only))),
                Actions.of("Legend…", Icon.LEGEND.descriptor(), this::adjustLegend),
                save);
        offerRegionCommands(canvas, fit, save);
    }

    private void recolour(Colouring next) {
        colouring = next;
        Assessment result = requested;
        if (result == null) {
            return;
        }
        tools.show(next.fieldOf(result));
        Optional<Scene> sameMesh = viewing.scene().flatMap(last -> last.with(result, next));
        if (sameMesh.isPresent()) {
            // At once, since the answer of a job would wait while the other views are painted.
            preparing.abandon();
            present(new Prepared(sameMesh.get(), null));
            return;
        }
        Viewport viewport = canvas.viewport(1);
        preparing.replace(
                work -> {
                    Scene scene = Scene.of(result, next, work);
                    return new Prepared(scene, new Viewfinder(scene.shape(), viewport).showing(result.worstNode()));
                },
                this::present);
    }

    private void present(Prepared prepared) {
        uncover();
        viewing.show(prepared.scene(), prepared.first(), shownNode());
        markStale(requestedOf.standing().isStale());
    }

    private boolean isDrawn() {
        return viewing.scene()
                .filter(scene -> scene.result() == shown().orElse(null))
                .isPresent();
    }

    private void pick(int node) {
        if (isDrawn()) {
            select(node);
        }
    }

    private void showSection() {
        section.setChecked(viewing.section().isPresent());
        sectionBar.refresh();
    }

    private void adjustLegend() {
        viewing.scene()
                .ifPresent(scene -> new LegendDialog(
                                getSite().getShell(),
                                scene,
                                range -> recolour(colouring.withLegend(
                                        scene.contour().scale().field(), range)))
                        .open());
    }

    private void choosePictureFile() {
        session()
                .ifPresent(session -> Saving.ask(
                        getSite().getShell(),
                        session,
                        "Save the Picture",
                        ".png",
                        (result, file) -> savePicture(file)));
    }
}
