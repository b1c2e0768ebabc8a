/** The Explore screen: one workbench with one tank. */
package panta.ui.explore;
