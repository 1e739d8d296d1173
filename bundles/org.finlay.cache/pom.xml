<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.finlay</groupId>
    <artifactId>org.finlay.bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>org.finlay.cache</artifactId>
  <packaging>eclipse-plugin</packaging>
</project>
