<?xml version="1.0" encoding="UTF-8"?>
<!-- What the build does with the products once Tycho has laid them out. -->
<project name="packages">
  <property name="products" location="target/products/finlay"/>
  <property name="linux" location="${products}/linux/gtk/x86_64"/>
  <property name="windows" location="${products}/win32/win32/x86_64"/>
  <property name="mac" location="${products}/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>

  <target name="class-paths">
    <subant genericantfile="${ant.file.packages}" target="class-path">
      <dirset dir="${products}" includes="*/*/*/plugins,*/*/*/*.app/Contents/Eclipse/plugins"/>
    </subant>
  </target>

  <!-- Runs in a plugins folder. finlay.jar only names the jars that a plain Java program needs. -->
  <target name="class-path">
    <manifestclasspath property="jars" jarfile="../finlay.jar">
      <classpath>
        <fileset dir="." includes="*.jar,*/lib/*.jar"
            excludes="org.finlay.ui*,*.gef_*,*.draw2d_*,org.eclipse.ui*,org.eclipse.e4.*,org.eclipse.swt*,org.eclipse.jface*"/>
      </classpath>
    </manifestclasspath>
    <jar destfile="../finlay.jar">
      <manifest><attribute name="Class-Path" value="${jars}"/></manifest>
    </jar>
  </target>

  <patternset id="shipped"
      excludes="finlay,finlay.cmd,p2/,artifacts.xml,configuration/org.eclipse.update/,examples/**/target/,examples/results/,examples/*.results/,python/**/__pycache__/"/>

  <target name="archives">
    <property name="name" value="finlay-${unqualifiedVersion}"/>
    <mkdir dir="${dist}"/>
    <tar destfile="${dist}/${name}-linux-x86_64.tar.gz" compression="gzip" longfile="posix">
      <tarfileset dir="${linux}" prefix="${name}"><patternset refid="shipped"/></tarfileset>
      <tarfileset file="${linux}/finlay" prefix="${name}" filemode="755"/>
      <tarfileset file="${icon}" prefix="${name}"/>
    </tar>
    <zip destfile="${dist}/${name}-windows-x86_64.zip">
      <zipfileset dir="${windows}" prefix="${name}"><patternset refid="shipped"/></zipfileset>
      <zipfileset file="${windows}/finlay.cmd" prefix="${name}"/>
      <zipfileset file="icons/finlay.ico" prefix="${name}"/>
    </zip>
    <copy file="macos/Info.plist" todir="target">
      <filterset><filter token="version" value="${unqualifiedVersion}"/></filterset>
    </copy>
    <tar destfile="${dist}/${name}-macos-aarch64.tar.gz" compression="gzip" longfile="posix">
      <tarfileset dir="${mac}" prefix="Finlay.app/Contents/Eclipse"><patternset refid="shipped"/></tarfileset>
      <tarfileset file="${mac}/finlay" prefix="Finlay.app/Contents/Eclipse" filemode="755"/>
      <tarfileset file="macos/finlay" prefix="Finlay.app/Contents/MacOS" filemode="755"/>
      <tarfileset file="icons/finlay.icns" prefix="Finlay.app/Contents/Resources"/>
      <tarfileset file="target/Info.plist" prefix="Finlay.app/Contents"/>
    </tar>
  </target>
</project>
