import { translators } from '../src/text/translate';

/** What is written on the relief or in a file, and what nobody would say. A bare number or a track's own name is said. */
function unspokenNames({ elements, lines }) {
  const isUnspoken = ({ kind, id, name, trackNumber }) =>
    id !== name ||
    name.includes('>') ||
    kind === 'lineEnd' ||
    kind === 'detector' ||
    (kind === 'section' && name !== trackNumber);
  return [...lines, ...[...elements.values()].filter(isUnspoken)].map(({ id }) => id);
}

/** The calls of a run, in Czech, that speak an identifier. */
export function callsWithIdentifiers({ layout, traffic }) {
  // Wagons may have the name of a section.
  const calls = Object.values(traffic.radio).map(({ text }) => translators.cs(text.key, { ...text.values, train: '' }));
  const names = calls.length > 0 ? unspokenNames(layout) : [];
  const spaced = (text) => ` ${text.replace(/[.,;:!?()]/g, ' ')} `;
  return calls.filter((call) => names.some((name) => spaced(call).includes(spaced(name))));
}
