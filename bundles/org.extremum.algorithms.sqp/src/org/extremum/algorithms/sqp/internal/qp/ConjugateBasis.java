package org.extremum.algorithms.sqp.internal.qp;

import org.extremum.linalg.arrays.Vectors;

/**
 * The factors of a working set, as a basis for the variables that are not held on a bound. It has three parts:
 *
 * <ul>
 *   <li>Y, a vector for each working row, which changes that row by one and no other;
 *   <li>Z, vectors that change no working row, with Z<sup>T</sup>HZ = I;
 *   <li>the spare vectors, which complete the null space and whose curvature is unknown or not positive.
 * </ul>
 *
 * <p>A vector joins Z only with positive curvature, which controls the inertia however indefinite H is. A change of the
 * working set costs O(n²), and much less when the vectors are sparse.
 */
final class ConjugateBasis {
    /** The relative rounding error assumed in a curvature. */
    private static final double CURVATURE_NOISE = 2e-16;

    /** A vector is made conjugate a second time if the first pass cancelled all but this share of its curvature. */
    private static final double CANCELLATION = 1e-5;

    /** A curvature is beyond doubt at this multiple of its rounding error. Flatter vectors wait for a step. */
    private static final double CLEAR_CURVATURE = 1e5;

    /** Two vectors are coupled if their product through H is this share of the largest that it could be. */
    private static final double CLEAR_COUPLING = 1e-3;

    final VectorList range;
    final VectorList conjugate;
    final VectorList spare;

    private final QuadraticProgram program;
    private final VectorList unused;
    private final double[] work;
    private final double[] candidate;
    private final int[] support;
    private final double[] hessianRowSizes;

    ConjugateBasis(QuadraticProgram program) {
        this.program = program;
        int n = program.variableCount;
        range = new VectorList(n);
        conjugate = new VectorList(n);
        spare = new VectorList(n);
        unused = new VectorList(n);
        work = new double[n];
        candidate = new double[n];
        support = new int[n];
        hessianRowSizes = new double[n];
    }

    /** Empties the basis, as if every variable were held, and takes note of the present Hessian. */
    void clear() {
        range.moveAllTo(unused);
        conjugate.moveAllTo(unused);
        spare.moveAllTo(unused);
        for (int j = 0; j < work.length; j++) {
            double sum = 0;
            for (double entry : program.hessian.values(j)) {
                sum += Math.abs(entry);
            }
            hessianRowSizes[j] = sum;
        }
    }

    /** Takes a constraint out of the working set, which yields one more spare vector. */
    void release(int constraint) {
        int n = work.length;
        if (constraint >= n) {
            int index = 0;
            while (range.labels[index] != constraint) {
                index++;
            }
            spare.add(range.remove(index));
            return;
        }
        double[] vector = unused.count > 0 ? unused.remove(unused.count - 1) : new double[n];
        Vectors.clear(vector);
        vector[constraint] = 1;
        for (int k = 0; k < range.count; k++) {
            range.products[k] = program.normalDot(range.labels[k], vector);
        }
        range.combine(-1, vector);
        spare.add(vector);
    }

    /** Puts a constraint into the working set, unless it depends on those there to within {@code leastPivot}. */
    boolean hold(int constraint, double leastPivot) {
        spare.measure(program, constraint);
        conjugate.measure(program, constraint);
        isolateConjugateVector();
        int best = -1;
        double bestSize = leastPivot;
        for (int k = 0; k < spare.count; k++) {
            if (spare.products[k] != 0) {
                double size = Math.abs(spare.products[k]) / Vectors.maxNorm(spare.vectors[k]);
                if (size > bestSize) {
                    best = k;
                    bestSize = size;
                }
            }
        }
        if (best < 0) {
            return false;
        }
        double product = spare.products[best];
        double[] pivot = spare.remove(best);
        Vectors.scale(1 / product, pivot);
        range.measure(program, constraint);
        range.eliminate(1, pivot);
        spare.eliminate(1, pivot);
        if (constraint < work.length) {
            range.clearEntry(constraint);
            conjugate.clearEntry(constraint);
            spare.clearEntry(constraint);
            unused.add(pivot);
        } else {
            range.add(pivot, constraint, 0);
        }
        return true;
    }

    /** A Householder reflection leaves one vector of Z with a product that is not zero. That one becomes spare. */
    private void isolateConjugateVector() {
        double[] products = conjugate.products;
        int largest = 0;
        double squares = 0;
        for (int k = 0; k < conjugate.count; k++) {
            squares += products[k] * products[k];
            if (Math.abs(products[k]) > Math.abs(products[largest])) {
                largest = k;
            }
        }
        if (!(squares > 0)) {
            return;
        }
        double length = Math.copySign(Math.sqrt(squares), products[largest]);
        products[largest] += length;
        Vectors.clear(work);
        conjugate.combine(1, work);
        conjugate.eliminate(1 / (length * products[largest]), work);
        spare.add(conjugate.remove(largest), 0, -length);
    }

    /** Moves into Z every spare vector of clearly positive curvature. */
    void absorbConvexVectors(Runnable checkpoint) {
        for (int k = spare.count - 1; k >= 0; k--) {
            checkpoint.run();
            Vectors.copy(spare.vectors[k], candidate);
            double curvature = makeConjugate(candidate);
            double flat =
                    CLEAR_CURVATURE * noise(candidate) + 2 * program.shift * Vectors.quickDot(candidate, candidate);
            if (curvature > flat) {
                absorb(k, candidate, curvature);
            }
        }
    }

    /**
     * Makes a copy of a spare vector conjugate to Z and gives its curvature. If that is nil although the vector is
     * coupled to another spare one, as in the product xy, it is turned towards the negative curvature that they span.
     * The original stays as it is, because the copy may come out almost parallel to Z.
     */
    double makeSpareConjugate(int index, double[] vector) {
        double curvature = makeConjugate(vector);
        double noise = noise(vector);
        if (spare.count == 1 || noise == 0 || curvature < 0 || curvature > CLEAR_CURVATURE * noise) {
            return curvature;
        }
        program.multiplyHessian(vector, work);
        Vectors.addScaled(-program.shift, vector, work);
        for (int k = 0; k < spare.count; k++) {
            double coupling = k == index ? 0 : Vectors.quickDot(spare.vectors[k], work);
            double otherNoise = coupling == 0 ? 0 : noise(spare.vectors[k]);
            if (otherNoise > 0
                    && Math.abs(coupling) * CURVATURE_NOISE > CLEAR_COUPLING * Math.sqrt(noise * otherNoise)) {
                Vectors.addScaled(-coupling * CURVATURE_NOISE / otherNoise, spare.vectors[k], vector);
                return makeConjugate(vector);
            }
        }
        return curvature;
    }

    /** Replaces a spare vector by its conjugate copy, in Z. */
    void absorb(int index, double[] copy, double curvature) {
        double[] vector = spare.remove(index);
        Vectors.copy(copy, vector);
        Vectors.scale(1 / Math.sqrt(curvature), vector);
        conjugate.add(vector);
    }

    /** Makes the vector conjugate to Z and gives its curvature; one lost in rounding counts as slightly positive. */
    double makeConjugate(double[] vector) {
        program.multiplyHessian(vector, work);
        double curvature = Vectors.quickDot(vector, work);
        double firstNoise = noise(vector);
        for (int pass = 0; pass < 2; pass++) {
            double removed = projectOut(vector);
            if (removed == 0) {
                break;
            }
            curvature -= removed;
            if (curvature < -removed / 2 && removed > CLEAR_CURVATURE * firstNoise) {
                // Coupled to a flat vector of Z, it has grown so long that its noise would hide this.
                return curvature;
            }
            if (Math.abs(curvature) > CANCELLATION * removed) {
                break;
            }
            program.multiplyHessian(vector, work);
            curvature = Vectors.quickDot(vector, work);
        }
        double noise = noise(vector);
        return curvature < -CLEAR_CURVATURE * noise ? curvature : Math.max(Math.abs(curvature), noise);
    }

    /** One pass of Gram-Schmidt, given H times the vector in {@code work}. Gives the curvature that it removes. */
    private double projectOut(double[] vector) {
        int size = 0;
        for (int j = 0; j < work.length; j++) {
            if (work[j] != 0) {
                support[size++] = j;
            }
        }
        boolean sparse = 2 * size < work.length;
        double removed = 0;
        for (int k = 0; k < conjugate.count; k++) {
            double product =
                    sparse ? sparseDot(conjugate.vectors[k], size) : Vectors.quickDot(conjugate.vectors[k], work);
            conjugate.products[k] = product;
            removed += product * product;
        }
        conjugate.combine(-1, vector);
        return removed;
    }

    private double sparseDot(double[] vector, int size) {
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += vector[support[k]] * work[support[k]];
        }
        return sum;
    }

    private double noise(double[] vector) {
        double sum = 0;
        for (int j = 0; j < vector.length; j++) {
            sum += vector[j] * vector[j] * hessianRowSizes[j];
        }
        return CURVATURE_NOISE * sum;
    }
}
