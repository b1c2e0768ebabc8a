package panta.lab;

/**
 * One reading of a test. {@link TestKind} says what its numbers are; z is 0 where it has no use.
 *
 * @param line where its file has it, counted from 1; 0 if it comes from no file
 */
public record Datum(double x, double y, double z, int line) {}
