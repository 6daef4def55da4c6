package org.skeletonlp.driver.policy;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.hybrid.SkeletonProgress;
import org.skeletonlp.hybrid.SwitchoverPolicy;

/** A policy made of built-in rules, of which the first to fire wins. */
public final class RulePolicy implements SwitchoverPolicy {
  /** Spaces around an equals sign, or between a number and its unit. */
  private static final Pattern SPARE_SPACE =
      Pattern.compile("\\s+(?==)|(?<==)\\s+|(?<=\\d)\\s+(?=\\p{L})");

  public static final RulePolicy DEFAULT = parse("default");

  private final Rule[] rules;
  private final String text;
  private final boolean advisory;

  private RulePolicy(Rule[] rules) {
    this.rules = rules;
    text = Arrays.stream(rules).map(Rule::text).collect(Collectors.joining(","));
    advisory = Arrays.stream(rules).anyMatch(Rule::isAdvisory);
  }

  public static RulePolicy parse(String text) {
    String[] parts = text.toLowerCase(Locale.ROOT).split(",", -1);
    Rule[] rules = new Rule[parts.length];
    for (int k = 0; k < parts.length; k++) {
      rules[k] = Rule.parse(SPARE_SPACE.matcher(parts[k].strip()).replaceAll(""));
      if (parts.length > 1 && rules[k].text().endsWith("-only")) {
        throw new IllegalArgumentException(
            "the policy rule '%s' cannot be combined with others, as in '%s'"
                .formatted(rules[k].text(), text));
      }
    }
    return new RulePolicy(rules);
  }

  /** Whether the solver may skip the skeleton, or cut it short, where it would cost too much. */
  public static boolean isAdvisory(SwitchoverPolicy policy) {
    return policy instanceof RulePolicy built && built.advisory;
  }

  /** Why the policy hands over now, or null if it does not. */
  public static @Nullable String reason(SwitchoverPolicy policy, SkeletonProgress progress) {
    if (!(policy instanceof RulePolicy built)) {
      return policy.shouldSwitch(progress) ? "the caller's policy asked for it" : null;
    }
    for (Rule rule : built.rules) {
      if (rule.fires().test(progress)) {
        return rule.reason();
      }
    }
    return null;
  }

  @Override
  public boolean shouldSwitch(SkeletonProgress progress) {
    return reason(this, progress) != null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RulePolicy that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
