/** Elastic and plastic solids, over the bonds of their rest shape. */
package panta.sph.solid;
