<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the Maven repository from which plugin authors and embedders get Curvecast's libraries. -->
<project default="repository" xmlns:unless="ant:unless">
  <macrodef name="pom">
    <attribute name="name"/>
    <attribute name="from"/>
    <sequential>
      <copy file="${root}/@{from}/pom.xml"
            tofile="${repository}/org/curvecast/@{name}/${version}/@{name}-${version}.pom"/>
    </sequential>
  </macrodef>

  <macrodef name="library">
    <attribute name="name"/>
    <attribute name="from"/>
    <sequential>
      <pom name="@{name}" from="@{from}"/>
      <copy file="${root}/@{from}/target/@{name}-${version}.jar"
            todir="${repository}/org/curvecast/@{name}/${version}"/>
      <!-- A build that skips these would otherwise ship the ones of an earlier build. -->
      <copy todir="${repository}/org/curvecast/@{name}/${version}" unless:true="${jars.only}">
        <fileset dir="${root}/@{from}/target" includes="*-${version}-sources.jar,*-${version}-javadoc.jar"/>
      </copy>
    </sequential>
  </macrodef>

  <target name="repository">
    <pom name="curvecast-parent" from="."/>
    <pom name="curvecast-runtime" from="runtime"/>
    <library name="curvecast" from="runtime/library"/>
    <library name="curvecast-api" from="api"/>
    <library name="curvecast-registry" from="registry"/>
    <library name="curvecast-data" from="runtime/data"/>
    <library name="curvecast-engine" from="runtime/engine"/>
    <library name="curvecast-report" from="runtime/report"/>
    <library name="curvecast-numerics" from="plugins/support/numerics"/>
    <library name="curvecast-contracts" from="plugins/support/contracts"/>
    <library name="curvecast-testkit" from="plugins/support/testkit"/>

    <!-- The built-in plugins, for an application to depend on. A second copy of lstm would double the archive. -->
    <pom name="curvecast-plugins" from="plugins"/>
    <copy todir="${repository}/org/curvecast">
      <fileset dir="${root}/plugins" includes="*/pom.xml,*/target/curvecast-*-${version}.jar" excludes="lstm/**"/>
      <firstmatchmapper>
        <regexpmapper handledirsep="true" from="^([^/]+)/pom\.xml$$" to="curvecast-\1/${version}/curvecast-\1-${version}.pom"/>
        <regexpmapper handledirsep="true" from="^([^/]+)/target/(.*)$$" to="curvecast-\1/${version}/\2"/>
      </firstmatchmapper>
    </copy>

    <!-- Maven 3.8 verifies SHA-1 alone. -->
    <fileset id="artifacts" dir="${repository}" includes="**/*.jar,**/*.pom"/>
    <checksum algorithm="SHA-1" fileext=".sha1"><fileset refid="artifacts"/></checksum>
    <checksum algorithm="SHA-256" fileext=".sha256"><fileset refid="artifacts"/></checksum>
  </target>
</project>
