<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns target/panta.jar into a portable app and an installer for the system it runs on.
     Maven runs it: mvn -Pinstaller -DskipTests package, with JDK 21 or later. -->
<project default="installer" xmlns:if="ant:if">
  <property name="here" location="src/packaging"/>
  <property name="work" location="${project.build.directory}/packaging"/>
  <property name="out" location="${project.build.directory}/installer"/>
  <property name="modules"
            value="java.base,java.desktop,java.logging,java.management,java.sql,java.xml,jdk.charsets,jdk.unsupported"/>

  <condition property="windows"><os family="windows"/></condition>
  <condition property="mac"><os family="mac"/></condition>
  <condition property="linux"><os name="Linux"/></condition>

  <property if:set="linux" name="system" value="linux"/>
  <property if:set="linux" name="icon" location="assets/icons/panta.png"/>
  <property if:set="linux" name="installer.type" value="deb"/>
  <property if:set="windows" name="system" value="windows"/>
  <property if:set="windows" name="icon" location="assets/icons/panta.ico"/>
  <property if:set="windows" name="installer.type" value="msi"/>
  <property if:set="windows" name="archive" value="zip"/>
  <property if:set="mac" name="system" value="macos"/>
  <property if:set="mac" name="icon" location="assets/icons/panta.icns"/>
  <property if:set="mac" name="installer.type" value="dmg"/>
  <property if:set="mac" name="image" value="Panta.app"/>
  <property name="archive" value="tar.gz"/>
  <property name="image" value="Panta"/>

  <presetdef name="jpackage">
    <exec executable="${java.home}/bin/jpackage" failonerror="true">
      <arg line="--name Panta --vendor Panta --app-version ${project.version}"/>
      <arg value="--description"/><arg value="${project.description}"/>
      <arg value="--copyright"/><arg value="The Panta authors, under the MIT licence"/>
      <arg value="--icon"/><arg file="${icon}"/>
      <arg line="--main-jar panta.jar --java-options -XX:MaxRAMPercentage=50"/>
      <arg value="--java-options"/><arg value="--enable-native-access=ALL-UNNAMED"/>
      <arg line="--java-options -Xlog:cds=off"/>
      <arg value="--input"/><arg file="${work}/input"/>
      <arg value="--runtime-image"/><arg file="${work}/runtime"/>
      <arg if:set="windows" value="--add-launcher"/>
      <arg if:set="windows" value="panta-cli=${here}/windows/console.properties"/>
    </exec>
  </presetdef>

  <!-- Runs a command in the trimmed runtime, and lists the classes that it loads. -->
  <macrodef name="rehearse">
    <attribute name="name"/>
    <attribute name="command"/>
    <sequential>
      <exec executable="${work}/runtime/bin/java" dir="${work}" output="${work}/@{name}.log" logError="true"
            failonerror="true">
        <arg line="-Xshare:off -XX:DumpLoadedClassList=@{name}.classes -jar input/panta.jar @{command}"/>
      </exec>
    </sequential>
  </macrodef>

  <target name="runtime">
    <!-- Before 21, jpackage cannot keep the console's launcher out of the Start menu. -->
    <fail message="Build the installers with JDK 21 or later; this is ${java.version}. Set JAVA_HOME to one.">
      <condition><not><javaversion atleast="21"/></not></condition>
    </fail>
    <delete dir="${work}"/>
    <delete dir="${out}"/>
    <mkdir dir="${out}"/>
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg line="--add-modules ${modules} --strip-java-debug-attributes --no-header-files --no-man-pages"/>
      <arg value="--output"/><arg file="${work}/runtime"/>
    </exec>
  </target>

  <!-- Java starts sooner from an archive of ready-made classes. The list of them is the JDK's own, those
       that a plot and a lesson load, and those of the window, which cannot be opened during a build. -->
  <target name="class-archive" depends="runtime">
    <copy file="${project.build.directory}/panta.jar" todir="${work}/input"/>
    <exec executable="${work}/runtime/bin/java" dir="${work}" output="${work}/input/LICENCES.txt" logError="true"
          failonerror="true">
      <arg line="-jar input/panta.jar licences"/>
    </exec>
    <rehearse name="plot" command="curve --material ketchup --plot plot.png"/>
    <copy file="${here}/rehearsal.md" todir="${work}"/>
    <rehearse name="lesson" command="check rehearsal.md"/>
    <pathconvert property="window.classes" pathsep="${line.separator}" dirsep="/">
      <zipfileset src="${work}/input/panta.jar">
        <include name="panta/**/*.class"/>
        <include name="javafx/**/*.class"/>
        <include name="com/sun/**/*.class"/>
        <include name="org/scilab/**/*.class"/>
      </zipfileset>
      <regexpmapper from=":([^:]*)\.class$" to="\1"/>
    </pathconvert>
    <concat destfile="${work}/input/panta.classes" fixlastline="true">
      <file file="${work}/runtime/lib/classlist"/>
      <fileset dir="${work}" includes="*.classes"/>
      <string value="${window.classes}"/>
      <filterchain>
        <linecontains negate="true"><contains value=" source: "/></linecontains>
        <!-- JDK 17 can crash while it archives a library's lambdas. -->
        <linecontainsregexp negate="true"><regexp pattern="^@lambda-proxy (?!java/)"/></linecontainsregexp>
        <tokenfilter><replaceregex pattern=" id: \d+$" replace=""/></tokenfilter>
      </filterchain>
    </concat>
    <!-- With no class path this takes the JDK's classes alone: an archive of the jar's would be tied to the
         jar's place and date. The .deb makes that one as it is installed. -->
    <exec executable="${work}/runtime/bin/java" dir="${work}" output="${work}/archive.log" failonerror="true">
      <arg line="-Xshare:dump -XX:SharedClassListFile=input/panta.classes"/>
    </exec>
  </target>

  <target name="portable" depends="class-archive">
    <jpackage>
      <arg line="--type app-image"/>
      <arg value="--dest"/><arg file="${work}"/>
    </jpackage>
    <!-- The system's tar keeps links and permissions; Windows 10 and later have one too. -->
    <exec executable="tar" dir="${work}" failonerror="true">
      <arg value="-caf"/>
      <arg file="${out}/panta-${project.version}-${system}-${os.arch}.${archive}"/>
      <arg value="${image}"/>
    </exec>
  </target>

  <!-- Made afresh and not from the portable app, since macOS reads the claim on .panta from inside the app. -->
  <target name="installer" depends="portable">
    <jpackage>
      <arg line="--type ${installer.type}"/>
      <arg value="--license-file"/><arg file="LICENSE"/>
      <arg value="--file-associations"/><arg file="${here}/setups.properties"/>
      <arg value="--dest"/><arg file="${out}"/>
      <arg value="--resource-dir"/><arg file="${here}/${system}"/>
      <arg value="@${here}/${system}/installer.args"/>
    </jpackage>
  </target>
</project>
