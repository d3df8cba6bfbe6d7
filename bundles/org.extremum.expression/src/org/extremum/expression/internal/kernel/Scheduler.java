package org.extremum.expression.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import org.extremum.expression.internal.IntList;

/** Turns the formulas that some results need into a program, with as few registers as their order allows. */
final class Scheduler {
    private static final ShapeFormula[] NO_OPERANDS = {};
    private static final int UNUSED = 0;
    private static final int TO_THE_END = Integer.MAX_VALUE;

    private final Algebra algebra;
    private final IntList tape;
    private final int inherited;
    private final int[] lastUse;
    private final int[] registers;
    private final IntList freeRegisters = new IntList();
    private final List<Instruction> instructions = new ArrayList<>();
    private int registerCount;

    /** @param tape the formula in each column that earlier programs have filled; this program may add to it */
    Scheduler(Algebra algebra, IntList tape) {
        this.algebra = algebra;
        this.tape = tape;
        inherited = tape.size();
        lastUse = new int[algebra.size()];
        registers = new int[algebra.size()];
    }

    /** @param keep whether to leave costly results on the tape for later programs */
    Program schedule(ShapeFormula[] results, boolean keep, int inputCount, int datumCount) {
        findLastUses(results);
        for (int id = 0; id < lastUse.length; id++) {
            if (lastUse[id] != UNUSED) {
                emit(algebra.get(id), keep);
            }
        }
        int[] outputs = new int[results.length];
        for (int k = 0; k < outputs.length; k++) {
            outputs[k] = registers[results[k].id];
        }
        Instruction[] code = new Instruction[instructions.size()];
        for (int k = 0; k < code.length; k++) {
            code[k] = instructions.get(k);
        }
        return new Program(code, outputs, registerCount, inputCount, datumCount);
    }

    private void findLastUses(ShapeFormula[] results) {
        for (ShapeFormula result : results) {
            lastUse[result.id] = TO_THE_END;
        }
        for (int id = lastUse.length - 1; id >= 0; id--) {
            if (lastUse[id] != UNUSED) {
                for (ShapeFormula operand : neededOperands(algebra.get(id))) {
                    lastUse[operand.id] = Math.max(lastUse[operand.id], id);
                }
            }
        }
    }

    private void emit(ShapeFormula formula, boolean keep) {
        ShapeFormula[] operands = neededOperands(formula);
        int[] from = new int[3];
        for (int k = 0; k < operands.length; k++) {
            int id = operands[k].id;
            from[k] = registers[id];
            if (lastUse[id] == formula.id) {
                lastUse[id] = UNUSED;
                freeRegisters.add(from[k]);
            }
        }
        int target = freeRegisters.isEmpty() ? registerCount++ : freeRegisters.removeLast();
        registers[formula.id] = target;
        int column = inheritedColumn(formula);
        if (column >= 0) {
            instructions.add(new Instruction(Opcode.RECALL, formula.operator, column, target, 0, 0, 0));
            return;
        }
        instructions.add(
                new Instruction(formula.opcode, formula.operator, formula.argument, target, from[0], from[1], from[2]));
        if (keep && formula.isCostly()) {
            instructions.add(new Instruction(Opcode.KEEP, formula.operator, tape.size(), target, target, 0, 0));
            tape.add(formula.id);
        }
    }

    private ShapeFormula[] neededOperands(ShapeFormula formula) {
        return inheritedColumn(formula) >= 0 ? NO_OPERANDS : formula.operands;
    }

    private int inheritedColumn(ShapeFormula formula) {
        int column = formula.isCostly() ? tape.indexOf(formula.id) : -1;
        return column < inherited ? column : -1;
    }
}
