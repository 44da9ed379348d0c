package org.haigh.ui.view;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.haigh.assessment.result.Assessment;
import org.haigh.base.input.Problem;
import org.haigh.base.work.Work;
import org.haigh.ui.command.Navigation;
import org.haigh.ui.command.StudyCommands;
import org.haigh.ui.look.Actions;
import org.haigh.ui.look.Icon;
import org.haigh.ui.look.Palette;
import org.haigh.ui.session.ActiveStudy;
import org.haigh.ui.session.Latest;
import org.haigh.ui.session.SelectedNode;
import org.haigh.ui.session.Standing;
import org.haigh.ui.session.StudySession;

/**
 * A view of the active study's result and selected node. It says why where there is nothing to show, marks a stale
 * result, and does no work while it is hidden.
 */
public abstract class ResultView extends ViewPart {
    private static final int PATIENCE_MILLIS = 400;
    /** The picture of a new result has the processors to itself for a millisecond for each so many nodes. */
    private static final int NODES_PER_MILLISECOND = 4500;

    private final StackLayout pages = new StackLayout();
    private final IPartListener2 visibility = new IPartListener2() {
        @Override
        public void partVisible(IWorkbenchPartReference part) {
            if (part.getPart(false) == ResultView.this) {
                refresh();
            }
        }
    };
    private ActiveStudy study;
    private Heading heading;
    private Composite body;
    private Control content;
    private Notice notice;
    private Assessment shown;
    private int shownNode;
    private int headStartMillis;

    /** Makes the one control that fills the view. */
    protected abstract Control createContent(Composite parent);

    /** @param node the selected one, as a place in the mesh, or -1 */
    protected abstract void show(Assessment result, int node);

    /** Lets go of the last result, which may be large. */
    protected abstract void forget();

    /** For a view that marks a stale result in its content as well as in its heading. */
    protected void markStale(boolean stale) {}

    /** The line above the content: by default, which node it is about. */
    protected Heading createHeading(Composite parent) {
        return new Caption(parent, Phrases::summary);
    }

    @Override
    public final void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        study = StudyCommands.attach(getSite(), parent);
        heading = createHeading(parent);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(heading.control());
        body = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
        body.setLayout(pages);
        notice = new Notice(body);
        content = createContent(body);
        getSite().getPage().addPartListener(visibility);
        study.onChange(() -> {
            if (getSite().getPage().isPartVisible(this) || study.session().isEmpty() || pages.topControl == null) {
                refresh();
            }
        });
        Palette.follow(body, palette -> repaint());
    }

    @Override
    public void setFocus() {
        if (!body.setFocus()) {
            body.forceFocus();
        }
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == Composite.class ? type.cast(body.getParent()) : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(visibility);
        super.dispose();
    }

    protected final Optional<StudySession> session() {
        return study.session();
    }

    /** The result that {@link #show} was last given. */
    protected final Optional<Assessment> shown() {
        return Optional.ofNullable(shown);
    }

    protected final int shownNode() {
        return shownNode;
    }

    /** Publishes a node of the shown result as the workbench's selection. */
    protected final void select(int node) {
        session()
                .ifPresent(session -> study.setSelection(new StructuredSelection(
                        new SelectedNode(session.file(), shown.mesh().nodes().id(node)))));
    }

    /** Selects a node and turns the picture to it. */
    protected final void goTo(int node) {
        session().ifPresent(session -> Navigation.goTo(getSite().getPage(), session, node));
    }

    /** Shows a sentence in place of the content, until {@link #uncover} or the next change. */
    protected final void cover(String why) {
        notice.say(why);
        raise(notice);
    }

    protected final void cover(List<Problem> problems) {
        cover(problems.stream().map(Phrases::problem).collect(Collectors.joining("\n\n")));
    }

    protected final void uncover() {
        raise(content);
    }

    /**
     * Works something out for the selected node in the background. If that takes long, the last node's content is
     * covered, so that it is not read as this one's.
     */
    protected final <T> void workOut(Latest latest, Function<Work, T> work, Consumer<T> whenDone) {
        Runnable wait = () -> {
            if (!body.isDisposed() && latest.isBusy()) {
                cover("Working it out…");
            }
        };
        body.getDisplay().timerExec(PATIENCE_MILLIS, wait);
        latest.replace(headStartMillis, work, value -> {
            body.getDisplay().timerExec(-1, wait);
            uncover();
            whenDone.accept(value);
        });
    }

    /** What stands in place of the content while a study has no result. */
    protected void explainAbsence(Standing standing) {
        cover(standing.phase() == Standing.Phase.RUNNING ? "Assessing…" : "The study has no result.");
    }

    /** A pop-up menu that begins with the commands for the selected node. */
    protected final void offerRegionCommands(Control control, IAction... more) {
        MenuManager menu = new MenuManager();
        menu.add(Actions.of(
                "Zoom to It",
                Icon.LOCATE.descriptor(),
                () -> session()
                        .map(StudySession::selectedNode)
                        .filter(node -> node >= 0)
                        .ifPresent(this::goTo)));
        menu.add(Actions.command(getSite(), StudyCommands.MAKE_COMPONENT));
        menu.add(Actions.command(getSite(), StudyCommands.EXCLUDE));
        menu.add(new Separator());
        Arrays.stream(more).forEach(menu::add);
        control.setMenu(menu.createContextMenu(control));
        control.addDisposeListener(event -> menu.dispose());
    }

    private void repaint() {
        shownNode = Integer.MIN_VALUE;
        refresh();
    }

    private void refresh() {
        heading.show(session());
        Assessment result =
                session().flatMap(session -> session.standing().result()).orElse(null);
        int node = session().map(StudySession::selectedNode).orElse(-1);
        if (result == null) {
            shown = null;
            forget();
            session()
                    .ifPresentOrElse(
                            session -> explainAbsence(session.standing()),
                            () -> cover("Open a study to see its result."));
        } else if (result != shown || node != shownNode) {
            if (shown == null) {
                uncover();
            }
            headStartMillis = result == shown ? 0 : result.nodes().count() / NODES_PER_MILLISECOND;
            shown = result;
            shownNode = node;
            show(result, node);
        }
        markStale(session().filter(session -> session.standing().isStale()).isPresent());
    }

    private void raise(Control control) {
        if (pages.topControl != control) {
            pages.topControl = control;
            body.layout();
        }
    }
}
