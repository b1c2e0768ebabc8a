/**
 * What a practical makes of its tests: fits, landmarks, master curves and a table. Start at {@link
 * Study}.
 */
package panta.lab.study;
