/** A lesson's Markdown, reduced to plain data: styled text, formulas, tables and pictures. */
package panta.lesson.prose;
