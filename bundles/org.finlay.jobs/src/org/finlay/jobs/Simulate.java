package org.finlay.jobs;

import java.util.Locale;
import java.util.Optional;
import org.finlay.model.DesignException;
import org.finlay.model.Frequencies;
import org.finlay.model.Place;
import org.finlay.model.Problem;
import org.finlay.model.design.Accuracy;
import org.finlay.model.design.Design;
import org.finlay.model.expression.Scope;
import org.finlay.network.Network;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;

/** A whole solve for a script. What it leaves out is as the design's set-up has it. */
record Simulate(
    Design design,
    @ScriptJob.Omissible String frequencies,
    @ScriptJob.Omissible String accuracy,
    @ScriptJob.Omissible String setup,
    @ScriptJob.Omissible String renormalize)
    implements ScriptJob<NetworkArrays> {
  @Override
  public NetworkArrays run(Workspace workspace, Progress progress) {
    try (Simulation simulation = new Simulation(design, options(), progress)) {
      Network network = simulation.solve();
      return NetworkArrays.of(
          simulation.record().result(network),
          simulation.warnings().stream().map(Problem::toString).toList());
    }
  }

  private Options options() {
    Scope scope = new Scope(design);
    Options usual = Options.defaults();
    return new Options(
        setup,
        frequencies == null
            ? null
            : Frequencies.parse(scope, new Place(0, "frequencies"), frequencies),
        accuracy == null ? null : chosenAccuracy(),
        null,
        false,
        renormalize == null
            ? null
            : scope.field(new Place(0, "renormalize"), "impedance", renormalize).positive().ohms(),
        usual.threads(),
        usual.memoryBytes());
  }

  private Accuracy chosenAccuracy() {
    return Optional.ofNullable(Accuracy.get(accuracy.toLowerCase(Locale.ROOT)))
        .orElseThrow(
            () ->
                new DesignException(
                    Place.DESIGN, "accuracy \"" + accuracy + "\" must be draft, normal or fine."));
  }
}
