<?xml version="1.0" encoding="UTF-8"?>
<facelet-taglib xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.0">
  <namespace>cuadrante</namespace>
  <tag>
    <description>A label, the input inside, a hint and its problem.</description>
    <tag-name>field</tag-name>
    <source>field.xhtml</source>
    <attribute><name>target</name></attribute>
    <attribute><name>label</name></attribute>
    <attribute><name>hint</name></attribute>
  </tag>
  <tag>
    <description>A box of information; its kind may be "good", "warning" or "problem".</description>
    <tag-name>notice</tag-name>
    <source>notice.xhtml</source>
    <attribute><name>kind</name></attribute>
    <attribute><name>rendered</name></attribute>
  </tag>
  <tag>
    <description>One headline figure; put several in an element of class "figures".</description>
    <tag-name>figure</tag-name>
    <source>figure.xhtml</source>
    <attribute><name>label</name></attribute>
    <attribute><name>value</name></attribute>
    <attribute><name>note</name></attribute>
  </tag>
  <tag>
    <description>A Sizing in plain words.</description>
    <tag-name>sizing</tag-name>
    <source>sizing.xhtml</source>
    <attribute><name>value</name></attribute>
  </tag>
  <tag>
    <description>A RosterGrid: drivers by dates, a month at a time.</description>
    <tag-name>roster</tag-name>
    <source>roster.xhtml</source>
    <attribute><name>value</name></attribute>
  </tag>
  <tag>
    <description>A RotaGrid: lines by days of the week, with its figures.</description>
    <tag-name>rota</tag-name>
    <source>rota.xhtml</source>
    <attribute><name>value</name></attribute>
    <attribute><name>editing</name></attribute>
  </tag>
  <tag>
    <description>The task lists of a RosterGrid.</description>
    <tag-name>taskLists</tag-name>
    <source>taskLists.xhtml</source>
    <attribute><name>value</name></attribute>
  </tag>
  <tag>
    <description>Who of a RosterGrid is on leave when.</description>
    <tag-name>leaveTaken</tag-name>
    <source>leaveTaken.xhtml</source>
    <attribute><name>value</name></attribute>
  </tag>
  <tag>
    <description>A sortable table of a list of LineFigures, with the names of a RosterGrid.</description>
    <tag-name>lineFigures</tag-name>
    <source>lineFigures.xhtml</source>
    <attribute><name>value</name></attribute>
    <attribute><name>grid</name></attribute>
  </tag>
  <tag>
    <description>
      A list that sorts, filters and pages, in a form of its own. It holds p:column elements, which know each item
      as "row". "skip" is how many rows lie before the page that opens, and "look" is a class of list.css.
      With "searchBy", which says what can be typed, it has a search box, and "sought" is what that holds at first.
    </description>
    <tag-name>list</tag-name>
    <source>list.xhtml</source>
    <attribute><name>id</name></attribute>
    <attribute><name>value</name></attribute>
    <attribute><name>pageSize</name></attribute>
    <attribute><name>skip</name></attribute>
    <attribute><name>lazy</name></attribute>
    <attribute><name>look</name></attribute>
    <attribute><name>searchBy</name></attribute>
    <attribute><name>sought</name></attribute>
  </tag>
  <tag>
    <description>A Verdict in plain words.</description>
    <tag-name>verdict</tag-name>
    <source>verdict.xhtml</source>
    <attribute><name>heading</name></attribute>
    <attribute><name>value</name></attribute>
  </tag>
  <tag>
    <description>The hours of a RosterGrid, as bars around the fair share.</description>
    <tag-name>hours</tag-name>
    <source>hours.xhtml</source>
    <attribute><name>value</name></attribute>
  </tag>
</facelet-taglib>
