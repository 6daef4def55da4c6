package org.skeletonlp.hybrid;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skeletonlp.model.Outcome;
import org.skeletonlp.model.StageProfile;
import org.skeletonlp.model.Status;

class ArchitectureTest {
  private static final String ROOT = "org.skeletonlp.";

  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.skeletonlp");

  /** The exported model and its storage in data are one layer, and so are sources and searches. */
  @ParameterizedTest
  @CsvSource({
    "kernel,    kernel",
    "numerics,  kernel",
    "data,      kernel numerics model",
    "columns,   kernel numerics model data",
    "judge,     kernel numerics model data columns",
    "transform, kernel numerics model data method.basis",
    "method,    kernel numerics model data",
    "pool,      kernel numerics model data columns method transform.scaling",
    "approximation, kernel numerics model data columns judge method problems.host",
    "conflict,  numerics model data hybrid",
    "design,    kernel numerics model data columns judge method problems",
    "design.judge, kernel numerics model data columns judge method design.space",
    "observe,   model method hybrid",
  })
  void aLayerUsesOnlyThoseBelowIt(String layer, String below) {
    String[] allowed =
        Arrays.stream((layer + " " + below).split(" "))
            .map(name -> ROOT + name + "..")
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAPackage(ROOT + layer + "..")
        .should()
        .onlyDependOnClassesThat(resideInAnyPackage(allowed).or(resideOutsideOfPackage(ROOT + ".")))
        .check(LIBRARY);
  }

  @Test
  void onlyTheJudgeGivesAStatus() {
    noClasses()
        .that()
        .resideInAnyPackage(
            ROOT + "data..",
            ROOT + "transform..",
            ROOT + "method..",
            ROOT + "pool..",
            ROOT + "observe..",
            ROOT + "driver..")
        .and()
        .areNotAssignableTo(Outcome.class)
        .should()
        .accessFieldWhere(
            DescribedPredicate.<JavaFieldAccess>describe(
                "it is a status", access -> access.getTargetOwner().isEquivalentTo(Status.class)))
        .check(LIBRARY);
  }

  @Test
  void theDriverNeverAsksTheProfile() {
    noClasses()
        .that()
        .resideInAPackage(ROOT + "driver..")
        .should()
        .dependOnClassesThat()
        .areAssignableTo(StageProfile.class)
        .check(LIBRARY);
  }
}
