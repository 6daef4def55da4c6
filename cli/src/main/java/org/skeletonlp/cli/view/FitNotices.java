package org.skeletonlp.cli.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.skeletonlp.formats.text.Source;
import org.skeletonlp.model.Status;

/** What a reader should know before trusting the coefficients of some fits. */
final class FitNotices {
  private static final int TERMS_NAMED = 5;

  private final List<Coefficients> fits;
  private final List<String> notices = new ArrayList<>();

  private FitNotices(List<Coefficients> fits) {
    this.fits = fits;
  }

  static List<String> of(List<Coefficients> fits, List<String> terms) {
    FitNotices all = new FitNotices(fits);
    int[] redundant = fits.get(0).fit.redundantTerms();
    for (int term : Arrays.copyOf(redundant, Math.min(TERMS_NAMED, redundant.length))) {
      all.notices.add(
          Source.quote(terms.get(term)) + " is a mix of other terms, so its coefficient is 0");
    }
    if (redundant.length > TERMS_NAMED) {
      all.notices.add("so are " + Words.count(redundant.length - TERMS_NAMED, "more term"));
    }
    all.add(
        each -> each.fit.hasOtherOptima(),
        "the optimum is not unique%s: other coefficients fit just as well");
    all.add(
        each -> each.fit.status() == Status.IMPRECISE,
        "rounding spoils the fit%s; a column far from zero, such as a time stamp, may need centring,"
            + " as in (t - 1.6e9)^2");
    all.add(
        FitNotices::lacksErrors,
        "there are no standard errors%s: the response has too many ties or too little noise, or"
            + " the table too few rows, to estimate its density; --bootstrap needs no density");
    int most = fits.stream().mapToInt(FitNotices::withoutDensity).max().orElse(0);
    all.add(
        each -> withoutDensity(each) > 0,
        "the fits beside the quantile meet or cross on "
            + (fits.size() > 1 ? "up to " : "")
            + Words.count(most, "row")
            + "%s; if that is many, prefer --bootstrap");
    return all.notices;
  }

  private static boolean lacksErrors(Coefficients each) {
    return each.hasIntervals()
        && each.fit.status() == Status.OPTIMAL
        && Arrays.stream(each.errors).allMatch(Double::isNaN);
  }

  private static int withoutDensity(Coefficients each) {
    return each.hasIntervals() && !lacksErrors(each) ? each.fit.uncertainty().withoutDensity() : 0;
  }

  /** The template takes the quantiles that it concerns. */
  private void add(Predicate<Coefficients> concerns, String template) {
    String quantiles =
        fits.stream()
            .filter(concerns)
            .map(Coefficients::quantile)
            .collect(Collectors.joining(", "));
    if (!quantiles.isEmpty()) {
      notices.add(template.formatted(fits.size() > 1 ? " at " + quantiles : ""));
    }
  }
}
