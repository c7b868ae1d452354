/** Items that await their turn, each at most once. It is nearly always short, so a list beats a set. */
export class WorkList<Item> {
  private items: Item[] = [];

  /** A fixed order lets a restored run do things in the same order as an unbroken one. */
  constructor(private readonly precedes: (a: Item, b: Item) => boolean) {}

  get isEmpty(): boolean {
    return this.items.length === 0;
  }

  add(item: Item): void {
    const { items } = this;
    if (items.includes(item)) return;
    let at = items.push(item) - 1;
    for (; at > 0 && this.precedes(item, items[at - 1] as Item); at--) items[at] = items[at - 1] as Item;
    items[at] = item;
  }

  addAll(items: readonly Item[]): void {
    for (const item of items) this.add(item);
  }

  take(): Item[] {
    const { items } = this;
    this.items = [];
    return items;
  }
}
