import type { Element, ElementId, Layout } from '../station/model';

const NONE: readonly never[] = [];

/** Which trains are interested in which element. */
export class Interest {
  private readonly trains: (string[] | undefined)[];
  private readonly ids = new Map<string, readonly ElementId[]>();

  constructor(private readonly layout: Layout) {
    this.trains = new Array<undefined>(layout.elements.size);
  }

  set(train: string, ids: readonly ElementId[] = NONE): void {
    const before = this.ids.get(train) ?? NONE;
    if (before.length === ids.length && before.every((id, at) => id === ids[at])) return;
    for (const id of before) {
      const trains = ids.includes(id) ? undefined : this.listOf(id);
      trains?.splice(trains.indexOf(train), 1);
    }
    for (const id of ids) if (!before.includes(id)) this.listOf(id).push(train);
    if (ids.length > 0) this.ids.set(train, ids);
    else this.ids.delete(train);
  }

  private listOf(id: ElementId): string[] {
    const element = this.layout.elements.get(id);
    return element ? (this.trains[element.index] ??= []) : [];
  }

  in({ index }: Element): readonly string[] {
    return this.trains[index] ?? NONE;
  }
}
