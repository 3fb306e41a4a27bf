<?xml version="1.0" encoding="UTF-8"?>
<arquillian xmlns="http://jboss.org/schema/arquillian">
  <defaultProtocol type="Servlet 5.0"/>
  <container qualifier="wildfly" default="true">
    <configuration>
      <property name="jbossHome">${jboss.home}</property>
      <!-- The server lives for minutes: the optimising compiler would cost more than it saves. -->
      <property name="javaVmArguments">-Xms1g -Xmx2g -XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=240m -XX:+UseSerialGC -Djboss.management.http.port=${cuadrante.managementPort:19990}</property>
      <property name="managementPort">${cuadrante.managementPort:19990}</property>
      <property name="startupTimeoutInSeconds">180</property>
      <property name="allowConnectingToRunningServer">${cuadrante.runningServer:false}</property>
    </configuration>
  </container>
</arquillian>
