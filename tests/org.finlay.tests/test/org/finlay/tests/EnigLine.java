package org.finlay.tests;

import java.util.stream.Stream;
import org.finlay.model.design.Design;
import org.finlay.model.expression.Scope;

/** Ziad Hatab's microstrip on Astra MT77, with the values that he gives for it. */
final class EnigLine {
  private EnigLine() {}

  static String text(boolean plated) {
    return """
        <variable name='er' value='2.91'/><variable name='tand' value='0.0017'/><variable name='rq' value='1 um'/>
        <dielectric name='core' permittivity='er' lossTangent='tand'/>
        <conductor name='foil' conductivity='5.8e7' roughness='0.05 um' bondedRoughness='rq' roughnessModel='gradient'/>
        <stack><copper name='Top' thickness='0.02' material='foil'/><substrate name='Core' thickness='0.127' material='core'/>
        <copper name='Ground' thickness='0.02' plane='true' material='foil'/>%s</stack><outline width='1' height='2.4'/>
        <rectangle layer='Top' width='1' height='0.284'/><wavePort x='-0.5' layer='Top'/><wavePort x='0.5' layer='Top'/>
        """
        .formatted(
            plated
                ? "<plating material='nickel' thickness='5.2 um'/><plating material='gold' thickness='0.05 um'/>"
                : "");
  }

  static Design design(boolean plated, String... assignments) {
    Design design = Designs.of(text(plated));
    Stream.of(assignments)
        .forEach(one -> Scope.assign(design, one.split("=")[0], one.split("=")[1]));
    return design;
  }
}
