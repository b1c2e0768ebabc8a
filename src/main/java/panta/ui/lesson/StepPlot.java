package panta.ui.lesson;

import panta.render.chart.Plot;

/** A view of a plot that is the step's own, and not the workbench's. */
interface StepPlot {
  Plot plot();
}
