/** The main window: its tabs, menus, keys, dialogs and messages, and how it starts and closes. */
package panta.ui.window;
