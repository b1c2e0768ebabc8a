package panta.ui.lesson;

import javafx.beans.property.ObjectProperty;
import panta.rheology.Material;

/** What a step's model needs of the workbench. */
interface StepTank {
  /** The material that the learner's controls change. */
  ObjectProperty<Material> material();

  /** Plays to where the step pauses, and tells the step's model when it is there. */
  void run();
}
