package panta.sph.core;

/** A part of the scheme that stands for no physics. A test shows that each one is needed. */
public interface Stabiliser {}
