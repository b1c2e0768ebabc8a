/** The Build screen, on which a scene is drawn with the mouse, tried out and saved. */
package panta.ui.editor;
