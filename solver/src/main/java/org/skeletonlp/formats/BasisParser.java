package org.skeletonlp.formats;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.skeletonlp.model.Basis;
import org.skeletonlp.model.BasisStatus;
import org.skeletonlp.model.LinearProgram;

/** Reads an MPS basis file, fixed or free. CLP's values after the names are not needed. */
final class BasisParser {
  private static final List<String> TYPES = List.of("XU", "XL", "UL", "LL", "BS");

  private final ModelLines lines;
  private final LinearProgram program;
  private final MpsLine free;
  private final MpsLine fixed;
  private final Statuses rows;
  private final Statuses columns;
  private boolean namesAny;
  private boolean matchesAny;

  BasisParser(ModelLines lines, LinearProgram program) {
    this.lines = lines;
    this.program = program;
    free = new MpsLine(lines);
    fixed = new MpsLine(lines);
    rows = new Statuses("row", program.rows(), program::rowName, BasisStatus.BASIC);
    columns =
        new Statuses("variable", program.columns(), program::columnName, BasisStatus.AT_LOWER);
  }

  Basis parse() throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      free.splitFree(line);
      if (free.isComment(0)) {
        lines.ownDialect |= OwnDialect.isMark(free.rest(0), lines);
      } else if (free.keyword(0).equals("ENDATA")) {
        lines.skipRest();
        return finish();
      } else if (free.count() > 0 && !free.keyword(0).equals("NAME")) {
        readLine();
      }
    }
    throw lines.error(-1, "the basis file ends without ENDATA: it is truncated");
  }

  private void readLine() throws FormatException {
    String type = free.keyword(0);
    if (!TYPES.contains(type)) {
      throw free.expected(0, "XU, XL, UL, LL or ENDATA, as in a basis file");
    }
    boolean paired = type.startsWith("X");
    boolean byPosition =
        fixed.splitFixed(free, name -> false)
            && (columns.find(fixed.word(1)) >= 0 || rows.find(fixed.word(2)) >= 0)
            && !(paired && fixed.isBlank(2));
    MpsLine line = byPosition ? fixed : free;
    if (line.isBlank(paired ? 2 : 1)) {
      throw line.expected(paired ? 2 : 1, paired ? "a variable and a row" : "a variable");
    }
    columns.set(line.word(1), paired || type.equals("BS") ? BasisStatus.BASIC : side(type, 0));
    if (paired) {
      rows.set(line.word(2), side(type, 1));
    }
  }

  private Basis finish() throws FormatException {
    if (namesAny && !matchesAny) {
      throw lines.source().error(0, 0, "none of these names is in the model: is this its basis?");
    }
    return Basis.of(
        program.columns(),
        j -> settle(columns.status[j], program.lowerBound(j), program.upperBound(j)),
        program.rows(),
        i -> settle(rows.status[i], program.rowLowerBound(i), program.rowUpperBound(i)));
  }

  private static BasisStatus side(String type, int letter) {
    return type.charAt(letter) == 'U' ? BasisStatus.AT_UPPER : BasisStatus.AT_LOWER;
  }

  /** Tools differ in which side they name where there is only one, so that one is taken. */
  private static BasisStatus settle(BasisStatus status, double lower, double upper) {
    if (status == BasisStatus.BASIC) {
      return status;
    }
    if (Double.isInfinite(lower)) {
      return Double.isInfinite(upper) ? BasisStatus.FREE : BasisStatus.AT_UPPER;
    }
    return Double.isInfinite(upper) || lower == upper ? BasisStatus.AT_LOWER : status;
  }

  /** The rows or the variables. */
  private final class Statuses {
    final BasisStatus[] status;
    private final String kind;
    private final Map<String, Integer> indices = new HashMap<>();

    Statuses(String kind, int count, IntFunction<String> names, BasisStatus unlisted) {
      this.kind = kind;
      status = new BasisStatus[count];
      Arrays.fill(status, unlisted);
      for (int k = 0; k < count; k++) {
        indices.put(names.apply(k), k);
        // CLP leaves the blanks out of a name.
        indices.putIfAbsent(names.apply(k).replace(" ", ""), k);
      }
    }

    /** A tool that read a model of ours gives the names back encoded, without our mark. */
    int find(String name) {
      Integer plain = lines.ownDialect ? null : indices.get(name);
      return plain != null ? plain : indices.getOrDefault(OwnDialect.decode(name), -1);
    }

    void set(String name, BasisStatus value) {
      int index = find(name);
      namesAny = true;
      if (index < 0) {
        lines.warn("skipped the " + kind + " %s, which is not in the model", name);
      } else {
        matchesAny = true;
        status[index] = value;
      }
    }
  }
}
