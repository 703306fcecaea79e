package org.cofail.faulttree.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.cofail.faulttree.analysis.diagram.Diagram;

/**
 * The probability pass for many trials at once. Each edge has a row with one value for each trial,
 * so the inner loop runs on vectors. A row is used again after its last reader, and modules without
 * uncertainty are left out.
 */
final class BlockSweep {
  private static final int CERTAIN = -1;

  /** An instruction is: the row to write, the rows of the high and low edge, and the variable. */
  private static final int WIDTH = 4;

  private final Chances points;

  /** A variable's row of p; that of 1 - p is the next. */
  private final int[] variableRows;

  private final List<Integer> inputs = new ArrayList<>();
  private final List<int[]> instructions = new ArrayList<>();
  private final int topRow;

  /** Rows 0 and 1 belong to the edges true and false. */
  private int rows = 2;

  BlockSweep(Program program, Chances points, BitSet uncertain) {
    this.points = points;
    variableRows = new int[points.yes().length];
    Arrays.fill(variableRows, CERTAIN);
    for (int module = 0; module < program.diagrams().size(); module++) {
      Diagram diagram = program.diagrams().get(module);
      boolean varies = false;
      for (int variable : diagram.order()) {
        if (uncertain.get(variable) && variableRows[variable] == CERTAIN) {
          inputs.add(variable);
          variableRows[variable] = newPair();
        }
        varies |= variableRows[variable] != CERTAIN;
      }
      int own = program.variableOf(module);
      if (varies && diagram.size() > 1) {
        variableRows[own] = newPair();
        instructions.add(compile(diagram, variableRows[own], own != program.top()));
      }
    }
    topRow = variableRows[program.top()];
  }

  private int newPair() {
    rows += 2;
    return rows - 2;
  }

  private int[] compile(Diagram diagram, int resultRow, boolean bothSigns) {
    // For each edge, the last edge that reads it; 0 if none does.
    int[] lastReaders = new int[2 * diagram.size()];
    lastReaders[diagram.root()] = lastReaders.length;
    lastReaders[diagram.root() ^ 1] = bothSigns ? lastReaders.length : 0;
    int count = 0;
    for (int edge = lastReaders.length - 1; edge > 1; edge--) {
      if (lastReaders[edge] > 0) {
        count++;
        for (int child : children(diagram, edge)) {
          lastReaders[child] = Math.max(lastReaders[child], edge);
        }
      }
    }
    int[] code = new int[WIDTH * count];
    int[] edgeRows = new int[lastReaders.length];
    edgeRows[1] = 1;
    Deque<Integer> free = new ArrayDeque<>();
    for (int edge = 2, at = 0; edge < lastReaders.length; edge++) {
      if (lastReaders[edge] > 0) {
        if (edge >> 1 == diagram.root() >> 1) {
          edgeRows[edge] = resultRow + (edge ^ diagram.root());
        } else {
          edgeRows[edge] = free.isEmpty() ? rows++ : free.pop();
        }
        code[at++] = edgeRows[edge];
        for (int child : children(diagram, edge)) {
          code[at++] = edgeRows[child];
          if (child > 1 && lastReaders[child] == edge) {
            free.push(edgeRows[child]);
            lastReaders[child] = 0;
          }
        }
        code[at++] = diagram.variable(edge >> 1);
      }
    }
    return code;
  }

  private static int[] children(Diagram diagram, int edge) {
    return new int[] {diagram.highs()[edge >> 1] ^ edge & 1, diagram.lows()[edge >> 1] ^ edge & 1};
  }

  /** Whether the gate depends on any uncertain variable. */
  boolean varies() {
    return topRow != CERTAIN;
  }

  int rows() {
    return rows;
  }

  /** Room for so many trials, for one thread. */
  double[][] newTable(int lanes) {
    double[][] table = new double[rows][lanes];
    Arrays.fill(table[0], 1);
    return table;
  }

  /** Enters one trial's probabilities. */
  void load(Chances trial, double[][] table, int lane) {
    for (int variable : inputs) {
      table[variableRows[variable]][lane] = trial.yes()[variable];
      table[variableRows[variable] + 1][lane] = trial.no()[variable];
    }
  }

  /** The gate's probability in each lane. */
  double[] run(double[][] table) {
    for (int[] code : instructions) {
      for (int at = 0; at < code.length; at += WIDTH) {
        int variable = code[at + 3];
        int row = variableRows[variable];
        double[] high = table[code[at + 1]];
        double[] low = table[code[at + 2]];
        if (row == CERTAIN) {
          mix(table[code[at]], points.yes()[variable], high, points.no()[variable], low);
        } else {
          mix(table[code[at]], table[row], high, table[row + 1], low);
        }
      }
    }
    return table[topRow];
  }

  private static void mix(double[] out, double yes, double[] high, double no, double[] low) {
    for (int lane = 0; lane < out.length; lane++) {
      out[lane] = yes * high[lane] + no * low[lane];
    }
  }

  private static void mix(double[] out, double[] yes, double[] high, double[] no, double[] low) {
    for (int lane = 0; lane < out.length; lane++) {
      out[lane] = yes[lane] * high[lane] + no[lane] * low[lane];
    }
  }
}
