/** What a scene says: the tank, its bodies and its heat sources. */
package panta.sph.world;
