package org.finlay.rules;

import org.finlay.layout.artwork.Connectivity;

/**
 * The classes that this bundle's plugin.xml names. Unlike a plug-in's rule, they share the board's
 * indices, and can name the item at fault.
 */
public final class BuiltInChecks {
  private BuiltInChecks() {}

  /** Reports the violations of one rule or several to the inspection. */
  interface Check {
    void run(Inspection board, Nets nets);
  }

  /** Every rule with a limit, and overlapping holes. Copper and holes share some of those rules. */
  public static final class Sizes implements Check {
    @Override
    public void run(Inspection board, Nets nets) {
      board.foils().forEach(foil -> new Narrows(board, foil, nets).check());
      new HoleRules(board).check();
    }
  }

  /** Gaps in fences of vias. */
  public static final class Fences implements Check {
    @Override
    public void run(Inspection board, Nets nets) {
      new FenceLeaks(board).check();
    }
  }

  /** Copper that nothing holds at a voltage. */
  public static final class Islands implements Check {
    @Override
    public void run(Inspection board, Nets nets) {
      new FloatingCopper(board, nets).check();
    }
  }

  /** Ports and parts that miss their copper. */
  public static final class Ports implements Check {
    @Override
    public void run(Inspection board, Nets nets) {
      new LoosePorts(board).check();
    }
  }

  /** What lies where a component wants nothing. */
  public static final class KeptOut implements Check {
    @Override
    public void run(Inspection board, Nets nets) {
      KeepOuts.check(board);
    }
  }

  /** Nets that are in pieces, and nets that copper joins to each other. */
  public static final class Connections implements Check {
    @Override
    public void run(Inspection board, Nets nets) {
      board.connectivity().opens().forEach(fault -> report(board, Rule.NET_OPEN, fault));
      board.connectivity().shorts().forEach(fault -> report(board, Rule.NET_SHORT, fault));
    }

    private static void report(Inspection board, Rule rule, Connectivity.Fault fault) {
      board.report(rule, fault.copper(), fault.at(), fault.source(), fault.message());
    }
  }
}
