/** Plots: what they show, and how they are drawn and saved. */
package panta.render.chart;
