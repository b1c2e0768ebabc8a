/**
 * The workbench that Explore, Compare and the lessons share: materials, tanks and plots in step.
 */
package panta.ui.workbench;
