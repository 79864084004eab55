function weightedSum(digits: string, weights: number[]): number {
  return weights.reduce((sum, weight, index) => sum + weight * Number(digits[index]), 0);
}

/** The digit that follows these in a GLN, GTIN or any other GS1 key. */
export function gs1Digit(digits: string): number {
  const weights = [...digits].map((_, index) => ((digits.length - index) % 2 ? 3 : 1));
  return (10 - (weightedSum(digits, weights) % 10)) % 10;
}

/** The eighth digit of an IČO. */
export function icoDigit(digits: string): number {
  return (11 - (weightedSum(digits, [8, 7, 6, 5, 4, 3, 2]) % 11)) % 10;
}

/** The letter before the six digits of a Swiss ZSR number; none exists for a remainder of 0. */
export function zsrLetter(digits: string): string | undefined {
  const remainder = weightedSum(digits, [6, 5, 4, 3, 2, 1]) % 26;
  return remainder === 0 ? undefined : String.fromCharCode(64 + remainder);
}

/** The last digit of a Swiss enterprise (UID) or workplace (BER) number; 10 and 11 are never issued. */
export function swissRegisterDigit(digits: string): number {
  return 11 - (weightedSum(digits, [5, 4, 3, 2, 7, 6, 5, 4].slice(0, digits.length)) % 11);
}
