import { figureDescription } from '../../display/figure-description';
import { link } from '../app/address';
import { useT } from '../app/preferences';
import { useDesk } from '../desk/store';

/** Says which figure or scenario the desk was opened from. */
export function ScenarioStrip() {
  const t = useT();
  const scenario = useDesk((desk) => desk.scenario);
  if (!scenario) return null;
  const { figure, title } = scenario;
  const description = figure === undefined ? undefined : figureDescription(figure);
  return (
    <section className="strip row" aria-label={t('figure.scenario')}>
      <p className="grow">
        {figure !== undefined && description ? (
          <>
            <b>{t('figure.title', { figure })}.</b> {t(description)}
          </>
        ) : (
          title
        )}
      </p>
      {description && <a href={link({ page: 'gallery', figure })}>{t('figure.stepThrough')}</a>}
    </section>
  );
}
