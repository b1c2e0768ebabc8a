/** The parts of the scheme that stand for no physics. A test shows that each is needed. */
package panta.sph.stabiliser;
