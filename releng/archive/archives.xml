<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs the workbench, the command line, the examples and the manual into one archive for each system. -->
<project default="archives">
  <property name="products" location="${target}/products/haigh"/>
  <property name="common" location="${target}/common"/>

  <macrodef name="tarball">
    <attribute name="system"/>
    <attribute name="product"/>
    <attribute name="clickable" default=""/>
    <sequential>
      <tar destfile="${target}/${name}-@{system}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="${common}" prefix="${name}"/>
        <tarfileset dir="${root}/releng/archive" includes="haigh" prefix="${name}" filemode="755"/>
        <tarfileset file="${root}/releng/archive/haigh-workbench" fullpath="${name}/haigh-workbench@{clickable}"
                    filemode="755"/>
        <tarfileset dir="${root}/releng/scripts" includes="find-java.sh run.sh" prefix="${name}/lib"/>
        <tarfileset dir="@{product}" includes="plugins/ configuration/" prefix="${name}/workbench"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="common">
    <copy file="${root}/bundles/org.haigh.cli/target/haigh.jar" todir="${common}/lib"/>
    <copy file="${root}/releng/scripts/tuning.options" todir="${common}/lib"/>
    <copy file="${root}/releng/scripts/workbench.options" todir="${common}/lib"/>
    <copy file="${root}/releng/archive/THIRD-PARTY.md" todir="${common}"/>
    <copy todir="${common}">
      <fileset dir="${root}" includes="README.md LICENSE* docs/ examples/"
               excludes="**/*.haigh-out/ **/target/ **/__pycache__/"/>
    </copy>
    <unzip src="${common}/lib/haigh.jar" dest="${common}">
      <firstmatchmapper>
        <globmapper from="META-INF/licenses/*" to="licenses/*"/>
        <regexpmapper from="([^/]+)/LICENSE$$" to="licenses/\1/LICENSE"/>
      </firstmatchmapper>
      <patternset includes="META-INF/licenses/ org/haigh/**/LICENSE"/>
    </unzip>
  </target>

  <target name="archives" depends="common">
    <tarball system="linux-x86_64" product="${products}/linux/gtk/x86_64"/>
    <tarball system="macos-aarch64" clickable=".command"
             product="${products}/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>
    <fixcrlf srcdir="${root}/releng/archive" includes="*.cmd" destdir="${target}" eol="crlf"/>
    <zip destfile="${target}/${name}-windows-x86_64.zip">
      <zipfileset dir="${common}" prefix="${name}"/>
      <zipfileset dir="${target}" includes="*.cmd" prefix="${name}"/>
      <zipfileset dir="${products}/win32/win32/x86_64" includes="plugins/ configuration/" prefix="${name}/workbench"/>
    </zip>
  </target>
</project>
