/** Limits of floating point that several algorithms share. */

/** A few units in a number's last place, as a share of it: a smaller change may be no change at all. */
export const LAST_PLACES = 1e-15;
/** A count that arithmetic has left this near to a whole number is that number. */
export const NEARLY_WHOLE = 1e-9;
/** A smaller number is losing digits to underflow, and its reciprocal is near to overflow. */
export const TINY = 1e-300;
