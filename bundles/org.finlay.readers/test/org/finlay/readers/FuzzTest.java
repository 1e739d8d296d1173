package org.finlay.readers;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.finlay.formats.Layout;
import org.finlay.formats.cad.LayerPairs;
import org.finlay.formats.cad.Placement;
import org.finlay.formats.cad.StackTable;
import org.finlay.formats.cad.TestPoint;
import org.finlay.formats.dxf.DxfReader;
import org.finlay.formats.excellon.ExcellonReader;
import org.finlay.formats.gds.GdsReader;
import org.finlay.formats.geometry.Merging;
import org.finlay.formats.gerber.GerberReader;
import org.finlay.formats.gerber.JobFile;
import org.finlay.formats.ipc2581.Ipc2581Reader;
import org.finlay.formats.kicad.KicadReader;
import org.finlay.model.InputException;
import org.finlay.model.file.InputFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A damaged file gives a result or a message of our own that names it. */
class FuzzTest {
  private static final int ROUNDS = 300;

  /** One changed byte makes an array of 100 000 copies, which is no fault but takes seconds. */
  private static final int MOST_MERGED = 200;

  private static final List<String> SPLINTERS =
      List.of(
          "",
          "-",
          "0",
          "1",
          "7",
          "99999999999",
          "1e308",
          ".",
          ",",
          "*",
          "%",
          "\n",
          "X",
          "$",
          "(",
          "\"",
          ";",
          "\0");

  static Stream<InputFile> samples() {
    return Stream.of(
        InputFile.of(
            "a.gbr",
            """
            %FSLAX33Y33*%%MOMM*%%AMA*$2=$1x(1+.5)*1,1,$2,0,0*4,0,3,0,0,.1,0,0,.1,0,0,30*7,0,0,.4,.3,.1,0*6,0,0,.3,.1,.1,2,.1,.4,0*20,1,.1,0,0,1,1,0*%
            %ADD10A,.2*%%ADD11C,.2X.1*%%ADD12P,.4X5*%%ADD13O,.2X.4*%%ABD14*%D10*X100D03*%AB*%%SRX2Y2I3J3*%D14*%LR30*%%LS.5*%Y500D03*%SR*%
            D11*G75*G03X100Y100J-200D01*D12*G01X900D01*%LPC*%G36*X0Y0D02*X300D01*G74*G03X0Y300I300D01*G01Y0D01*G37*D13*D03*M02*
            """),
        InputFile.of(
            "a.drl",
            "M48\n;FILE_FORMAT=3:3\nMETRIC,LZ\nT1C0.3\n%\nT1\nM25\nX001Y002\nR3X0005\nM01\nM02X01\nM08\nX1.Y1.G85X2.Y2.\nG00X0Y0\nM15\nG02X001Y001A001\nM16\nM30\n"),
        Samples.dxf(
            "0 BLOCK 2 B 10 0 20 0 0 LWPOLYLINE 70 1 10 0 20 0 42 1 40 .1 10 1 20 0 0 ELLIPSE 10 0 20 0 11 1 21 0 40 .5 0 ENDBLK",
            "0 INSERT 2 B 41 2 70 2 44 5 0 SPLINE 71 1 40 0 40 0 40 1 40 1 10 0 20 0 10 1 20 1 0 SPLINE 11 0 21 0 11 1 21 1 11 2 21 0"
                + " 0 HATCH 92 2 10 0 20 0 10 1 20 0 10 0 20 1 92 0 72 2 10 0 20 0 40 1 50 0 51 360 75 0 0 POLYLINE 40 .1 41 .1 0 VERTEX 10 0 20 0 0 VERTEX 10 1 20 0 0 SEQEND"),
        Samples.gds(
            "STRNAME B; BOUNDARY; LAYER 1; XY 0 0 20 0 20 10 0 0; ENDEL; PATH; LAYER 2; PATHTYPE 4; WIDTH 4; BGNEXTN 1; XY 0 0 9 9; ENDEL; ENDSTR;"
                + "STRNAME T; AREF; SNAME B; MAG 2; ANGLE 30; COLROW 2 2; XY 0 0 90 0 0 90; ENDEL; ENDSTR;"),
        InputFile.of(
            "a.kicad_pcb",
"""
(kicad_pcb (version 20171130) (general (thickness 1.6)) (layers (0 F.Cu signal) (31 B.Cu signal)) (net 1 "A")
(setup (pad_to_mask_clearance .1) (stackup (layer F.Cu (type copper) (thickness .035)) (layer d (type core) (thickness 1) (epsilon_r 4)) (layer B.Cu (type copper))))
(module x (at 1 1 30) (fp_text reference R1) (pad 1 thru_hole roundrect (at 0 0) (size 1 2) (drill oval .3 .6 (offset .1 0)) (layers *.Cu *.Mask) (net 1 A))
(pad 2 smd custom (at 2 0) (size 1 1) (primitives (gr_curve (pts (xy 0 0) (xy 1 0) (xy 1 1) (xy 2 1)) (width .1))) (layers F.Cu)) (pad 3 smd trapezoid (at 4 0) (size 1 1) (rect_delta 0 .2) (layers F.Cu F.Mask)))
(gr_arc (start 0 0) (end 1 0) (angle 90) (layer Edge.Cuts)) (arc (start 0 0) (mid 1 1) (end 2 0) (width .2) (layer B.Cu) (net 1)) (gr_rect (start 0 0) (end 1 1) (width .1) (fill yes) (layer F.Cu))
(via (at 3 3) (size .6) (drill .3) (layers F.Cu B.Cu) (remove_unused_layers)) (zone (net 1) (layer B.Cu) (min_thickness .2) (filled_polygon (pts (xy 0 0) (xy 2 0) (xy 2 2)))))
"""),
        InputFile.of(
            "a.xml",
"""
<IPC-2581><DictionaryStandard units="INCH"><EntryStandard id="R"><RectRound width=".1" height=".2" radius=".01"/></EntryStandard></DictionaryStandard>
<CadHeader units="MILLIMETER"/><Layer name="T" layerFunction="SIGNAL"/><Stackup overallThickness="1"><StackupGroup><StackupLayer layerOrGroupRef="T" thickness=".03"/></StackupGroup></Stackup>
<Step><Profile><Polygon><PolyBegin x="0" y="0"/><PolyStepCurve x="2" y="0" centerX="1" centerY="0"/></Polygon></Profile><LayerFeature layerRef="T"><Set net="A">
<Pad><Xform rotation="30" scale="2"/><Location x="1" y="1"/><StandardPrimitiveRef id="R"/></Pad><Hole diameter=".3" x="1" y="1"/><SlotCavity><Oval width="2" height="1"/></SlotCavity>
<Features><Line startX="0" startY="0" endX="1" endY="1"><LineDesc lineWidth=".2" lineEnd="SQUARE"/></Line><Donut outerDiameter="2" innerDiameter="1"/></Features></Set></LayerFeature></Step></IPC-2581>
"""),
        InputFile.of(
            "a.d356",
            "P  UNITS CUST 0\n327OUT              C7    -2          A01X+002165Y+001969X0197Y0236R000S2\n999\n"),
        InputFile.of(
            "a.csv", "Ref,Val,Package,PosX,PosY,Rot,Side\nR4,\"1k\",R_0201,16.9mm,1.1,180,top\n"),
        InputFile.of(
            "a.tsv", "Name\tType\tThickness (um)\tDk\nL1\tCopper\t35\t\nD\tCore\t200\t4.1\n"),
        InputFile.of(
            "a.ldp",
            "LayersSetName=T|DrillFile=b.txt|DrillLayers=gtl,g1,gbl\nLayersSetName=B|DrillFile=b.tx1|DrillLayers=gtl,g1\n"),
        InputFile.of(
            "a.gbrjob",
            "{\"FilesAttributes\":[{\"Path\":\"a\",\"FileFunction\":\"Copper,L1\"}],\"MaterialStackup\":[{\"Type\":\"Copper\",\"Thickness\":0.035}]}"));
  }

  private static void read(Format format, InputFile file) {
    Format.of(file);
    switch (format) {
      case GERBER -> GerberReader.read(file).area();
      case EXCELLON -> ExcellonReader.read(file);
      case DXF -> DxfReader.read(file).layers().forEach(Layout.Layer::area);
      case GDSII ->
          GdsReader.read(file)
              .layers()
              .forEach(layer -> Merging.union(layer.areas().stream().limit(MOST_MERGED).toList()));
      case KICAD -> KicadReader.read(file);
      case IPC_2581 -> Ipc2581Reader.read(file);
      case NETLIST -> TestPoint.read(file);
      case PLACEMENT -> Placement.read(file);
      case STACK_TABLE -> StackTable.read(file);
      case LAYER_PAIRS -> LayerPairs.read(file, List.of("b.gtl", "b.g1", "b.gbl"));
      default -> JobFile.read(file);
    }
  }

  private static String damaged(String text, boolean binary, Random random) {
    int at = random.nextInt(text.length() + 1);
    int end = Math.min(text.length(), at + (binary ? 1 : random.nextInt(3)));
    return switch (random.nextInt(12)) {
      case 0 -> text.substring(0, at);
      case 1 -> text.substring(0, at) + text.substring(random.nextInt(text.length() + 1));
      default ->
          text.substring(0, at)
              + (binary
                  ? Character.toString(random.nextInt(random.nextBoolean() ? 32 : 256))
                  : SPLINTERS.get(random.nextInt(SPLINTERS.size())))
              + text.substring(end);
    };
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aDamagedFileNeverGivesAStackTrace(InputFile sample) {
    Format format = Format.of(sample);
    read(format, sample);
    Random random = new Random(11);
    for (int round = 0; round < ROUNDS; round++) {
      String text = new String(sample.bytes(), StandardCharsets.ISO_8859_1);
      for (int i = random.nextInt(3); i >= 0; i--) {
        text = damaged(text, format == Format.GDSII, random);
      }
      try {
        read(format, new InputFile(sample.name(), text.getBytes(StandardCharsets.ISO_8859_1)));
      } catch (InputException e) {
        // A library's message would start with a capital, or lack the full stop.
        assertTrue(
            e.getMessage().matches("(?s)a\\.\\w+(:\\d+)?: (?![A-Z][a-z]).*\\."), e.getMessage());
      } catch (RuntimeException e) {
        throw new AssertionError(e + " for " + text.replace('\n', '|'), e);
      }
    }
  }
}
