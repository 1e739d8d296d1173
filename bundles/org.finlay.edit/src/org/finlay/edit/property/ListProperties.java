package org.finlay.edit.property;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.edit.Attributes;
import org.finlay.edit.Lengths;
import org.finlay.edit.Meaning;
import org.finlay.edit.Roles;
import org.finlay.model.DesignException;
import org.finlay.model.Links;
import org.finlay.model.Numbers;
import org.finlay.model.design.BackDrill;
import org.finlay.model.design.Cover;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.DesignPackage;
import org.finlay.model.design.Dielectric;
import org.finlay.model.design.Element;
import org.finlay.model.design.Notch;
import org.finlay.model.design.Pad;
import org.finlay.model.design.Padstack;
import org.finlay.model.design.Part;
import org.finlay.model.design.PartValue;
import org.finlay.model.design.Row;
import org.finlay.model.design.Shield;
import org.finlay.model.design.Side;
import org.finlay.model.design.State;
import org.finlay.model.expression.Scope;

/**
 * The short lists that an element holds, such as a part's states. Each has a count to pick, and
 * then its members' attributes.
 */
record ListProperties(Design design, Properties properties) {
  private static final DesignFactory FACTORY = DesignFactory.eINSTANCE;
  private static final int MOST = 12;

  List<Property> of(Element element) {
    List<Property> all = new ArrayList<>();
    if (element instanceof Dielectric laminate) {
      all.addAll(
          list(
              "Rows",
              "Row",
              "Its values at further frequencies",
              MOST,
              laminate.getRows(),
              () -> row(laminate),
              () -> {}));
    } else if (element instanceof Padstack via) {
      all.addAll(
          list(
              "Back-drills",
              "Back-drill",
              "Each takes away an unused end of the via",
              2,
              via.getBackDrills(),
              () -> backDrill(via),
              () -> {}));
    } else if (element instanceof Shield can) {
      all.addAll(
          list(
              "Notches",
              "Notch",
              "Openings at the foot of its walls",
              MOST,
              can.getNotches(),
              () -> notch(can),
              () -> {}));
    } else if (element instanceof Part part) {
      all.addAll(
          list(
              "Pads",
              "Pad",
              "0: the two of its size",
              MOST,
              part.getPads(),
              () -> pad(part),
              () -> {}));
      all.addAll(
          list(
              "States",
              "State",
              "The values of a switch, one of which its state picks",
              MOST,
              part.getStates(),
              () -> state(part),
              () -> {
                move(part.getStates().get(0), part);
                part.setState(null);
              }));
    }
    return all;
  }

  /** The last task runs before the only member goes. */
  private <T extends Element> List<Property> list(
      String title,
      String each,
      String help,
      int most,
      List<T> members,
      Supplier<T> next,
      Runnable emptying) {
    List<Property> all = new ArrayList<>();
    all.add(
        new Property(
            title,
            help,
            Meaning.WORD,
            IntStream.rangeClosed(0, Math.max(most, members.size()))
                .mapToObj(Integer::toString)
                .toList(),
            () -> Integer.toString(members.size()),
            text -> {
              int count = Integer.parseInt(text);
              while (members.size() < count) {
                members.add(next.get());
              }
              if (count == 0 && !members.isEmpty()) {
                emptying.run();
              }
              members.subList(count, members.size()).clear();
            }));
    for (int i = 0; i < Math.min(MOST, members.size()); i++) {
      all.addAll(properties.ofMember(members.get(i), each + " " + (i + 1)));
    }
    return all;
  }

  /** The last values, at twice their frequency. */
  private Row row(Dielectric laminate) {
    if (laminate.getFrequency() == null) {
      throw new DesignException(
          laminate, "first give it the frequency at which its own values hold.");
    }
    Element last =
        laminate.getRows().isEmpty()
            ? laminate
            : laminate.getRows().get(laminate.getRows().size() - 1);
    Row row = FACTORY.createRow();
    row.setFrequency(
        Numbers.frequency(
            2
                * new Scope(design, fault -> {})
                    .field(last, "frequency", Attributes.get(last, "frequency"))
                    .hertz()));
    row.setPermittivity(Attributes.get(last, "permittivity"));
    row.setLossTangent(Attributes.get(last, "lossTangent"));
    return row;
  }

  /** From below if it is open, and then from above, to the nearest inner layer. */
  private BackDrill backDrill(Padstack via) {
    List<String> coppers = Roles.coppers(design);
    if (coppers.size() < 3) {
      throw new DesignException(via, "a back-drill needs an inner layer to stop short of.");
    }
    boolean above =
        design.getStack().getBelow() == Cover.METAL
            || via.getBackDrills().stream().anyMatch(other -> other.getSide() == Side.BELOW);
    BackDrill drill = FACTORY.createBackDrill();
    drill.setSide(above ? Side.ABOVE : Side.BELOW);
    drill.setTo(Links.copper(design, coppers.get(above ? 1 : coppers.size() - 2)));
    drill.setDiameter(via.getDrill() + " + 0.2 mm");
    return drill;
  }

  /** In the middle of each wall in turn. */
  private Notch notch(Shield can) {
    Lengths lengths = new Lengths(design);
    int wall = can.getNotches().size() % 4;
    Notch notch = FACTORY.createNotch();
    Attributes.set(
        notch,
        wall < 2 ? "x" : "y",
        lengths.text((wall % 2 - 0.5) * lengths.of(can, wall < 2 ? "width" : "height")));
    notch.setWidth(lengths.text(Math.min(lengths.of(can, "width"), lengths.of(can, "height")) / 3));
    notch.setHeight(lengths.text(lengths.of(can, "depth") / 2));
    return notch;
  }

  /** In two columns, row under row. */
  private Pad pad(Part part) {
    Lengths lengths = new Lengths(design);
    int index = part.getPads().size();
    Pad pad = FACTORY.createPad();
    pad.setX(lengths.text(index % 2 - 0.5));
    pad.setY(lengths.text(-(index / 2)));
    pad.setWidth(lengths.text(0.5));
    pad.setHeight(lengths.text(0.5));
    return pad;
  }

  /** The first takes over the part's own value, and each further one starts as the last. */
  private static State state(Part part) {
    if (!part.getStates().isEmpty()) {
      return EcoreUtil.copy(part.getStates().get(part.getStates().size() - 1));
    }
    State state = FACTORY.createState();
    move(part, state);
    part.setState("1");
    return state;
  }

  private static void move(PartValue from, PartValue to) {
    for (EAttribute attribute : DesignPackage.Literals.PART_VALUE.getEAttributes()) {
      Attributes.set(to, attribute.getName(), Attributes.get(from, attribute.getName()));
      Attributes.set(from, attribute.getName(), null);
    }
  }
}
