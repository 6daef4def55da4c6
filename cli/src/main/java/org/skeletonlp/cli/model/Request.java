package org.skeletonlp.cli.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a user asks of a table, in the words that were typed.
 *
 * @param model null for an intercept and every column that has no other use
 * @param factors columns that are factors whatever they hold
 * @param baselines for some factors, the level to put first
 */
public record Request(
    String response,
    @Nullable String model,
    @Nullable String weights,
    List<String> factors,
    Map<String, String> baselines,
    boolean dropMissing) {}
