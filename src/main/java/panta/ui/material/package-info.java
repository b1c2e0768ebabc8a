/** The controls of a material: its library, its model and its sliders. */
package panta.ui.material;
