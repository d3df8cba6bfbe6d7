package org.extremum.ui.launch.internal;

import java.util.List;
import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.ISources;
import org.extremum.ui.launch.Launching;
import org.extremum.ui.launch.Target;

/**
 * Where the key for Solve applies: in our perspective, and elsewhere in our own parts and on a selected model. Other
 * tools keep that key for themselves.
 */
@NonNullByDefault({})
final class KeyScope extends Expression {
    static final String CONTEXT_ID = Launching.PLUGIN_ID + ".context";

    private static final String OURS = "org.extremum.";
    private static final String PART = ISources.ACTIVE_PART_ID_NAME;
    private static final String PERSPECTIVE = ISources.ACTIVE_WORKBENCH_WINDOW_ACTIVE_PERSPECTIVE_NAME;
    private static final String SELECTION = ISources.ACTIVE_CURRENT_SELECTION_NAME;
    private static final String SHELL = ISources.ACTIVE_SHELL_NAME;

    @Override
    public EvaluationResult evaluate(IEvaluationContext context) {
        boolean inDialog = context.getVariable(SHELL) instanceof Shell shell
                && !shell.isDisposed()
                && shell.getData() instanceof Window;
        boolean onModel = context.getVariable(SELECTION) instanceof IStructuredSelection selection
                && selection.size() == 1
                && Target.isSolvable(selection.getFirstElement());
        return EvaluationResult.valueOf(
                !inDialog && (isOurs(context, PERSPECTIVE) || isOurs(context, PART) || onModel));
    }

    @Override
    public void collectExpressionInfo(ExpressionInfo info) {
        List.of(PART, PERSPECTIVE, SELECTION, SHELL).forEach(info::addVariableNameAccess);
    }

    private static boolean isOurs(IEvaluationContext context, String variable) {
        return context.getVariable(variable) instanceof String id && id.startsWith(OURS);
    }
}
