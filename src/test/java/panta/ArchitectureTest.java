package panta;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules that keep the packages in order. */
class ArchitectureTest {
  private static final List<String> ORDER =
      List.of(
          "text",
          "rheology",
          "sph",
          "measure",
          "scene",
          "lab",
          "lesson",
          "api",
          "render",
          "ui",
          "cli");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.contains("Test"))
          .importPackages("panta");

  private static String[] packages(List<String> names) {
    return names.stream().map(name -> "panta." + name + "..").toArray(String[]::new);
  }

  @Test
  void everyClassBelongsToOneOfThePackages() {
    classes().should().resideInAnyPackage(packages(ORDER)).check(PRODUCT);
  }

  @Test
  void eachPackageUsesOnlyEarlierOnes() {
    for (int rank = 0; rank < ORDER.size() - 1; rank++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(ORDER.subList(rank, rank + 1)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(ORDER.subList(rank + 1, ORDER.size())))
          .check(PRODUCT);
    }
  }

  @Test
  void thePublicPackageShowsNoInternalType() {
    List<JavaClass> shown =
        PRODUCT.that(resideInAPackage("panta.api")).stream()
            .filter(ArchitectureTest::open)
            .toList();
    Stream<JavaClass> inMembers =
        shown.stream()
            .flatMap(type -> type.getMembers().stream())
            .filter(ArchitectureTest::open)
            .flatMap(member -> member.getAllInvolvedRawTypes().stream());
    Stream<JavaClass> above =
        shown.stream().flatMap(type -> type.getAllClassesSelfIsAssignableTo().stream());
    assertThat(Stream.concat(inMembers, above).map(JavaClass::getPackageName))
        .contains("panta.rheology")
        .allMatch(name -> name.matches("java\\..*|panta\\.(api|rheology)"));
  }

  private static boolean open(HasModifiers part) {
    return part.getModifiers().contains(JavaModifier.PUBLIC)
        || part.getModifiers().contains(JavaModifier.PROTECTED);
  }

  @Test
  void theSolverKnowsNothingOfTextOrFiles() {
    noClasses()
        .that()
        .resideInAPackage("panta.sph..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("panta.text..", "java.nio.file..", "java.awt..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheWindowUsesJavaFx() {
    noClasses()
        .that()
        .resideOutsideOfPackage("panta.ui..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javafx..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheOpenCommandLoadsTheWindow() {
    noClasses()
        .that()
        .resideInAPackage("panta.cli..")
        .and()
        .doNotHaveSimpleName("OpenCommand")
        .should()
        .dependOnClassesThat(resideInAPackage("panta.ui..").and(not(simpleName("SetupFiles"))))
        .check(PRODUCT);
  }

  @Test
  void noTwoClassesOutsideTheSolverShareAName() {
    assertThat(
            PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .filter(type -> !type.getPackageName().startsWith("panta.sph"))
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void thePartsOfTheWindowDoNotCallItBack() {
    noClasses()
        .that()
        .haveNameNotMatching("panta\\.ui\\.window\\.(Launcher|MainWindow).*")
        .should()
        .dependOnClassesThat(simpleName("MainWindow"))
        .check(PRODUCT);
  }

  @Test
  void thePackagesOfTheWindowFormNoCircle() {
    slices().matching("panta.ui.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void everyPackageOutsideTheSolverSaysItsJob() {
    assertThat(PRODUCT.stream().map(JavaClass::getPackageName).distinct())
        .filteredOn(name -> !name.startsWith("panta.sph"))
        .allSatisfy(
            name ->
                assertThat(Path.of("src/main/java", name.replace('.', '/'), "package-info.java"))
                    .content()
                    .startsWith("/**"));
  }

  @Test
  void nothingOpensASocket() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.net\\.(\\w*Socket|HttpURLConnection|http\\..*)")
        .check(PRODUCT);
  }

  @Test
  void theOnlyProgramStartedIsPantaItselfAndOnlyFromMain() {
    noClasses()
        .that()
        .doNotHaveFullyQualifiedName("panta.cli.Relaunch")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.lang\\.Process(Builder)?")
        .check(PRODUCT);
    noClasses()
        .that()
        .haveNameNotMatching("panta\\.cli\\.(Main|Relaunch)")
        .should()
        .dependOnClassesThat()
        .haveFullyQualifiedName("panta.cli.Relaunch")
        .check(PRODUCT);
  }
}
