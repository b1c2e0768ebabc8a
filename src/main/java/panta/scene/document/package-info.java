/**
 * A scene file as something to change: its text, the parts that it describes, and the edits that
 * the mouse makes. Start at {@link panta.scene.document.SceneDocument}.
 */
package panta.scene.document;
