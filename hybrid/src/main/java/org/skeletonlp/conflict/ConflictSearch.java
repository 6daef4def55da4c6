package org.skeletonlp.conflict;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.stream.IntStream;
import org.skeletonlp.conflict.Subset.Side;
import org.skeletonlp.hybrid.Explanation;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;
import org.skeletonlp.numerics.Tolerance;

/**
 * Finds an irreducible infeasible subset. The set in hand is proved infeasible at all times, so the
 * search can stop anywhere.
 *
 * <p>Each member is left out in turn. If the rest is still infeasible, the set shrinks to what that
 * proof uses. If not, the member is needed, here and in every smaller set. One optimal basis can
 * show the same for most other members at once, so a large conflict takes few solves.
 */
public final class ConflictSearch {
  /** A conflict of so few rows is not worth another solve of the whole program. */
  private static final int READABLE_ROWS = 5;

  private final Probes probes;
  private Subset set;

  /** The members still to be left out, weakest first. */
  private final Deque<Integer> queue = new ArrayDeque<>();

  /** By place in the caller's program. */
  private final BitSet needed = new BitSet();

  private boolean foundCircuit;

  private ConflictSearch(Probes probes, Subset whole) {
    this.probes = probes;
    set = whole;
  }

  /** Explains the solver's answer to a program; the time limit includes that answer's time. */
  public static Explanation explain(
      HybridSolver solver, long limitNanos, LinearProgram program, Solution answer) {
    if (answer.primal().length != program.columns() || answer.dual().length != program.rows()) {
      throw new IllegalArgumentException("the answer is that of a program of another size");
    }
    if (answer.status() == Status.UNBOUNDED) {
      return Findings.ofRay(program, answer.ray());
    }
    if (answer.status() != Status.INFEASIBLE) {
      return Findings.NONE;
    }
    Subset whole = Subset.whole(program);
    Probes probes = new Probes(solver, limitNanos - answer.profile().nanos(), whole, answer);
    for (int crossed : whole.members().filter(whole::isCrossed).toArray()) {
      Subset alone = whole.keep(place -> place == crossed ? Side.BOTH : Side.NONE);
      // Digits that doubles lose count only for an exact solver.
      if (whole.lower(crossed) > whole.upper(crossed)
          || probes.solve(alone).status() == Status.INFEASIBLE) {
        return Findings.of(alone, true);
      }
    }
    ConflictSearch search = new ConflictSearch(probes, whole);
    search.adopt(whole, answer.farkas());
    search.reduce();
    if (search.rows() > READABLE_ROWS || !search.isMinimal()) {
      search = search.orElastic(whole);
    }
    return Findings.of(search.set, search.isMinimal());
  }

  /** A solver stops at the first proof that it meets; the strongest is often much shorter. */
  private ConflictSearch orElastic(Subset whole) {
    if (probes.stopped()) {
      return this;
    }
    ElasticProgram elastic = new ElasticProgram(whole.program());
    Solution least = probes.solveCold(elastic.program());
    ConflictSearch other = new ConflictSearch(probes, whole);
    if (least.status() != Status.OPTIMAL
        || !other.trim(
            whole, new Multipliers(whole.program(), elastic.multipliers(least.dual())))) {
      return this;
    }
    other.reduce();
    boolean better = other.isMinimal() == isMinimal() ? other.rows() <= rows() : other.isMinimal();
    return better ? other : this;
  }

  private int rows() {
    return set.program().rows();
  }

  private boolean isMinimal() {
    return set.members().allMatch(member -> needed.get(set.origin(member)));
  }

  private void reduce() {
    while (!queue.isEmpty() && !probes.stopped()) {
      int member = queue.remove();
      if (!needed.get(set.origin(member))) {
        leaveOut(member);
      }
    }
  }

  private void leaveOut(int member) {
    Subset rest = set.without(member);
    Solution solution = probes.solve(rest);
    if (solution.status() == Status.INFEASIBLE) {
      adopt(rest, solution.farkas());
    } else if (solution.status() == Status.OPTIMAL) {
      needed.set(set.origin(member));
      if (!foundCircuit && set.side(member) != Side.BOTH) {
        seekCircuit(member, rest);
      }
    }
  }

  /** Shrinks the set to what a proof uses. The same proof holds for those rows and all bounds. */
  private void adopt(Subset infeasible, double[] farkas) {
    Multipliers proof = new Multipliers(infeasible.program(), farkas);
    if (!trim(infeasible, proof)) {
      Subset rows = infeasible.keep(k -> k < farkas.length ? proof.side(k, 0) : Side.BOTH);
      replace(rows, infeasible, proof);
    }
  }

  /** Takes just the members with a share in the proof, if a solve proves them infeasible. */
  private boolean trim(Subset from, Multipliers proof) {
    Subset trimmed = from.keep(place -> proof.side(place, Tolerance.PROOF_DUST));
    if (probes.stopped() || probes.solve(trimmed).status() != Status.INFEASIBLE) {
      return false;
    }
    replace(trimmed, from, proof);
    return true;
  }

  private void replace(Subset smaller, Subset from, Multipliers proof) {
    // Both sets have their places in the caller's order.
    double[] shares = new double[smaller.places()];
    for (int place = 0, old = 0; place < shares.length; old++) {
      if (from.origin(old) == smaller.origin(place)) {
        shares[place++] = proof.share(old);
      }
    }
    set = smaller;
    queue.clear();
    set.members().boxed().sorted(Comparator.comparingDouble(k -> shares[k])).forEach(queue::add);
  }

  /**
   * Takes a needed member as near to its bound as the rest allows. The duals then prove the set
   * infeasible with nonbasic members alone, which are linearly independent. If no others are left
   * in the set, that proof is its only one, so each member with a part in it is needed.
   */
  private void seekCircuit(int member, Subset rest) {
    Subset before = set;
    Solution nearest = probes.minimize(rest, before.costsTowards(member));
    if (nearest.status() != Status.OPTIMAL || nearest.basis().isEmpty()) {
      return;
    }
    BitSet basic = new BitSet();
    rest.members().map(rest::origin).filter(probes::isBasic).forEach(basic::set);
    double[] y = nearest.dual();
    if (member < y.length) {
      y[member] = before.side(member) == Side.LOWER ? 1 : -1;
    }
    Multipliers proof = new Multipliers(before.program(), y);
    if (before.members().anyMatch(place -> proof.share(place) <= Tolerance.PROOF_DUST)) {
      trim(before, proof);
    }
    if (set.members().map(set::origin).noneMatch(basic::get)) {
      foundCircuit = true;
      IntStream clear =
          before.members().filter(place -> proof.share(place) > Tolerance.CLEAR_SHARE);
      clear.map(before::origin).forEach(needed::set);
    }
  }
}
