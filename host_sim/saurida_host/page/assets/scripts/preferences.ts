// Small things to remember. A browser that stores nothing only forgets them; the banner says so.

type Place = "localStorage" | "sessionStorage";

export function recalled<T>(name: string, otherwise: T, place: Place = "localStorage"): T {
  try {
    return JSON.parse(window[place].getItem(`saurida-${name}`) ?? "null") ?? otherwise;
  } catch {
    return otherwise;
  }
}

export function remember(name: string, value: unknown, place: Place = "localStorage") {
  try {
    window[place].setItem(`saurida-${name}`, JSON.stringify(value));
  } catch {}
}
