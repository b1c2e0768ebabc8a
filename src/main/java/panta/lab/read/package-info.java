/**
 * Finds flow curves and other tests in rheometer exports and plain tables. Start at {@link
 * DataFile}.
 *
 * <p>No class knows one maker's format. A file becomes sheets of cells, a sheet becomes tables, a
 * table's headings name its columns, and its rows fall into steps, each of which may be a test.
 */
package panta.lab.read;
