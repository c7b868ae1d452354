import { Check } from 'lucide-react';
import { useEffect } from 'react';
import { textPhrase } from '../../training/exercise';
import { link } from '../app/address';
import { useT } from '../app/preferences';
import { Page } from '../parts/Page';
import { StationPicture } from '../parts/StationPicture';
import { Continue, Progress } from './Continue';
import { EntranceCards } from './EntranceCards';
import { useCourse, useSavedRuns, type Course } from './use-course';

export default function CoursePage() {
  const t = useT();
  const course = useCourse();
  useSavedRuns();
  useEffect(() => document.getElementById(location.hash.slice(1))?.scrollIntoView(), []);
  return (
    <Page title={t('exercise.course')}>
      <p className="lead">{t('course.lead')}</p>
      <p className="row">
        <Continue course={course} />
        <Progress exercises={course.exercises} />
      </p>
      {course.chapters.map(({ name, exercises }, index) => (
        <section key={name} id={name} className="chapter">
          <header className="stacked">
            <h2>{`${index + 1}. ${t(`chapter.${name}`)}`}</h2>
            <p className="quiet">{t(`chapter.${name}.about`)}</p>
            <StationPicture id={exercises.at(-1)?.station ?? ''} />
            <Progress exercises={exercises} />
          </header>
          <ol className="plain">
            {exercises.map((exercise) => (
              <Row key={exercise.id} exercise={exercise} isNext={exercise === course.next} />
            ))}
          </ol>
        </section>
      ))}
      <EntranceCards audience="trainee" />
    </Page>
  );
}

function Row({ exercise, isNext }: { exercise: Course['exercises'][number]; isNext: boolean }) {
  const t = useT();
  const { id, number, title, durationS, best } = exercise;
  const name = t(textPhrase(title));
  return (
    <li className={isNext ? 'lesson next' : 'lesson'}>
      {best?.passed ? (
        <span className="number done" role="img" aria-label={t('start.passed')}>
          <Check size={14} aria-hidden />
        </span>
      ) : (
        <span className="number">{number}</span>
      )}
      <a className="grow" href={link({ exercise: id })}>
        {name}
      </a>
      {best && (
        <span className={best.passed ? 'badge good' : 'badge bad'}>
          {t(best.examined ? 'course.bestExamined' : 'course.best', { score: best.score })}
        </span>
      )}
      <span className="small quiet numeric">{t('course.minutes', { minutes: Math.ceil(durationS / 60) })}</span>
      <a
        className="aside"
        href={link({ exercise: id, play: 'solution' })}
        aria-label={`${t('start.solution')}: ${name}`}
      >
        {t('start.solution')}
      </a>
      <a className="aside" href={link({ exercise: id, exam: '' })} aria-label={`${t('start.exam')}: ${name}`}>
        {t('start.exam')}
      </a>
    </li>
  );
}
