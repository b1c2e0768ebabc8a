package panta.ui.window;

import panta.ui.files.Choosers;

/** The parts of the window that its menus, keys and file handling act on. */
record WindowParts(
    Screens screens,
    Dialogs dialogs,
    MessageBar messages,
    SettingsStore settings,
    Choosers choosers) {}
