<?xml version="1.0" encoding="UTF-8"?>
<!-- `mvn verify` scores the models, and fails if one is unsafe. It needs Maven 3.9, Java 21 and Haigh's update site. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>gearbox</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <properties>
    <haigh.site>${project.baseUri}../../releng/org.haigh.site/target/repository</haigh.site>
    <!-- Try -Dstudy=bracket/bracket.haigh.yaml, which fails. -->
    <study>shaft/shaft.haigh.yaml</study>
    <models>${project.basedir}/..</models>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-eclipse-plugin</artifactId>
        <version>5.0.1</version>
        <executions>
          <execution>
            <id>fatigue</id>
            <phase>verify</phase>
            <goals>
              <goal>eclipse-run</goal>
            </goals>
            <configuration>
              <repositories>
                <repository>
                  <id>haigh</id>
                  <layout>p2</layout>
                  <url>${haigh.site}</url>
                </repository>
              </repositories>
              <dependencies>
                <dependency>
                  <artifactId>org.haigh.cli.feature</artifactId>
                  <type>eclipse-feature</type>
                </dependency>
              </dependencies>
              <executionEnvironment>JavaSE-21</executionEnvironment>
              <jvmArgs>
                <arg>-XX:MaxRAMPercentage=75</arg>
                <!-- Optional: they make compressed .vtu files and load histories faster. -->
                <arg>--enable-native-access=ALL-UNNAMED</arg>
                <arg>--add-modules=jdk.incubator.vector</arg>
              </jvmArgs>
              <applicationArgs>
                <arg>-application</arg>
                <arg>org.haigh.cli.application</arg>
                <arg>assess</arg>
                <arg>${models}/${study}</arg>
                <arg>${models}/plate/plate.haigh.yaml</arg>
                <arg>--out</arg>
                <arg>${project.build.directory}/haigh</arg>
                <arg>--junit-dir</arg>
                <arg>${project.build.directory}/surefire-reports</arg>
              </applicationArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
