// Univer shows a number that is too long for its column as 3.409E+00. This webpack loader has it drop decimals
// instead, as Excel does, at the sizes where that leaves enough digits. Only the drawing changes.
const CHOICE = /const pattern = (?=decimalPlaces === 0 \? "0E\+00")/;
const FIXED = "Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7 ? (0).toFixed(decimalPlaces) : ";

module.exports = (source) => {
  if (!CHOICE.test(source))
    throw new Error("Univer fits numbers to columns in a new way. Update this loader.");
  return source.replace(CHOICE, `$&${FIXED}`);
};
