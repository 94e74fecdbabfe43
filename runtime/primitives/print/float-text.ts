/** The float `value` as C's %g shows it, with the fewest digits from 15 up that read back the same. */
export function floatText(value: number): string {
  if (value !== value) {
    const bits = new BigInt64Array(Float64Array.of(value).buffer)[0];
    return `${bits < 0 ? "-" : ""}${BigInt.asUintN(51, bits)}.0e+NaN`;
  }
  if (value < 0 || 1 / value < 0) return "-" + floatText(-value);
  if (value === Infinity) return "1.0e+INF";
  let text = String(value);
  if (value >= 1e15 || (value < 1e-4 && value > 0)) {
    let scientific = value.toExponential();
    const digits = scientific.indexOf("e") - 1;
    // At some powers of two, the 16 digits that read back are not the correctly rounded ones.
    // The 16 of 2^-24 end in a tie, which C rounds down.
    if (digits === 16 && (Number(value.toExponential(15)) !== value || value === 1 / 0x1000000))
      scientific = value.toExponential(16);
    if (value < 1 || value >= 10 ** digits) text = scientific.replace(/e.(?=.$)/, "$&0");
  }
  return /\D/.test(text) ? text : text + ".0";
}
