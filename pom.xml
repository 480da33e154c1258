<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId>
    <version>4.2.0</version>
    <relativePath/>
  </parent>

  <groupId>org.hinan</groupId>
  <artifactId>hinan-parent</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>
  <name>Hinan</name>
  <description>REST services for earthquake decision support</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <modules>
    <module>libs/network</module>
    <module>libs/formats</module>
    <module>libs/platform</module>
    <module>risk-map-service</module>
    <module>route-ga-service</module>
    <module>shelter-assign-service</module>
    <module>restoration-service</module>
    <module>dashboard</module>
    <module>gateway</module>
    <module>standalone</module>
    <module>distribution</module>
    <module>system-tests</module>
    <module>benchmarks</module>
  </modules>

  <properties>
    <java.version>17</java.version>
    <hinan.root>${maven.multiModuleProjectDirectory}</hinan.root>
    <!-- Real towns and solver cases. Tests that need them skip, with a message, where the folder is absent. -->
    <hinan.shared>${hinan.root}/../shared</hinan.shared>
    <!-- A JVM that runs tests ends before the optimising compiler has paid for itself. -->
    <hinan.test.jvm>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</hinan.test.jvm>

    <archunit.version>1.5.1</archunit.version>
    <bucket4j.version>8.21.0</bucket4j.version>
    <checkstyle.version>12.3.1</checkstyle.version>
    <commonmark.version>0.33.0</commonmark.version>
    <commons-compress.version>1.28.0</commons-compress.version>
    <commons-csv.version>1.14.1</commons-csv.version>
    <fastexcel.version>0.20.2</fastexcel.version>
    <juniversalchardet.version>2.5.2</juniversalchardet.version>
    <db-scheduler.version>16.7.1</db-scheduler.version>
    <error-prone.version>2.42.0</error-prone.version>
    <fastutil.version>8.5.18</fastutil.version>
    <h2gis.version>2.2.5</h2gis.version>
    <jgrapht.version>1.5.3</jgrapht.version>
    <jts.version>1.20.0</jts.version>
    <nimbus.version>10.10</nimbus.version>
    <nullaway.version>0.14.4</nullaway.version>
    <osmpbf.version>1.6.0</osmpbf.version>
    <sat4j.version>2.3.6</sat4j.version>
    <palantir-java-format.version>2.103.0</palantir-java-format.version>
    <picocli.version>4.7.7</picocli.version>
    <playwright.version>1.64.0</playwright.version>
    <postgis-jdbc.version>2025.1.1</postgis-jdbc.version>
    <proj4j.version>1.4.1</proj4j.version>
    <spring-cloud.version>2026.0.0</spring-cloud.version>
    <springdoc.version>3.2.0</springdoc.version>
    <swagger-ui.version>5.35.1</swagger-ui.version>
    <therapi.version>0.15.0</therapi.version>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.springframework.cloud</groupId>
        <artifactId>spring-cloud-dependencies</artifactId>
        <version>${spring-cloud.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>org.locationtech.jts</groupId>
        <artifactId>jts-core</artifactId>
        <version>${jts.version}</version>
      </dependency>
      <!-- H2GIS asks for these by version range, which would make each build differ and ask other repositories. -->
      <dependency>
        <groupId>org.tinfour</groupId>
        <artifactId>TinfourCore</artifactId>
        <version>2.1.9</version>
      </dependency>
      <dependency>
        <groupId>org.wololo</groupId>
        <artifactId>flatgeobuf</artifactId>
        <version>3.29.0</version>
      </dependency>
      <dependency>
        <groupId>com.google.guava</groupId>
        <artifactId>guava</artifactId>
        <version>33.8.0-jre</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <pluginManagement>
      <plugins>
        <!-- An application is a plain jar beside a lib folder, which starts faster than nested jars do. -->
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <executions>
            <execution>
              <id>application-libraries</id>
              <phase>package</phase>
              <goals>
                <goal>copy-dependencies</goal>
              </goals>
              <configuration>
                <includeScope>runtime</includeScope>
                <outputDirectory>${project.build.directory}/lib</outputDirectory>
                <silent>true</silent>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>exec-maven-plugin</artifactId>
          <version>3.6.4</version>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerArgs>
                <arg>-Werror</arg>
                <arg>-Xlint:deprecation,unchecked</arg>
                <arg>-Xpkginfo:always</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
                <!-- Records of parallel arrays are how the algorithms pass data, and enum ordinals index them. -->
                <arg>-Xplugin:ErrorProne -Xep:ArrayRecordComponent:OFF -Xep:EnumOrdinal:OFF -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=org.hinan -XepOpt:NullAway:ExternalInitAnnotations=jakarta.persistence.Entity,jakarta.persistence.MappedSuperclass -XepOpt:NullAway:ExcludedFieldAnnotations=picocli.CommandLine.Spec</arg>
              </compilerArgs>
              <annotationProcessorPaths>
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>${error-prone.version}</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>${nullaway.version}</version>
                </path>
                <!-- Keeps Javadoc for run time, where it becomes the descriptions in the OpenAPI document. -->
                <path>
                  <groupId>com.github.therapi</groupId>
                  <artifactId>therapi-runtime-javadoc-scribe</artifactId>
                  <version>${therapi.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <addClasspath>true</addClasspath>
              <classpathPrefix>lib/</classpathPrefix>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>${hinan.test.jvm}</argLine>
          <properties>
            <!-- Tests run one after another, except those marked as concurrent, which run beside the rest. -->
            <configurationParameters>
              junit.jupiter.execution.parallel.enabled = true
              junit.jupiter.execution.parallel.config.strategy = fixed
              junit.jupiter.execution.parallel.config.fixed.parallelism = 3
              junit.jupiter.execution.parallel.config.fixed.max-pool-size = 3
              junit.jupiter.testclass.order.default = org.junit.jupiter.api.ClassOrderer$OrderAnnotation
            </configurationParameters>
          </properties>
          <systemPropertyVariables>
            <hinan.root>${hinan.root}</hinan.root>
            <hinan.shared>${hinan.shared}</hinan.shared>
            <hinan.version>${project.version}</hinan.version>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <java>
            <palantirJavaFormat>
              <version>${palantir-java-format.version}</version>
            </palantirJavaFormat>
          </java>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <version>3.6.0</version>
        <dependencies>
          <dependency>
            <groupId>com.puppycrawl.tools</groupId>
            <artifactId>checkstyle</artifactId>
            <version>${checkstyle.version}</version>
          </dependency>
        </dependencies>
        <configuration>
          <configLocation>${hinan.root}/config/checkstyle.xml</configLocation>
          <includeTestSourceDirectory>true</includeTestSourceDirectory>
          <includeResources>false</includeResources>
          <includeTestResources>false</includeTestResources>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
