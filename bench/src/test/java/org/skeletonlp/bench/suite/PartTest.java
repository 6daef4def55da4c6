package org.skeletonlp.bench.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.skeletonlp.bench.measure.Operation;
import org.skeletonlp.bench.workload.Shape;
import picocli.CommandLine;

class PartTest {
  @Test
  void everyParameterOfEveryCaseIsOneThatItsBenchmarkHas() throws ClassNotFoundException {
    for (Key key : keys("all", "--model", "any.mps", "--sdlp", "any", "--release", "any")) {
      assertThat(
              Stream.of(Class.forName(key.benchmark()).getFields()).map(field -> field.getName()))
          .containsAll(key.params().keySet());
    }
  }

  @Test
  void aShapeAndAPolicyReplaceTheUsualOnes() {
    assertThat(
            keys(
                "solves",
                "--shape",
                "3x50",
                "--policy",
                "min-gain=0.5,scans=9",
                "--kernel",
                "simd"))
        .map(Key::essence)
        .containsExactly(
            Key.solve("random", new Shape(3, 50)).with("policy", "min-gain=0.5,scans=9"));
  }

  @Test
  void aKernelOperationIsFoundInAnyPart() {
    assertThat(keys("all", "--operation", "price", "--kernel", "plain"))
        .containsExactly(
            Key.kernel(Operation.PRICE, "plain", Shapes.SMALL),
            Key.kernel(Operation.PRICE, "plain", Shapes.WIDE));
  }

  @Test
  void aNamedPeerRunsBesideAChosenPolicy() {
    assertThat(keys("families", "--policy", "auto", "--peer", "clp"))
        .map(key -> key.get("policy") + key.get("peer"))
        .containsOnly("auto", "clp");
  }

  @Test
  void comparedCasesTakeTurnsInOneHeat() {
    for (Part part : List.of(Part.SOLVES, Part.FAMILIES, Part.TALL, Part.PROBLEMS)) {
      assertThat(
              part.sessions(selection("--sdlp", "any", "--release", "any"), 1).stream()
                  .flatMap(session -> session.heats().stream()))
          .filteredOn(heat -> heat.stream().anyMatch(c -> c.key().isPeer()))
          .isNotEmpty()
          .allMatch(heat -> heat.stream().anyMatch(c -> !c.key().isPeer()));
    }
  }

  @Test
  void aRivalWithoutItsFolderIsSkippedWithANotice() {
    assertThat(keys("tall")).noneMatch(key -> key.get("peer").equals("sdlp"));
    assertThat(Part.TALL.skipped(selection())).anyMatch(notice -> notice.contains("--sdlp"));
    assertThat(Part.TALL.skipped(selection("--sdlp", "any")))
        .noneMatch(notice -> notice.contains("SDLP"));
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(selection("--sdlp", "absent")::check).hasMessageContaining("absent");
    assertThatThrownBy(selection("--release", "absent")::check)
        .hasMessageContaining("built checkout");
    assertThatThrownBy(() -> keys("netlib")).hasMessageContaining("needs --data");
    assertThatThrownBy(() -> keys("solve")).hasMessageContaining("solves, tall");
    assertThatThrownBy(selection("--shape", "8*20")::check).hasMessageContaining("8x2048");
    assertThatThrownBy(selection("--peer", "other")::check).hasMessageContaining("ojalgo");
  }

  private static Selection selection(String... options) {
    return CommandLine.populateCommand(new Selection(), options);
  }

  private static List<Key> keys(String part, String... options) {
    Selection selection = selection(options);
    return Part.named(part, selection).stream()
        .flatMap(each -> each.sessions(selection, 1).stream())
        .flatMap(session -> session.heats().stream())
        .flatMap(List::stream)
        .map(Case::key)
        .toList();
  }
}
