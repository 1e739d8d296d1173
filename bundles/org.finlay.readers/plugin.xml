<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The first that recognises a file reads it. -->
  <extension point="org.finlay.layout.importers">
    <importer id="gerber" name="Gerber" class="org.finlay.readers.board.BuiltInImporters$FromGerber"/>
    <importer id="excellon" name="Excellon" class="org.finlay.readers.board.BuiltInImporters$FromExcellon"/>
    <importer id="dxf" name="DXF" class="org.finlay.readers.board.BuiltInImporters$FromDxf"/>
    <importer id="gds" name="GDSII" class="org.finlay.readers.board.BuiltInImporters$FromGdsii"/>
    <importer id="kicad" name="KiCad board" class="org.finlay.readers.board.BuiltInImporters$FromKicad"/>
    <importer id="ipc2581" name="IPC-2581" class="org.finlay.readers.board.BuiltInImporters$FromIpc2581"/>
  </extension>
</plugin>
