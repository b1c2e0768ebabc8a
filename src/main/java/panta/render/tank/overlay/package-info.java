/** What is written over a picture of the tank: captions, name tags and the legend. */
package panta.render.tank.overlay;
