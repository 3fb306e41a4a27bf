<?xml version="1.0" encoding="UTF-8"?>
<faces-config xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.0">
  <application>
    <el-resolver>org.cuadrante.web.support.RecordProperties</el-resolver>
    <message-bundle>messages.faces</message-bundle>
    <locale-config>
      <default-locale>en_GB</default-locale>
      <supported-locale>es_ES</supported-locale>
    </locale-config>
  </application>
  <lifecycle>
    <phase-listener>org.cuadrante.web.support.CarriedMessages</phase-listener>
  </lifecycle>
  <factory>
    <exception-handler-factory>org.cuadrante.web.support.PlainErrors</exception-handler-factory>
  </factory>
</faces-config>
