package org.hinan.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.conditions.ArchConditions;
import jakarta.persistence.Entity;
import java.util.List;
import java.util.Set;
import org.hinan.platform.access.Open;
import org.hinan.platform.access.Requires;
import org.hinan.platform.store.Layers;
import org.junit.jupiter.api.Test;
import org.springframework.web.bind.annotation.RequestMapping;

/** The rules that ARCHITECTURE.md states. */
class ArchitectureTest {

    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes") && !location.contains("-tests.jar"))
            .importPackages("org.hinan");

    private static final List<String> SERVICES = List.of("risk", "route", "shelter", "restoration");

    private static final String[] ALGORITHMS = {
        "org.hinan.network..",
        "org.hinan.risk.cutoff",
        "org.hinan.risk.debris",
        "org.hinan.risk.placing",
        "org.hinan.route.search",
        "org.hinan.route.genetic",
        "org.hinan.route.method",
        "org.hinan.route.table",
        "org.hinan.route.walking",
        "org.hinan.restoration.roads",
        "org.hinan.shelter.congestion",
        "org.hinan.shelter.crowd",
        "org.hinan.shelter.districts",
        "org.hinan.shelter.enumeration",
        "org.hinan.shelter.estimate",
        "org.hinan.shelter.feasibility",
        "org.hinan.shelter.following",
        "org.hinan.shelter.seating",
        "org.hinan.shelter.survey",
        "org.hinan.shelter.swarm",
        "org.hinan.shelter.walking",
        "org.hinan.shelter.zdd",
        "org.hinan.restoration.model",
        "org.hinan.restoration.search",
        "org.hinan.restoration.genetic"
    };

    @Test
    void servicesNeverDependOnEachOther() {
        for (String service : SERVICES) {
            classes()
                    .that()
                    .resideInAPackage("org.hinan." + service + "..")
                    .should()
                    .onlyHaveDependentClassesThat()
                    .resideInAnyPackage("org.hinan." + service + "..", "org.hinan.standalone.suite")
                    .check(CODE);
        }
    }

    @Test
    void algorithmsKnowNoFramework() {
        for (String algorithms : ALGORITHMS) {
            noClasses()
                    .that()
                    .resideInAPackage(algorithms)
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(
                            "org.springframework..",
                            "jakarta..",
                            "org.hibernate..",
                            "tools.jackson..",
                            "com.fasterxml..",
                            "java.sql..",
                            "org.hinan.platform..",
                            "org.hinan.formats..")
                    .check(CODE);
        }
    }

    @Test
    void fileReadersKnowNoSpring() {
        noClasses()
                .that()
                .resideInAPackage("org.hinan.formats..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "jakarta..")
                .check(CODE);
    }

    @Test
    void theGatewayHasNoDatabase() {
        noClasses()
                .that()
                .resideInAPackage("org.hinan.gateway..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.hinan.platform..", "java.sql..", "jakarta.persistence..")
                .check(CODE);
    }

    @Test
    void onlyTheRiskServiceWritesAreasScenariosRisksAndClosures() {
        Set<String> entities = Set.of("AreaRow", "ScenarioRow", "LinkRiskRow", "ClosureRow");
        noClasses()
                .that()
                .resideOutsideOfPackages("org.hinan.risk..", "org.hinan.platform.store")
                .should()
                .callConstructorWhere(DescribedPredicate.describe(
                        "makes one",
                        call -> entities.contains(call.getTargetOwner().getSimpleName())))
                .check(CODE);
    }

    @Test
    void onlyTwoPackagesWriteLayers() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.hinan.risk..", "org.hinan.shelter.layers")
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "writes a layer",
                        call -> call.getTargetOwner().isEquivalentTo(Layers.class)
                                && Set.of("replace", "update").contains(call.getName())))
                .check(CODE);
    }

    @Test
    void thePackagesOfAServiceHaveNoCycles() {
        for (String service : SERVICES) {
            slices().matching("org.hinan." + service + ".(*)")
                    .should()
                    .beFreeOfCycles()
                    .check(CODE);
        }
        slices().matching("org.hinan.network.(*)").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void everyCallStatesWhoMayMakeIt() {
        methods()
                .that()
                .areMetaAnnotatedWith(RequestMapping.class)
                .and()
                .areDeclaredInClassesThat()
                .resideOutsideOfPackage("org.hinan.gateway")
                .should()
                .beAnnotatedWith(Requires.class)
                .orShould()
                .beAnnotatedWith(Open.class)
                .check(CODE);
    }

    @Test
    void noEntityIsAnAnswer() {
        methods()
                .that()
                .areMetaAnnotatedWith(RequestMapping.class)
                .should(ArchConditions.be(DescribedPredicate.<JavaMethod>describe(
                        "free of entities",
                        method -> method.getReturnType().getAllInvolvedRawTypes().stream()
                                .noneMatch(type -> type.isAnnotatedWith(Entity.class)))))
                .check(CODE);
    }
}
