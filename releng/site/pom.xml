<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.windlass</groupId>
    <artifactId>windlass</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.windlass.site</artifactId>
  <packaging>eclipse-repository</packaging>

  <build>
    <resources>
      <resource>
        <directory>${windlass.root}</directory>
        <includes>
          <include>THIRD-PARTY.md</include>
          <include>licences/*</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <repositoryName>Windlass</repositoryName>
          <finalName>windlass-update-site</finalName>
          <!-- p2 then needs no other site, and takes only what the Eclipse at hand lacks. -->
          <includeAllDependencies>true</includeAllDependencies>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
