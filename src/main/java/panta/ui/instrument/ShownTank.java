package panta.ui.instrument;

import panta.scene.Scene;

/**
 * One of the tanks that instruments read.
 *
 * @param title what sets it apart from the others
 * @param colour of its lines on the plots, as 0xRRGGBB
 */
public record ShownTank(Scene scene, String title, int colour) {}
