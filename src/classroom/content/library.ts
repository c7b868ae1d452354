/** The stations, timetables and exercises that ship. A name from a request is looked up in a listing, and never becomes a path. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Catalogue } from '../../connection/classroom-protocol';
import { readJson, type SourceFile } from '../../files/json-document';
import { failure, withSuggestion, type Outcome } from '../../files/problem';
import { SHIPPED_IDS } from '../../station/shipped';
import { phrase } from '../../text/phrase';
import { textPhrase } from '../../training/exercise';
import type { Exercise } from '../../training/exercise-schema';

const FOLDERS = { station: 'stations', timetable: 'timetables', exercise: 'exercises', lineExercise: 'exercises/hall' };
type Shelf = keyof typeof FOLDERS;

export class Library {
  private listed?: Catalogue;

  constructor(readonly root: string) {}

  ids(shelf: Shelf): string[] {
    return readdirSync(join(this.root, FOLDERS[shelf]))
      .flatMap((name) => /^(.*)\.json$/.exec(name)?.[1] ?? [])
      .sort();
  }

  open(shelf: Shelf, id: string): Outcome<SourceFile> {
    const [ids, name] = [this.ids(shelf), `${id}.json`];
    if (ids.includes(id))
      return { ok: true, value: { name, content: readFileSync(join(this.root, FOLDERS[shelf], name)) } };
    return failure(id, withSuggestion(phrase('class.notShipped'), id, ids));
  }

  catalogue(): Catalogue {
    const titles = (shelf: Shelf) =>
      this.ids(shelf).map((id) => ({ id, title: textPhrase((this.read(shelf, id) as Exercise).title) }));
    return (this.listed ??= {
      exercises: titles('exercise'),
      lineExercises: titles('lineExercise'),
      stations: SHIPPED_IDS.map((id) => {
        const { name, stations } = this.read('station', id) as { name: string; stations?: unknown[] };
        return { id, name, count: stations?.length ?? 1 };
      }),
    });
  }

  /** Shipped files are tested, so their headings can be read without validating them. */
  private read(shelf: Shelf, id: string): unknown {
    const file = this.open(shelf, id);
    const read = file.ok ? readJson(file.value) : file;
    return read.ok ? read.value.value : {};
  }
}
