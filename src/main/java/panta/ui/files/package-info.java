/** What the window reads and writes: documents of every kind, setups, and the file dialogs. */
package panta.ui.files;
