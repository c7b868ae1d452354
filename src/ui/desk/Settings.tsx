import { useState } from 'react';
import { addressQuery } from '../app/address';
import { openSource } from '../app/launch';
import { usePreferences, useT } from '../app/preferences';
import { Dialog } from '../parts/Dialog';
import { OptionFields } from '../parts/OptionFields';
import { Check } from '../parts/fields';
import { useRun, useRunStatus } from '../run/hooks';
import { TraineeName } from '../training/TraineeName';
import { closeDialog } from './store';

const KEPT_IN_ADDRESS = ['station', 'served', 'traffic', 'duties', 'delays', 'automatic'];

export function Settings() {
  const t = useT();
  const { setup } = useRun().replica;
  const { showNames, showAspects, sound } = usePreferences();
  const { branch } = useRunStatus((status) => status.rights);
  const [options, setOptions] = useState(setup.options);
  const restart = () => {
    const query = addressQuery();
    const kept = Object.fromEntries(KEPT_IN_ADDRESS.map((key) => [key, query.get(key) ?? undefined]));
    const { source, timetable, duties, delays, automatic, startMs } = setup;
    openSource({ source, options, timetable, duties, delays, automatic, fromMs: startMs }, kept);
  };
  return (
    <Dialog title={t('desk.settings')} onClose={closeDialog}>
      <div className="row">
        <Check
          label={t('desk.showNames')}
          checked={showNames}
          onChange={({ target }) => usePreferences.setState({ showNames: target.checked })}
        />
        <Check
          label={t('indication.show')}
          checked={showAspects}
          onChange={({ target }) => usePreferences.setState({ showAspects: target.checked })}
        />
        <Check
          label={t('desk.sound')}
          checked={sound}
          onChange={({ target }) => usePreferences.setState({ sound: target.checked })}
        />
      </div>
      <p>
        <TraineeName />
      </p>
      {branch && (
        <>
          <h3>{t('start.options')}</h3>
          <OptionFields options={options} onChange={setOptions} />
          <p>
            <button type="button" onClick={restart}>
              {t('desk.restart')}
            </button>
          </p>
        </>
      )}
    </Dialog>
  );
}
