/** Hand-ins as data, and their marking against the instructor's own lesson. */
package panta.lesson.homework;
