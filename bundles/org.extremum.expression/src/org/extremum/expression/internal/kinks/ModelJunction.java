package org.extremum.expression.internal.kinks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.Bounds;
import org.extremum.core.formula.Interval;
import org.extremum.core.formula.Junction;
import org.extremum.core.formula.Piece;
import org.extremum.expression.internal.deduction.Ranges;
import org.extremum.expression.internal.kinks.Roles.Role;

/** The pieces of a model that reach into a box. A tie is known by the number of its switch. */
final class ModelJunction implements Junction {
    /** A change of this relative size in the variables measures the terms of a comparison. */
    private static final double PROBE = 1e-2;

    private final KinkedModel model;
    private final Switches switches;
    private final Surroundings around;
    private final double[] x;
    private final double[] sizes;

    /** Whether all kinks of each switch are gentle. */
    private final boolean[] gentle;

    private @Nullable Jumps jumps;

    /** @param sizes one for each variable, which is not zero unless the variable never was anything else */
    ModelJunction(KinkedModel model, Surroundings around, double[] x, double[] sizes) {
        this.model = model;
        this.around = around;
        this.x = x;
        this.sizes = sizes;
        switches = model.switches();
        gentle = new boolean[switches.count()];
        Arrays.fill(gentle, true);
        for (int kink : model.kinks) {
            gentle[switches.of(kink)] &= model.isGentle(kink);
        }
    }

    /** The points within the bounds that differ from x by at most the radii, or by the last bit. */
    static Bounds box(Bounds bounds, double[] x, double[] radii) {
        double[] lower = new double[x.length];
        double[] upper = new double[x.length];
        Arrays.setAll(lower, j -> bounds.clamp(j, Math.nextDown(x[j] - radii[j])));
        Arrays.setAll(upper, j -> bounds.clamp(j, Math.nextUp(x[j] + radii[j])));
        return new Bounds(lower, upper);
    }

    private static Roles roles(Piece piece) {
        return ((ModelPiece) piece).roles;
    }

    @Override
    public boolean contains(double[] point) {
        return IntStream.range(0, x.length).allMatch(j -> around.box.clamp(j, point[j]) == point[j]);
    }

    @Override
    public boolean isOnKink() {
        return Arrays.stream(model.kinks).anyMatch(this::isTiedAndRelevant);
    }

    private boolean isTiedAndRelevant(int kink) {
        return around.isRelevant(kink) && around.isTie(switches.of(kink));
    }

    @Override
    public boolean hasJump() {
        return IntStream.range(0, switches.count()).anyMatch(around::isJump);
    }

    @Override
    public Piece piece() {
        return ModelPiece.of(model, sides(new byte[0]));
    }

    @Override
    public Piece adapt(Piece piece) {
        return ModelPiece.of(model, sides(roles(piece).sides));
    }

    /** The preferred sides where the box allows them, else the point's. Gentle kinks are held only at ties. */
    private byte[] sides(byte[] preferred) {
        double[] values = model.values(x);
        byte[] sides = new byte[switches.count()];
        for (int number = 0; number < sides.length; number++) {
            double difference = model.difference(switches.firstKink(number), values);
            int side = difference < 0 ? -1 : difference > 0 ? 1 : switches.sideOfEdge(number);
            if (preferred.length > 0 && around.allows(number, preferred[number])) {
                side = preferred[number];
            } else if (!around.allows(number, side)) {
                side = around.sides(number)[0];
            }
            sides[number] = gentle[number] && !around.isTie(number) ? Roles.FREE : (byte) side;
        }
        return sides;
    }

    @Override
    public boolean fits(Piece piece) {
        Roles roles = roles(piece);
        for (int kink : model.kinks) {
            boolean wrong = roles.isFixed(kink)
                    ? matters(roles, kink) && !around.allows(switches.of(kink), roles.sides[switches.of(kink)])
                    : roles.isUsed(kink) && roles.of(kink) == Role.KEPT && isTiedAndRelevant(kink);
            if (wrong) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean hasRightBranches(Piece piece) {
        Roles roles = roles(piece);
        return Arrays.stream(model.kinks)
                .filter(roles::isFixed)
                .map(switches::of)
                .allMatch(number -> around.allows(number, roles.sides[number]));
    }

    /** A side constraint may be in the way even where its kink is not. */
    private boolean matters(Roles roles, int kink) {
        return around.isRelevant(kink) || roles.hasSideConstraint(switches.of(kink));
    }

    @Override
    public int[] ties(Piece piece) {
        Roles roles = roles(piece);
        return Arrays.stream(model.kinks)
                .filter(kink -> roles.isFixed(kink) && matters(roles, kink))
                .map(switches::of)
                .filter(around::isTie)
                .distinct()
                .toArray();
    }

    @Override
    public List<Piece> across(Piece piece, int... ties) {
        if (ties.length == 0) {
            return List.of();
        }
        // A crossing may bring a kink into play whose side was set elsewhere.
        byte[] own = sides(roles(piece).sides);
        byte[] lowest = own.clone();
        byte[] highest = own.clone();
        for (int tie : ties) {
            int[] others = otherSides(piece, tie);
            lowest[tie] = (byte) others[0];
            highest[tie] = (byte) others[others.length - 1];
        }
        Set<Piece> pieces = new LinkedHashSet<>();
        pieces.add(ModelPiece.of(model, lowest));
        if (!Arrays.equals(lowest, highest)) {
            pieces.add(ModelPiece.of(model, highest));
        }
        return List.copyOf(pieces);
    }

    private int[] otherSides(Piece piece, int tie) {
        int own = roles(piece).sides[tie];
        return Arrays.stream(around.sides(tie)).filter(side -> side != own).toArray();
    }

    @Override
    public boolean isGentle(int tie) {
        return gentle[tie];
    }

    @Override
    public boolean rulesOut(Piece piece, Piece other) {
        return jumps().isOutside(roles(other))
                || hasJump() && jumps().isHopeless(sidesOf(other), jumps().worst(sidesOf(piece)));
    }

    @Override
    public boolean rulesOutCrossing(Piece piece, int tie) {
        if (!around.isJump(tie)) {
            return false;
        }
        double value = jumps().worst(sidesOf(piece));
        return Arrays.stream(otherSides(piece, tie))
                .allMatch(side -> jumps().isHopeless(number -> number == tie ? side : Roles.FREE, value));
    }

    private static IntUnaryOperator sidesOf(Piece piece) {
        return number -> roles(piece).sides[number];
    }

    private Jumps jumps() {
        Jumps made = jumps;
        if (made == null) {
            made = new Jumps(model, around.box, around::isTie);
            jumps = made;
        }
        return made;
    }

    @Override
    public boolean areSeparate(int[] ties) {
        return Arrays.stream(ties).noneMatch(around::isJump) && around.areSeparate(ties);
    }

    @Override
    public Optional<Piece> relax(Piece piece, double[] multipliers) {
        byte[] sides = sides(roles(piece).sides);
        Roles.Outlook outlook = new Roles.Outlook(around.ranges, multipliers.clone());
        Piece relaxed = new ModelPiece(new Roles(model, sides, Optional.of(outlook), false), Map.of());
        return relaxed.equals(ModelPiece.of(model, sides)) ? Optional.empty() : Optional.of(relaxed);
    }

    @Override
    public Optional<Piece> offOpenEdges(Piece piece, double margin) {
        Roles roles = roles(piece);
        int[] open = Arrays.stream(ties(piece))
                .filter(tie -> around.isJump(tie) && switches.isOpen(tie, roles.sides[tie]))
                .toArray();
        if (open.length == 0) {
            return Optional.empty();
        }
        double[] radii = Arrays.stream(sizes).map(size -> PROBE * size).toArray();
        Ranges probed = model.over(box(model.problem.variableBounds(), x, radii));
        Map<Integer, Double> margins = new HashMap<>();
        for (int kink : model.kinks) {
            if (roles.makesSideConstraint(kink) && Arrays.stream(open).anyMatch(tie -> tie == switches.of(kink))) {
                margins.put(switches.of(kink), margin * size(kink, probed));
            }
        }
        return Optional.of(new ModelPiece(roles, margins));
    }

    /** Where all terms have always been zero, the bounds give a size. Without bounds any size serves for a trial. */
    private double size(int kink, Ranges probed) {
        double terms = width(Switches.difference(model.nodes, kink, probed)) / PROBE;
        double whole = width(Switches.difference(model.nodes, kink, model.ranges));
        double size = terms > Math.sqrt(Double.MIN_NORMAL) ? Math.min(terms, whole) : whole;
        return size > 0 && Double.isFinite(size) ? size : 1;
    }

    private static double width(Interval range) {
        return range.upper() - range.lower();
    }
}
