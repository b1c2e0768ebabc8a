<?xml version="1.0" encoding="UTF-8"?>
<!-- Joins the JavaFX of five systems, for panta.jar. Their classes are the same wherever they share a name.
     Their native libraries are not, so each system's get a folder, from which NativeLibraries picks. -->
<project default="join">
  <property name="fetched" location="${project.build.directory}/fetched"/>
  <property name="joined" location="${project.build.directory}/every-system.jar"/>

  <macrodef name="add">
    <attribute name="system"/>
    <sequential>
      <zip destfile="${joined}" update="true" duplicate="preserve">
        <zipfileset src="${fetched}/javafx-graphics-@{system}.jar" excludes="*.*,META-INF/**"/>
        <zipfileset src="${fetched}/javafx-graphics-@{system}.jar" includes="*.so,*.dylib,*.dll"
                    prefix="panta/natives/@{system}"/>
      </zip>
    </sequential>
  </macrodef>

  <target name="join">
    <delete file="${joined}"/>
    <zip destfile="${joined}">
      <zipfileset src="${fetched}/license-maven-plugin.jar" includes="META-INF/licenses/lgpl_v2_1/license.txt"
                  fullpath="META-INF/LGPL-2.1.txt"/>
    </zip>
    <add system="linux"/>
    <add system="linux-aarch64"/>
    <add system="mac"/>
    <add system="mac-aarch64"/>
    <add system="win"/>
  </target>
</project>
