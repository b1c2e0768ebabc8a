/** JavaFX: the window, a package for each screen, and the parts that screens share. */
package panta.ui;
