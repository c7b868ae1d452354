import { useState } from 'react';
import { readJson } from '../../files/json-document';
import { documentOf } from '../../station/load';
import { isShippedId } from '../../station/shipped';
import { textPhrase } from '../../training/exercise';
import type { Exercise } from '../../training/exercise-schema';
import { loadExercise } from '../../training/load-exercise';
import { MAX_SEED } from '../../training/variants';
import { COURSE } from '../app/course';
import { readPicked } from '../app/picked-files';
import { useT } from '../app/preferences';
import { absoluteLink, exerciseLink } from '../app/shared-exercise';
import { reject } from '../app/store';
import { CopyLink } from '../parts/CopyLink';
import { Check, Choice, Entry } from '../parts/fields';
import { OpenFile } from '../parts/OpenFile';

const OWN = 'own';

/** The exercise as it is written, with its variants, and with its station inside it unless that is a shipped one. */
async function readOwn(picked: File[]): Promise<Exercise | undefined> {
  const read = await readPicked(picked);
  if (!read.ok) return void reject(read.problems);
  const { files, open } = read.value;
  const outcomes = files.map((file) => ({ written: readJson(file), loaded: loadExercise(file, open) }));
  const { written, loaded } = outcomes.find((outcome) => outcome.loaded.ok) ?? outcomes[0] ?? {};
  if (!loaded?.ok || !written?.ok) return void reject(loaded?.ok === false ? loaded.problems : []);
  const exercise = written.value.value as Exercise;
  const { station } = exercise;
  const isWhole = typeof station === 'string' && isShippedId(station);
  return isWhole ? exercise : { ...exercise, station: documentOf(loaded.value.setup.source) };
}

export function Handout() {
  const t = useT();
  const [id, setId] = useState(COURSE[0]?.id ?? '');
  const [own, setOwn] = useState<Exercise>();
  const [exam, setExam] = useState(false);
  const [seed, setSeed] = useState(0);
  const terms = { exam: exam ? ('' as const) : undefined, seed: seed || undefined };
  const href = own && id === OWN ? exerciseLink(own, terms) : absoluteLink({ exercise: id, ...terms });
  const pick = async (files: File[]) => {
    const exercise = await readOwn(files);
    if (!exercise) return;
    setOwn(exercise);
    setId(OWN);
  };
  return (
    <section className="card stacked">
      <h2>{t('handout.title')}</h2>
      <p className="quiet">{t('handout.about')}</p>
      <div className="row">
        <Choice
          label={t('exercise.title')}
          value={id}
          options={[
            ...(own ? [[OWN, t(textPhrase(own.title))] as const] : []),
            ...COURSE.map((known, index) => [known.id, `${index + 1}. ${t(textPhrase(known.title))}`] as const),
          ]}
          onChange={setId}
        />
        <OpenFile label={t('handout.own')} onFiles={(files) => void pick(files)} />
      </div>
      <div className="row">
        <Entry
          label={t('results.seed')}
          type="number"
          min={0}
          max={MAX_SEED}
          defaultValue={0}
          onChange={({ target }) => setSeed(target.validity.valid ? target.valueAsNumber : 0)}
        />
        <Check label={t('instructor.exam')} checked={exam} onChange={({ target }) => setExam(target.checked)} />
      </div>
      <div className="row">
        <input
          className="grow"
          readOnly
          aria-label={t('handout.link')}
          value={href}
          onFocus={({ target }) => target.select()}
        />
        <CopyLink href={href} />
      </div>
    </section>
  );
}
