package org.finlay.readers;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.finlay.model.file.InputFile;
import org.finlay.model.file.PlainText;

/** The kinds of file, told by what they hold: the endings of their names follow no rule. */
public enum Format {
  ZIP("\\APK(\\x03\\x04|\\x05\\x06)"),
  GDSII("\\A\\x00\\x06\\x00\\x02"),
  KICAD("\\A\\s*+\\(\\s*+kicad_pcb\\b"),
  IPC_2581("(?s)\\A\\s*+<.*?(?<=[<:])IPC-2581\\b"),
  DESIGN("(?s)\\A\\s*+<(.*<)?design\\b"),
  JOB("(?s)\\A\\s*+\\{.*\"(GeneralSpecs|FilesAttributes|MaterialStackup)\""),
  DXF("(?im)\\AAutoCAD Binary DXF|^\\h*+0\\s++SECTION\\s++2\\s"),
  GERBER("(?i)[%*]\\s*+FS[LTD]?[AI]?([NG]\\d)*+X\\d\\d|^\\h*+[XYG][-+\\dXYGIJ]*+D0?[123]\\*"),
  EXCELLON(
      "(?i)^\\h*+(M48\\b|(METRIC|INCH)\\h*+(,\\h*+[LT]Z.*)?$|T\\d++([FS]\\d++)*+C[.,\\d]|T\\d++\\s++(G\\d\\d\\s*+)?[XY][-+.\\d])"),
  LAYER_PAIRS("(?i)DrillFile=[^|]*+\\|\\s*+DrillLayers="),
  NETLIST("\\A\\s*+[CP]\\s(?s:.*?)^3[012]7.{25,}X[-+ ]?[ \\d]{1,6}Y"),
  PLACEMENT(
      "(?i)^(?=.{0,400}?\\b(ref|refdes|reference|designator)\\b).{0,400}?\\b(pos ?x|mid ?x|cent(er|re)[- ]?x)\\b"),
  STACK_TABLE(
      "(?i)\\A\\s*+\\{(?=(?s:.*?)\"layers\")(?s:.*?)\"epsilon\"|^(?=.{0,400}?\\b(type|function)\"?[ ]*+([,;\\t]|$)).{0,400}?(?<![^,;\\t\"])\\h*+thickness\\b"),
  OTHER("");

  private static final int LOOKED_AT = 1 << 18;
  private static final Pattern DOCUMENT =
      Pattern.compile("(?i)\\s*+(<\\?xml|<!DOCTYPE|<svg|<html|%PDF-)");
  private final Pattern sign;

  Format(String sign) {
    this.sign = Pattern.compile(sign, Pattern.MULTILINE);
  }

  public static Format of(InputFile file) {
    byte[] start = Arrays.copyOf(file.bytes(), Math.min(LOOKED_AT, file.bytes().length));
    String raw = new String(start, StandardCharsets.ISO_8859_1);
    String text = PlainText.decode(start);
    // A picture's path or a page's text may have lines that look like commands.
    return (DOCUMENT.matcher(text).lookingAt()
            ? Stream.of(IPC_2581, DESIGN, OTHER)
            : Stream.of(values()))
        .filter(format -> format.sign.matcher(format == ZIP || format == GDSII ? raw : text).find())
        .findFirst()
        .orElseThrow();
  }
}
