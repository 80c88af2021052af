<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.windlass</groupId>
    <artifactId>windlass</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.windlass.solver</artifactId>
  <packaging>eclipse-plugin</packaging>

  <!-- "-am" does not follow the extra requirements below. -->
  <dependencies>
    <dependency>
      <groupId>org.windlass</groupId>
      <artifactId>org.windlass.dsl</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <!-- For the tests alone, which write their farms as text. -->
            <extraRequirements>
              <requirement>
                <type>eclipse-plugin</type>
                <id>org.windlass.dsl</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>mapping-tests</id>
            <goals><goal>add-test-source</goal></goals>
            <configuration>
              <sources><source>../org.windlass.mapping/test</source></sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
