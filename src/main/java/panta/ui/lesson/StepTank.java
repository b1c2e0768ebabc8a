package panta.ui.lesson;

import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import panta.lesson.Cause;
import panta.lesson.StepSetup;
import panta.rheology.Material;

/** What a step's model needs of the workbench. */
interface StepTank {
  /** The material that the learner's controls change. */
  ObjectProperty<Material> material();

  /** The values that the learner has given the scene's parameters, in SI. */
  Map<String, Double> settings();

  /** Sets the learner's controls as a setup has them. */
  void take(StepSetup values);

  /** Runs a cause's experiment beside its control. */
  void runControl(Cause cause);

  /** The cause whose control is in the tanks, if any. */
  ReadOnlyObjectProperty<Optional<Cause>> controlProperty();

  /** Brings back the step's own setup, as the learner had it. */
  void leaveControl();

  /** Plays to where the step pauses, and tells the step's model when it is there. */
  void run();
}
