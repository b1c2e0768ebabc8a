package panta.ui.workbench;

import java.util.List;

/** A part of a {@link WorkbenchView} that can be shown or hidden. */
public enum WorkbenchPart {
  SCENE_BAR,
  MATERIAL_PANEL,
  TANK,
  TANK_CONTROLS,
  /** The tray of instruments. Those in the tank stay on show without it. */
  TOOLBOX,
  TRANSPORT,
  /** With these, one kind of plot shows at a time; without, all that are shown stand together. */
  PLOT_TABS,
  CURVES,
  TIME_PLOTS,
  /** Along the profile lines. */
  PROFILES,
  SOLID_PLOTS,
  ELASTIC_PLOTS;

  public static final List<WorkbenchPart> PLOTS =
      List.of(CURVES, ELASTIC_PLOTS, TIME_PLOTS, PROFILES, SOLID_PLOTS);
}
