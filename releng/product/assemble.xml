<?xml version="1.0" encoding="UTF-8"?>
<project name="assemble">
  <description>Adds the command line, the start scripts, the manual and the licences to what the p2 director installed.</description>

  <property name="out" location="${project.build.directory}"/>
  <property name="products" location="${out}/products/org.windlass.product"/>

  <target name="host" description="Lays out the product for this machine in target/windlass.">
    <layout os="${host.os}" ws="${host.ws}" arch="${host.arch}" to="${out}/windlass"/>
  </target>

  <target name="archives" description="Packs every platform that the director installed into target/archives.">
    <mkdir dir="${out}/archives"/>
    <archive name="linux" os="linux" ws="gtk" arch="x86_64" format="tar"/>
    <archive name="linux" os="linux" ws="gtk" arch="aarch64" format="tar"/>
    <archive name="macos" os="macosx" ws="cocoa" arch="x86_64" format="tar"/>
    <archive name="macos" os="macosx" ws="cocoa" arch="aarch64" format="tar"/>
    <archive name="windows" os="win32" ws="win32" arch="x86_64" format="zip"/>
  </target>

  <macrodef name="layout">
    <attribute name="os"/>
    <attribute name="ws"/>
    <attribute name="arch"/>
    <attribute name="to"/>
    <sequential>
      <delete dir="@{to}"/>
      <copy todir="@{to}" includeEmptyDirs="false">
        <fileset dir="${products}/@{os}/@{ws}/@{arch}" includes="**/plugins/** **/features/** **/configuration/**"/>
        <!-- The director wraps a macOS product in an application bundle, which is of no use without a native launcher. -->
        <regexpmapper from="^(?:[^/]+\.app/Contents/Eclipse/)?(.*)$" to="\1" handledirsep="true"/>
      </copy>
      <copy todir="@{to}">
        <fileset dir="${windlass.root}" includes="windlass windlass.cmd README.md THIRD-PARTY.md licences/* docs/** examples/**"
                 excludes="examples/**/*.*.windfarm"/>
      </copy>
      <copy todir="@{to}/lib" file="${windlass.root}/bundles/org.windlass.cli/target/windlass-cli.jar"/>
      <copy todir="@{to}/configuration" file="${windlass.root}/bundles/org.windlass.cli/src/log4j.properties"/>
      <chmod file="@{to}/windlass" perm="755"/>
    </sequential>
  </macrodef>

  <macrodef name="archive" xmlns:if="ant:if">
    <attribute name="name"/>
    <attribute name="os"/>
    <attribute name="ws"/>
    <attribute name="arch"/>
    <attribute name="format"/>
    <sequential>
      <local name="installed"/>
      <available property="installed" file="${products}/@{os}/@{ws}/@{arch}"/>
      <sequential if:set="installed">
        <layout os="@{os}" ws="@{ws}" arch="@{arch}" to="${out}/staging"/>
        <antcall target="@{format}">
          <param name="file" value="${out}/archives/windlass-${unqualifiedVersion}-@{name}-@{arch}"/>
        </antcall>
      </sequential>
    </sequential>
  </macrodef>

  <target name="tar">
    <tar destfile="${file}.tar.gz" compression="gzip" longfile="posix" encoding="UTF-8">
      <tarfileset dir="${out}/staging" prefix="windlass" excludes="windlass windlass.cmd"/>
      <tarfileset dir="${out}/staging" prefix="windlass" includes="windlass" filemode="755"/>
    </tar>
  </target>

  <target name="zip">
    <zip destfile="${file}.zip" encoding="UTF-8">
      <zipfileset dir="${out}/staging" prefix="windlass" excludes="windlass"/>
    </zip>
  </target>
</project>
