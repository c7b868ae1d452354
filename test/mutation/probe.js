export class Endless extends Error {}

/** What the switched code calls: it names the active mutant, notes what each site gave, and ends endless loops. */
export function newProbe(siteCount) {
  let age = 0;
  return {
    active: -1,
    passesLeft: 0,
    /** By site: 1 once it has given something falsy, 2 something truthy, 3 both. */
    gave: new Uint8Array(siteCount),
    pass(site, value) {
      if (--this.passesLeft < 0) throw new Endless();
      this.gave[site] |= value ? 2 : 1;
      return value;
    },
    /** Stands for each WeakMap of the product, so that what one mutant has worked out does not serve the next. */
    Memo: class {
      #age = age;
      #map = new WeakMap();
      get #current() {
        if (this.#age !== age) [this.#age, this.#map] = [age, new WeakMap()];
        return this.#map;
      }
      get(key) {
        return this.#current.get(key);
      }
      has(key) {
        return this.#current.has(key);
      }
      set(key, value) {
        this.#current.set(key, value);
        return this;
      }
    },
    switchTo(active, passes) {
      Object.assign(this, { active, passesLeft: passes });
      this.gave.fill(0);
      age++;
    },
  };
}
