/**
 * Arithmetic that users type: one scanner and one grammar, which serve typed flow models, scenes'
 * parameters and lessons' claims. An expression is data, and can run no code.
 */
package panta.text.expression;
