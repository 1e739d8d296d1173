package org.finlay.edit.property;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.finlay.edit.Attributes;
import org.finlay.edit.Meaning;
import org.finlay.edit.Roles;
import org.finlay.model.Traversal;
import org.finlay.model.design.Component;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Land;
import org.finlay.model.design.Padstack;
import org.finlay.model.design.PinNet;

/**
 * Properties that are kept in a part of their element, which exists only while it says something.
 */
final class PartProperties {
  private static final int MOST_PINS = 32;

  private PartProperties() {}

  /** The net at each of a component's pins. */
  static List<Property> nets(Component component, List<String> pins) {
    return Stream.concat(
            pins.stream().limit(MOST_PINS), component.getNets().stream().map(PinNet::getPin))
        .distinct()
        .map(
            pin -> {
              Supplier<Optional<PinNet>> own =
                  () ->
                      component.getNets().stream()
                          .filter(net -> net.getPin().equals(pin))
                          .findFirst();
              return new Property(
                  "Net at pin " + pin,
                  Captions.help(component, "net"),
                  Meaning.TEXT,
                  List.of(),
                  () -> own.get().map(PinNet::getNet).orElse(""),
                  text -> {
                    PinNet net = own.get().orElseGet(DesignFactory.eINSTANCE::createPinNet);
                    if (text.isEmpty()) {
                      component.getNets().remove(net);
                    } else {
                      Attributes.set(net, "pin", pin);
                      component.getNets().add(net);
                      new Properties(Traversal.design(component).orElseThrow())
                          .of(net, "net")
                          .set(text);
                    }
                  });
            })
        .toList();
  }

  /** A padstack's own pad and antipad on each copper. */
  static List<Property> lands(Design design, Padstack padstack) {
    return Roles.coppers(design).stream()
        .flatMap(
            layer -> Stream.of("pad", "antipad").map(name -> land(design, padstack, layer, name)))
        .toList();
  }

  private static Property land(Design design, Padstack padstack, String layer, String name) {
    Supplier<Optional<Land>> own =
        () ->
            padstack.getLands().stream()
                .filter(land -> land.getLayer().getName().equals(layer))
                .findFirst();
    return new Property(
        Captions.label(name) + " on " + layer,
        "Its diameter on this layer alone. 0: none. Empty: as usual",
        Meaning.SIZE_OR_ZERO,
        List.of(),
        () -> own.get().map(land -> Attributes.get(land, name)).orElse(""),
        text -> {
          Land land = own.get().orElseGet(DesignFactory.eINSTANCE::createLand);
          padstack.getLands().add(land);
          Attributes.set(land, "layer", layer);
          new Properties(design).of(land, name).set(text);
          if (land.getPad() == null && land.getAntipad() == null) {
            padstack.getLands().remove(land);
          }
        });
  }
}
