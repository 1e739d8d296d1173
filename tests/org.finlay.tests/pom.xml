<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.finlay</groupId>
    <artifactId>org.finlay.bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../bundles</relativePath>
  </parent>
  <artifactId>org.finlay.tests</artifactId>
  <packaging>eclipse-plugin</packaging>
  <properties>
    <tests.processes>1</tests.processes>
  </properties>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <forkCount>${tests.processes}</forkCount>
          <argLine>-Djava.awt.headless=true -XX:+UseParallelGC -XX:MaxRAMPercentage=50 --enable-native-access=ALL-UNNAMED</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
