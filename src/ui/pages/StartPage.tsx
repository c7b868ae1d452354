import { link } from '../app/address';
import { useT } from '../app/preferences';
import { OpenFile } from '../parts/OpenFile';
import { Page } from '../parts/Page';
import { Continue, Progress } from './Continue';
import { EntranceCards } from './EntranceCards';
import { SavedWork } from './SavedWork';
import { Stations } from './Stations';
import { useCourse, useSavedRuns } from './use-course';

export default function StartPage() {
  const t = useT();
  const course = useCourse();
  const [runs, refresh] = useSavedRuns();
  const tools = (
    <>
      <a className="button" href={link({ page: 'instructor' })}>
        {t('start.instructor')}
      </a>
      <OpenFile />
    </>
  );
  return (
    <Page title={t('app.name')} tools={tools}>
      <p className="lead">{t('start.lead')}</p>
      <p className="row">
        <Continue course={course} />
        <a href={link({ page: 'course' })}>{t('course.all', { count: course.exercises.length })}</a>
      </p>
      <h2 className="unseen">{t('exercise.course')}</h2>
      <ol className="cards chapters">
        {course.chapters.map(({ name, exercises }, index) => (
          <li key={name}>
            <h3>
              <a className="whole" href={`${link({ page: 'course' })}#${name}`}>
                {`${index + 1}. ${t(`chapter.${name}`)}`}
              </a>
            </h3>
            <Progress exercises={exercises} />
          </li>
        ))}
      </ol>
      <SavedWork runs={runs} onChange={refresh} />
      <Stations />
      {(['trainee', 'instructor', 'author', 'reviewer'] as const).map((audience) => (
        <EntranceCards key={audience} audience={audience} />
      ))}
      <footer className="quiet small">
        {t('app.disclaimer')} <a href="./THIRD-PARTY-NOTICES.txt">{t('start.notices')}</a>
      </footer>
    </Page>
  );
}
