package org.extremum.acceptance.simplex;

import org.extremum.algorithms.contract.AlgorithmContract;

class SimplexContractTest extends AlgorithmContract {
    @Override
    protected String algorithmId() {
        return "simplex";
    }
}
