import { readJson } from '../../files/json-document';
import type { StationData } from '../../station/schema';
import { SHIPPED_IDS } from '../../station/shipped';
import { phrase } from '../../text/phrase';
import { textPhrase } from '../../training/exercise';
import { openShipped } from '../app/shipped-files';

const timetables = import.meta.glob('/timetables/*.json', { query: '?raw', import: 'default' });

/** Shipped files are tested, so their headings can be read without validating all of them. */
export const SHIPPED_STATIONS = SHIPPED_IDS.map((id) => {
  const file = openShipped(id, '');
  const read = file.ok ? readJson(file.value) : file;
  const { name, about } = (read.ok ? read.value.value : { name: id }) as Pick<StationData, 'name' | 'about'>;
  return {
    id,
    title: id === 'bilina-simple' ? phrase('start.simple', { name }) : textPhrase(name),
    about,
    hasTimetable: `/timetables/${id}.json` in timetables,
  };
});
