package org.finlay.edit;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finlay.edit.property.Properties;
import org.finlay.edit.property.Property;
import org.finlay.model.Traversal;
import org.finlay.model.design.Design;
import org.finlay.model.design.Element;
import org.finlay.model.design.Group;
import org.finlay.model.design.Item;
import org.finlay.model.expression.Rewriting;
import org.finlay.model.expression.Scope;
import org.locationtech.jts.geom.Coordinate;

/** Seeded designs with groups, arrays, copies and connections in each other, and edits to them. */
final class RandomDesign {
  private static final int DEEPEST = 3;
  private final Random random;
  private int names;

  RandomDesign(long seed) {
    random = new Random(seed);
  }

  Design design() {
    return Sample.parse(
        """
        <design format='2'>
          <variable name='a' value='0.4'/><variable name='b' value='2*a + 0.1'/>
          <stack>
            <copper name='Top' thickness='18 um'/>
            <substrate name='Upper' thickness='0.2' material='RO3003'/>
            <copper name='Mid' thickness='18 um' plane='true' net='GND'/>
            <substrate name='Lower' thickness='a' material='RO3003'/>
            <copper name='Bottom' thickness='18 um' plane='true'/>
            <mask name='Mask' side='above'/><legend name='Ink' side='above'/>
            <padstack name='v' drill='0.2' pad='a + 0.1' antipad='2*b'><land layer='Bottom' antipad='0'/></padstack>
          </stack>
          <outline margin='1'/>
          %s
          <component name='feed' type='finlay.microstrip-bend'><layerRole name='line' layer='Top'/><layerRole name='ground' layer='Mid'/></component>
          <wavePort to='feed' toPin='1'/>
        </design>
        """
            .formatted(items(14, 0)));
  }

  /** Makes one edit, which may be refused. */
  void edit(Design design) {
    Item item = pick(Traversal.all(design, Item.class));
    List<Item> some = Stream.of(item, pick(Traversal.items(item.eContainer()))).distinct().toList();
    switch (random.nextInt(14)) {
      case 0 -> Scope.assign(design, "a", number(0.3, 0.6));
      case 1 -> Attributes.set(pick(design.getStack().getLayers()), "thickness", number(0.01, 0.3));
      case 2 -> set(design, design.getStack().getPadstacks().get(0));
      case 3 -> new Arranging(design).move(some, random.nextDouble(), random.nextDouble());
      case 4 -> new Arranging(design).rotate(some, new Coordinate(1, 0));
      case 5 -> new Arranging(design).mirror(some, random.nextBoolean(), new Coordinate(1, 0));
      case 6 -> Grouping.group(design, some);
      case 7 -> Grouping.array(design, some, 2);
      case 8 ->
          Traversal.all(design, Group.class).stream()
              .findFirst()
              .ifPresent(group -> Grouping.ungroup(design, group));
      case 9 -> References.remove(design, List.of(item));
      case 10 -> Clipping.paste(design, Clipping.copy(design, some), "Top");
      case 11 -> References.setName(design, item, name());
      case 12 -> Connecting.disconnect(design, some);
      default -> set(design, item);
    }
  }

  private void set(Design design, Element element) {
    Properties properties = new Properties(design);
    List<Property> lengths =
        Stream.concat(
                properties.of(element).stream(),
                properties.corners(element).stream().flatMap(corner -> corner.values().stream()))
            .filter(property -> property.meaning().isLength())
            .toList();
    if (!lengths.isEmpty()) {
      pick(lengths).set(size());
    }
  }

  private String items(int count, int depth) {
    return Stream.generate(() -> item(depth)).limit(count).collect(Collectors.joining("\n"));
  }

  private String item(int depth) {
    String at = " x='%s' y='%s'".formatted(number(-6, 6), number(-6, 6));
    String pose =
        at
            + " rotation='%s' mirror='%s'"
                .formatted(pick(List.of("0", "90", "-180", "33")), random.nextBoolean());
    String paint =
        " layer='%s' effect='%s'"
            .formatted(
                pick(List.of("Top", "Top", "Mid", "Mask", "Ink")),
                pick(List.of("auto", "add", "clear")));
    return switch (random.nextInt(depth < DEEPEST ? 11 : 7)) {
      case 0, 1 -> "<rectangle%s%s width='%s' height='%s'/>".formatted(at, paint, size(), size());
      case 2 -> "<!-- round --><circle%s%s diameter='%s'/>".formatted(at, paint, size());
      case 3 ->
          "<path%s width='a'><point%s arc='60'/><point x='7' y='b'/></path>".formatted(paint, at);
      case 4 ->
          "<via%s padstack='v' net='%s'/>".formatted(at, pick(List.of("GND", "S#", "a &amp; b")));
      case 5 ->
          random.nextBoolean()
              ? "<text%s layer='Ink' text='T1' size='%s'/>".formatted(pose, size())
              : "<cutout%s width='a' height='b'/>".formatted(at);
      case 6 -> chain(pose);
      case 7 -> "<group%s>%s</group>".formatted(pose, items(3, depth + 1));
      case 8 -> "<array%s columns='2' pitch='3*b'>%s</array>".formatted(pose, items(2, depth + 1));
      case 9 ->
          "<circularArray%s count='3'>%s</circularArray>".formatted(pose, items(1, depth + 1));
      default ->
          "<copy of='%s'%s/><group name='%1$s'>%s</group>"
              .formatted(name(), pose, items(2, depth + 1));
    };
  }

  /** A bend, and a line that it places. */
  private String chain(String pose) {
    String common =
        "<parameter name='w' value='a'/><layerRole name='line' layer='Top'/><layerRole name='ground' layer='Mid'/>";
    return ("<component type='finlay.microstrip'><connection pin='1' to='%1$s' toPin='2'/>%3$s<point x='0' y='0'/><point x='b' y='0'/></component>"
            + "<component name='%1$s' type='finlay.microstrip-bend'%2$s>%3$s<pinNet pin='1' net='RF'/></component>")
        .formatted(name(), pose, common);
  }

  private String size() {
    return pick(List.of("a", "b", "2*b", number(0.2, 3)));
  }

  private String name() {
    return "n" + ++names;
  }

  private String number(double least, double most) {
    return Rewriting.literal(Math.rint(random.nextDouble(least, most) * 100) / 100);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
