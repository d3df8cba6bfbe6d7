package org.extremum.expression.internal.kinks;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.formula.Piece;
import org.extremum.core.formula.Reformulation;
import org.extremum.expression.internal.kinks.Roles.Role;

/** The roles of a model's kinks, and any margins at its side constraints. */
final class ModelPiece implements Piece {
    /** Beside the three sides, what can become of a kink. */
    private static final byte KEPT = 2;

    private static final byte LIFTED = 3;
    private static final byte UNUSED = 4;

    final Roles roles;
    private final Map<Integer, Double> margins;
    private final byte[] fates;

    ModelPiece(Roles roles, Map<Integer, Double> margins) {
        this.roles = roles;
        this.margins = margins;
        int[] kinks = roles.model.kinks;
        fates = new byte[kinks.length];
        for (int k = 0; k < kinks.length; k++) {
            byte unfixed = roles.of(kinks[k]) == Role.LIFTED ? LIFTED : roles.isUsed(kinks[k]) ? KEPT : UNUSED;
            fates[k] = roles.isFixed(kinks[k]) ? (byte) roles.sign(kinks[k]) : unfixed;
        }
    }

    static ModelPiece of(KinkedModel model, byte[] sides) {
        return new ModelPiece(new Roles(model, sides, Optional.empty(), false), Map.of());
    }

    boolean keepsKinks() {
        return has(KEPT);
    }

    private boolean has(int fate) {
        for (byte each : fates) {
            if (each == fate) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean isWhole() {
        return !has(-1) && !has(0) && !has(1);
    }

    @Override
    public boolean isAsWritten() {
        return isWhole() && !has(LIFTED) && !roles.model.rewritten;
    }

    @Override
    public Reformulation reformulate() {
        return new PieceWriter(roles, margins).write();
    }

    @Override
    public Piece withAllSides() {
        return new ModelPiece(new Roles(roles.model, roles.sides, roles.outlook, true), margins);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ModelPiece that && Arrays.equals(fates, that.fates) && margins.equals(that.margins);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(fates);
    }
}
