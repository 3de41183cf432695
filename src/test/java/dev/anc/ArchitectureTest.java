package dev.anc;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import dev.anc.check.Check;
import dev.anc.evidence.Behavior;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the table in docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.anc");

  @ParameterizedTest
  @CsvSource({
    "text,''",
    "spec,text",
    "probe,text",
    "help,text",
    "validation,text",
    "target,text spec validation",
    "source,text target help",
    "diagnose,text probe",
    "material,text target probe",
    "evidence,text source validation spec target probe help diagnose material",
    "sequence,text probe help diagnose evidence",
    "check,text source validation spec evidence sequence target probe help diagnose material",
    "explore,text target probe help diagnose material evidence",
    "audit,text source spec target probe help diagnose material evidence explore check scorecard",
    "skill,text",
    "scorecard,text spec check",
    "report,text spec check scorecard"
  })
  void aPackageUsesOnlyThoseBeforeIt(String name, String allowed) {
    String known = (name + " " + allowed).strip().replace(' ', '|');
    noClasses()
        .that()
        .resideInAPackage("dev.anc." + name + "..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("dev\\.anc\\.(?!(" + known + ")\\.).*")
        .check(MAIN);
  }

  @ParameterizedTest
  @CsvSource({"options,''", "completion,''", "batch,options", "commands,options completion batch"})
  void aPartOfTheCommandLineUsesOnlyThoseBeforeIt(String name, String allowed) {
    String known = (name + " " + allowed).strip().replace(' ', '|');
    noClasses()
        .that()
        .resideInAPackage("dev.anc.cli." + name)
        .should()
        .dependOnClassesThat()
        .haveNameMatching("dev\\.anc\\.cli\\.(?!(" + known + ")\\.).*")
        .check(MAIN);
  }

  /**
   * Each key counts as one with its value: a sealed type and its case, an interface and its caller,
   * and classes that name each other in signatures that releases have promised.
   */
  private static final Map<String, String> AS_ONE =
      Map.of(
          "dev.anc.check.Fault", "dev.anc.check.Judgement",
          "dev.anc.probe.service.Response", "dev.anc.probe.service.Reply",
          "dev.anc.source.compiled.Dialect", "dev.anc.source.compiled.Outline",
          "dev.anc.evidence.Offer", "dev.anc.evidence.Command");

  @Test
  void noClassesReferToEachOtherInACircle() {
    SlicesRuleDefinition.slices()
        .assignedFrom(
            new SliceAssignment() {
              @Override
              public SliceIdentifier getIdentifierOf(JavaClass type) {
                String outer = type.getName().replaceFirst("\\$.*", "");
                return outer.startsWith("dev.anc.")
                    ? SliceIdentifier.of(AS_ONE.getOrDefault(outer, outer))
                    : SliceIdentifier.ignore();
              }

              @Override
              public String getDescription() {
                return "the classes";
              }
            })
        .should()
        .beFreeOfCycles()
        .check(MAIN);
  }

  @Test
  void onlyOneCheckAsksWhichKindOfAuditItIs() {
    noClasses()
        .that()
        .doNotHaveSimpleName("ExploringCheck")
        .should()
        .callMethod(Behavior.class, "explores")
        .check(MAIN);
  }

  @Test
  void onlyTheCommandLineKnowsPicocli() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.anc.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(MAIN);
  }

  @Test
  void onlyProbeStartsProcesses() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.anc.probe..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.lang\\.Process(Builder|Handle)?|org\\.zeroturnaround\\..*")
        .check(MAIN);
  }

  @Test
  void aCheckReadsNoFileAndRunsNothingItself() {
    noClasses()
        .that()
        .resideInAPackage("dev.anc.check..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.nio\\.file\\.Files|java\\.io\\.File\\w*|.*\\.(TextFile|Project|SourceReader|ProbeRunner|HelpParser|Target|Executables)")
        .check(MAIN);
  }

  @Test
  void scorecardsKnowOnlyTheResultsOfChecks() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.anc.scorecard..", "dev.anc.report..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "dev\\.anc\\.check\\.(?!(Result|Status|Group|Layer|Confidence|SkipReason|Location|Finding|Rank)(\\$.*)?$).*")
        .check(MAIN);
  }

  @Test
  void onlyTheCommandLinePrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.anc.cli..")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(MAIN);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(MAIN)
        .allMatch(type -> type.getPackage().isAnnotatedWith("org.jspecify.annotations.NullMarked"));
  }

  @Test
  void checksAreFinal() {
    classes()
        .that()
        .areAssignableTo(Check.class)
        .and()
        .resideOutsideOfPackage("dev.anc.check")
        .and()
        .doNotHaveModifier(JavaModifier.ABSTRACT)
        .should()
        .haveModifier(JavaModifier.FINAL)
        .check(MAIN);
  }
}
