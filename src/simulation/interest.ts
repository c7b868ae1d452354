import { dequal } from 'dequal/lite';
import type { Element, ElementId, Layout } from '../station/model';

/** Which trains are interested in which element. */
export class Interest {
  private readonly trains: string[][];
  private readonly ids = new Map<string, ElementId[]>();

  constructor(private readonly layout: Layout) {
    this.trains = Array.from(layout.elements, () => []);
  }

  set(train: string, ids: ElementId[]): void {
    const before = this.ids.get(train) ?? [];
    if (dequal(before, ids)) return;
    for (const id of before) {
      const trains = ids.includes(id) ? undefined : this.inId(id);
      trains?.splice(trains.indexOf(train), 1);
    }
    for (const id of ids) if (!before.includes(id)) this.inId(id).push(train);
    if (ids.length > 0) this.ids.set(train, ids);
    else this.ids.delete(train);
  }

  private inId(id: ElementId): string[] {
    const element = this.layout.elements.get(id);
    return element ? this.in(element) : [];
  }

  in({ index }: Element): string[] {
    return this.trains[index] ?? [];
  }
}
