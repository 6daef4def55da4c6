package org.skeletonlp.bench.peer;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Sense;

/** A model as the C interfaces of CLP and HiGHS take it: compressed columns, and all bounds. */
final class Columns {
  final int[] starts;
  final int[] rows;
  final double[] values;
  final double[] costs;
  final double[] lower;
  final double[] upper;
  final double[] rowLower;
  final double[] rowUpper;
  final double constant;

  /** 1 to minimise, and -1 to maximise. */
  final int sense;

  Columns(LinearProgram program) {
    IntStream.Builder indices = IntStream.builder();
    DoubleStream.Builder entries = DoubleStream.builder();
    starts = new int[program.columns() + 1];
    for (int j = 0; j < program.columns(); j++) {
      int next = j + 1;
      starts[next] = starts[j];
      program.forEachInColumn(
          j,
          (row, value) -> {
            if (value != 0) {
              indices.add(row);
              entries.add(value);
              starts[next]++;
            }
          });
    }
    rows = indices.build().toArray();
    values = entries.build().toArray();
    costs = IntStream.range(0, program.columns()).mapToDouble(program::cost).toArray();
    lower = IntStream.range(0, program.columns()).mapToDouble(program::lowerBound).toArray();
    upper = IntStream.range(0, program.columns()).mapToDouble(program::upperBound).toArray();
    rowLower = IntStream.range(0, program.rows()).mapToDouble(program::rowLowerBound).toArray();
    rowUpper = IntStream.range(0, program.rows()).mapToDouble(program::rowUpperBound).toArray();
    constant = program.objectiveConstant();
    sense = program.sense() == Sense.MAXIMIZE ? -1 : 1;
  }
}
