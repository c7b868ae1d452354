import { useState } from 'react';
import { placePhrase, WHOLE_RBC } from '../../driver/places';
import { hasDuties } from '../../driver/state';
import { useT } from '../app/preferences';
import { Choice } from '../parts/fields';
import { useWorld } from '../run/hooks';
import { Answers } from './Answers';
import { placeOptions } from './places';

const BRIEF_STEPS = ['notifyDrivers', 'consentExclusion', 'endExclusion'] as const;
/** With the duties of D1 each train gets its own order 52, and the end takes four steps. */
const FULL_STEPS = [
  'startExclusion',
  'consentExclusion',
  'interruptExclusion',
  'agreeExclusionEnd',
  'endExclusion',
  'closeExclusion',
] as const;

export function Exclusions() {
  const t = useT();
  const world = useWorld();
  const [area, setArea] = useState<string>(WHOLE_RBC);
  const steps = hasDuties(world) ? FULL_STEPS : BRIEF_STEPS;
  return (
    <>
      <div className="row tight">
        <Choice
          label={t('rbc.exclusion')}
          value={area}
          options={placeOptions(world.layout, 'area', t)}
          onChange={setArea}
        />
        <Answers inputs={[{ cmd: 'openExclusion', on: area === WHOLE_RBC ? undefined : area }]} />
      </div>
      {world.etcs.rbc.exclusions.map(({ scope, phase }) => (
        <div key={scope} className="row tight">
          <b>{`${t(placePhrase(scope))}: ${t(`rbc.phase.${phase}`)}`}</b>
          <Answers inputs={steps.map((cmd) => ({ cmd, on: scope ?? undefined }))} />
        </div>
      ))}
    </>
  );
}
