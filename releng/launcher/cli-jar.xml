<?xml version="1.0" encoding="UTF-8"?>
<project name="cli-jar" default="jar">
  <description>
    Merges the command line and its libraries into one jar. Signatures go, since the JVM neither archives signed
    classes nor lets differently signed jars share a package. Nothing is compressed, so classes load sooner.
  </description>

  <target name="jar">
    <property name="merged" location="${project.build.directory}/windlass-cli.jar"/>
    <property name="messages" location="${project.build.directory}/messages"/>
    <property name="libraries" location="${project.build.directory}/libraries"/>
    <property name="unfiltered" location="${project.build.directory}/unfiltered.zip"/>
    <path id="jars">
      <pathelement location="${project.build.directory}/${project.artifactId}-${project.version}.jar"/>
      <pathelement path="${cli.classpath}"/>
    </path>

    <!-- Each EMF bundle looks for its messages in a plugin.properties at the root of its jar. -->
    <concat destfile="${messages}/plugin.properties" fixlastline="true" encoding="ISO-8859-1">
      <restrict>
        <archives><zips><path refid="jars"/></zips></archives>
        <name name="plugin.properties"/>
      </restrict>
    </concat>

    <!-- Two passes, because filtering Ant's "archives" collection opens a jar anew for each of its entries. -->
    <copy todir="${libraries}" flatten="true"><path refid="jars"/></copy>
    <zip destfile="${unfiltered}" compress="false" duplicate="preserve"><zipgroupfileset dir="${libraries}"/></zip>
    <delete dir="${libraries}"/>

    <delete file="${merged}"/>
    <jar destfile="${merged}" compress="false" duplicate="preserve">
      <manifest>
        <attribute name="Main-Class" value="org.windlass.cli.Main"/>
        <attribute name="Enable-Native-Access" value="ALL-UNNAMED"/>
        <attribute name="Implementation-Title" value="Windlass"/>
        <attribute name="Implementation-Version" value="${unqualifiedVersion}"/>
      </manifest>
      <fileset dir="${messages}"/>
      <fileset file="${project.build.outputDirectory}/log4j.properties"/>
      <zipfileset dir="${windlass.root}" includes="THIRD-PARTY.md licences/*" prefix="META-INF"/>
      <zipfileset dir="${project.build.directory}/notices" prefix="META-INF/notices"/>
      <zipfileset src="${unfiltered}" excludes="${notices}">
        <exclude name="META-INF/*.SF"/>
        <exclude name="META-INF/*.RSA"/>
        <exclude name="META-INF/*.DSA"/>
        <exclude name="META-INF/*.EC"/>
        <exclude name="META-INF/MANIFEST.MF"/>
        <exclude name="META-INF/versions/**"/>
        <exclude name="log4j.properties"/>
        <exclude name="module-info.class"/>
        <exclude name="plugin.properties"/>
        <exclude name="plugin.xml"/>
      </zipfileset>
    </jar>
    <delete file="${unfiltered}"/>
  </target>
</project>
