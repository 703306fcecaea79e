<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns what Tycho has built into the archives in target/dist. Each module here calls its own target. -->
<project name="archives">
  <property name="releng" location="${cofail.root}/releng"/>
  <property name="dist" location="${cofail.root}/target/dist"/>

  <macrodef name="notices" description="Adds the notices to a folder, and fails if they leave out one of its bundles">
    <attribute name="dir"/>
    <sequential>
      <local name="unlisted"/>
      <copy file="${releng}/notices/THIRD-PARTY-NOTICES.txt" tofile="${build}/listed-bundles" overwrite="true">
        <filterchain><linecontainsregexp><regexp pattern="^  plugins/"/></linecontainsregexp><trim/></filterchain>
      </copy>
      <pathconvert property="unlisted" setonempty="false" pathsep=", ">
        <fileset dir="@{dir}" includes="plugins/*" excludes="plugins/org.cofail.*" excludesfile="${build}/listed-bundles"/>
      </pathconvert>
      <fail if="unlisted" message="THIRD-PARTY-NOTICES.txt does not cover ${unlisted}"/>
      <copy todir="@{dir}"><fileset dir="${releng}/notices"/></copy>
    </sequential>
  </macrodef>

  <macrodef name="tar-gz">
    <attribute name="dir"/>
    <attribute name="name"/>
    <attribute name="folder"/>
    <attribute name="launcher"/>
    <sequential>
      <tar destfile="${dist}/@{name}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="@{dir}" prefix="@{folder}" excludes="@{launcher}"/>
        <tarfileset dir="@{dir}" prefix="@{folder}" includes="@{launcher}" filemode="755"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="site" unless="cofail.local">
    <notices dir="${build}/repository"/>
    <delete file="${dist}/cofail-site-${version}.zip"/>
    <zip destfile="${dist}/cofail-site-${version}.zip" basedir="${build}/repository"/>
  </target>

  <!-- target/cofail is what ./cofail runs, and what the archives hold. -->
  <target name="cli-folder">
    <property name="cli" location="${build}/cofail"/>
    <pathconvert property="product"><first><dirset dir="${build}/products" includes="**/plugins"/></first></pathconvert>
    <pathconvert property="framework"><fileset dir="${product}" includes="org.eclipse.osgi_*"/><flattenmapper/></pathconvert>
    <delete dir="${cli}"/>
    <copy todir="${cli}"><fileset dir="${product}/.." includes="plugins/** configuration/**" excludes="plugins/${framework}"/></copy>
    <!-- Java checks a signed jar at every start, and leaves it out of its class archive. -->
    <zip destfile="${cli}/plugins/${framework}">
      <zipfileset src="${product}/${framework}" excludes="META-INF/*.SF META-INF/*.RSA"/>
    </zip>
    <mkdir dir="${build}/boot"/>
    <javac srcdir="${releng}/cli/src" destdir="${build}/boot" classpath="${cli}/plugins/${framework}" release="8"
        encoding="UTF-8" debug="true" includeantruntime="false">
      <compilerarg line="-Xlint:all,-options,-classfile,-path -Werror"/>
    </javac>
    <jar destfile="${cli}/lib/boot.jar" basedir="${build}/boot">
      <manifest>
        <attribute name="Main-Class" value="org.cofail.boot.Boot"/>
        <attribute name="Class-Path" value="../plugins/${framework}"/>
      </manifest>
    </jar>
    <copy todir="${cli}"><fileset dir="${releng}/cli/launcher"/></copy>
    <fixcrlf file="${cli}/cofail.cmd" eol="crlf"/>
    <chmod file="${cli}/cofail" perm="755"/>
    <copy todir="${cli}/example"><fileset dir="${cofail.root}/bundles/org.cofail.examples/project" excludes=".*/** .*"/></copy>
    <mkdir dir="${cli}/dropins"/>
  </target>

  <target name="cli" depends="cli-folder" unless="cofail.local">
    <property name="name" value="cofail-cli-${version}"/>
    <notices dir="${cli}"/>
    <copy todir="${cli}/docs"><fileset dir="${cofail.root}/docs"/></copy>
    <tar-gz dir="${cli}" name="${name}" folder="${name}" launcher="cofail"/>
    <zip destfile="${dist}/${name}.zip">
      <zipfileset dir="${cli}" prefix="${name}" excludes="cofail"/>
      <zipfileset dir="${cli}" prefix="${name}" includes="cofail" filemode="755"/>
    </zip>
  </target>

  <macrodef name="workbench-folder">
    <attribute name="dir"/>
    <attribute name="launcher"/>
    <sequential>
      <notices dir="@{dir}"/>
      <copy file="${releng}/workbench/launcher/@{launcher}" todir="@{dir}"/>
      <!-- These name the repositories of the machine that built it. -->
      <delete><fileset dir="@{dir}/p2" includes="**/*.repository.prefs"/></delete>
    </sequential>
  </macrodef>

  <macrodef name="unix-workbench">
    <attribute name="dir"/>
    <attribute name="system"/>
    <sequential>
      <workbench-folder dir="@{dir}" launcher="cofail-workbench"/>
      <tar-gz dir="@{dir}" name="${name}-@{system}" folder="${name}" launcher="cofail-workbench"/>
    </sequential>
  </macrodef>

  <target name="workbench" unless="cofail.local">
    <property name="name" value="cofail-workbench-${version}"/>
    <property name="products" location="${build}/products/org.cofail.workbench.product"/>
    <unix-workbench dir="${products}/linux/gtk/x86_64" system="linux-x86_64"/>
    <!-- Without Eclipse's native launcher, the .app around it would not open. -->
    <unix-workbench dir="${products}/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse" system="macos-aarch64"/>
    <unix-workbench dir="${products}/macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse" system="macos-x86_64"/>
    <workbench-folder dir="${products}/win32/win32/x86_64" launcher="cofail-workbench.cmd"/>
    <fixcrlf file="${products}/win32/win32/x86_64/cofail-workbench.cmd" eol="crlf"/>
    <zip destfile="${dist}/${name}-windows-x86_64.zip">
      <zipfileset dir="${products}/win32/win32/x86_64" prefix="${name}"/>
    </zip>
  </target>
</project>
