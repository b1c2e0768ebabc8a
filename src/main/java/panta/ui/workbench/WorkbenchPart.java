package panta.ui.workbench;

import java.util.List;

/** A part of a {@link WorkbenchView} that can be shown or hidden. */
public enum WorkbenchPart {
  SCENE_BAR,
  MATERIAL_PANEL,
  TANK,
  TANK_CONTROLS,
  TRANSPORT,
  /** With these, one kind of plot shows at a time; without, all that are shown stand together. */
  PLOT_TABS,
  CURVES,
  TIME_PLOTS,
  SOLID_PLOTS;

  public static final List<WorkbenchPart> PLOTS = List.of(CURVES, TIME_PLOTS, SOLID_PLOTS);
}
