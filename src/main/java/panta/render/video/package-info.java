/** Films of the tank, as MP4 or GIF. */
package panta.render.video;
