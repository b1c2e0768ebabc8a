/** LaTeX formulas, checked and then typeset. */
package panta.render.formula;
