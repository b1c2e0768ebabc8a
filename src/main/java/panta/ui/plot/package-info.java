/** The live plots, with their handles, particles and read-outs. */
package panta.ui.plot;
