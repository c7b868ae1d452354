import { addressQuery, link } from '../app/address';
import { useT } from '../app/preferences';
import { textIn } from '../parts/Dialog';
import { Entry } from '../parts/fields';
import { Page } from '../parts/Page';
import { attend, leave, useAttendance } from './attendance';
import { useMemory } from './memory';
import './classroom.css';

export default function JoinPage() {
  const t = useT();
  const isAttending = useAttendance(({ ask }) => ask !== undefined);
  return <Page title={t('hall.join')}>{isAttending ? <Waiting /> : <JoinForm />}</Page>;
}

function Waiting() {
  const t = useT();
  const waiting = useAttendance((attendance) => attendance.waiting);
  return (
    <div className="card stacked join">
      <p role="status" className="lead">
        {waiting === undefined
          ? t('hall.connecting')
          : 'key' in waiting
            ? t(waiting)
            : t('hall.waiting', { ...waiting })}
      </p>
      <p>
        <button onClick={leave}>{t('hall.back')}</button>
      </p>
    </div>
  );
}

function JoinForm() {
  const t = useT();
  const query = addressQuery();
  const refusal = useAttendance((attendance) => attendance.refusal?.reason);
  const desks = Object.entries(useMemory((memory) => memory.desks));
  const mayMove = refusal?.key === 'class.nameTaken' || refusal?.key === 'class.badMoveCode';
  const join = (form: FormData) =>
    attend(textIn(form, 'code'), textIn(form, 'name').trim(), textIn(form, 'move') || undefined);
  return (
    <>
      <form className="card form join" action={join}>
        <Entry
          label={t('hall.code')}
          name="code"
          className="code"
          required
          maxLength={12}
          defaultValue={query.get('join') ?? ''}
          autoFocus={!query.get('join')}
        />
        <Entry
          label={t('hall.yourName')}
          name="name"
          required
          maxLength={60}
          defaultValue={query.get('name') ?? ''}
          autoFocus={Boolean(query.get('join'))}
        />
        {refusal && (
          <p role="alert" className="note bad">
            {t(refusal)}
          </p>
        )}
        {mayMove && <Entry label={t('hall.moveCode')} name="move" className="code" maxLength={12} />}
        <button className="primary large">{t('hall.sitDown')}</button>
        <p className="small quiet">{t('hall.privacy')}</p>
      </form>
      {desks.length > 0 && <h2>{t('hall.yourDesks')}</h2>}
      <p className="row">
        {desks.map(([code, { name, className }]) => (
          <a key={code} className="button" href={link({ join: code, name })}>{`${className} (${code}): ${name}`}</a>
        ))}
      </p>
      <footer>
        <a href={link({ page: 'classroom' })}>{t('hall.forInstructor')}</a>
      </footer>
    </>
  );
}
