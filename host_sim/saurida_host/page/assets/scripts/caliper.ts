// A measuring board or a caliper that acts as a keyboard: a number, perhaps a unit, and Enter or
// Tab. Its digits go to the keypad as anyone's do. This takes what follows them.

const UNIT_MS = 400; // for the m of cm, before a c is taken for the keypad's C
const STALE_MS = 10_000;

export interface Keypad {
  press(key: string): void;
  /** Save this fish, in place of what was typed. The unit may be "". */
  measured(number: string, unit: string): void;
}

/** Returns a function to offer each of the keyboard's keys to. It is true if it took the key. */
export function caliper(keypad: Keypad): (key: string) => boolean {
  let [number, unit, last] = ["", "", 0];
  let timer = 0;

  function giveUp() {
    if (unit.toLowerCase() === "c") keypad.press("C");
    number = unit = "";
  }

  return (key) => {
    if (key === "Shift") return false;
    clearTimeout(timer);
    if (performance.now() - last > STALE_MS) number = unit = "";
    last = performance.now();
    const hasDigit = /\d/.test(number);
    const isLoneC = unit.toLowerCase() === "c";
    if (
      hasDigit &&
      !isLoneC &&
      (key === "Tab" || (key === "Enter" && (unit || number[0] === "-")))
    ) {
      keypad.measured(number, unit.trim().toLowerCase());
      number = unit = "";
      return true;
    }
    // A, B and D begin no unit, and are the keypad's.
    const ofAUnit = isLoneC ? /^m$/i : unit.trim() ? /^[a-z ]$/i : /^[ce-z" ]$/i;
    if (hasDigit && ofAUnit.test(key)) {
      unit += key;
      if (unit.toLowerCase() === "c") timer = setTimeout(giveUp, UNIT_MS);
      return true;
    }
    if (unit || !/^[-\d.,*]$/.test(key)) giveUp();
    if (/^[-\d.,*]$/.test(key)) number += key.replace(/[,*]/, ".");
    return false;
  };
}
