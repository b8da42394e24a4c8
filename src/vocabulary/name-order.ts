const isDigit = (code: number): boolean => code >= 48 && code <= 57;

function endOfNumber(text: string, from: number): number {
  let end = from;
  while (isDigit(text.charCodeAt(end))) end++;
  return end;
}

/** Orders names as people do, `sol_9` before `Sol_10`, whatever the machine's locale. */
export function compareNames(first: string, second: string): number {
  const [a, b] = [first.toLowerCase(), second.toLowerCase()];
  let [i, j] = [0, 0];
  while (i < a.length && j < b.length) {
    const [one, other] = [a.charCodeAt(i), b.charCodeAt(j)];
    if (isDigit(one) && isDigit(other)) {
      const [endA, endB] = [endOfNumber(a, i), endOfNumber(b, j)];
      const difference = Number(a.slice(i, endA)) - Number(b.slice(j, endB));
      if (difference) return difference;
      [i, j] = [endA, endB];
    } else if (one !== other) return one - other;
    else [i, j] = [i + 1, j + 1];
  }
  return a.length - i - (b.length - j) || Number(first > second) - Number(first < second);
}
