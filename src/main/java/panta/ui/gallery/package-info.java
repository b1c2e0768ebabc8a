/** The gallery of built-in scenes. */
package panta.ui.gallery;
