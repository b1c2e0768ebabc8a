/** Frames, curves and formulas as pictures, with no window. */
package panta.render;
