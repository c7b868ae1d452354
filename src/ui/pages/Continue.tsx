import { ArrowRight } from 'lucide-react';
import { textPhrase } from '../../training/exercise';
import { link } from '../app/address';
import { useT } from '../app/preferences';
import type { Course } from './use-course';

export function Progress({ exercises }: Pick<Course, 'exercises'>) {
  const t = useT();
  const passed = exercises.filter(({ best }) => best?.passed).length;
  const text = t('course.progress', { passed, count: exercises.length });
  return (
    <span className="progress small quiet">
      <progress value={passed} max={exercises.length} aria-hidden />
      {text}
    </span>
  );
}

export function Continue({ course: { exercises, next } }: { course: Course }) {
  const t = useT();
  if (!next) return <b className="note good">{t('course.done')}</b>;
  const isNew = exercises.every(({ best }) => !best);
  return (
    <a className="button primary large" href={link({ exercise: next.id })}>
      {isNew ? t('start.first') : t('course.continue', { number: next.number, title: textPhrase(next.title) })}
      <ArrowRight size={18} aria-hidden />
    </a>
  );
}
