import type { LayoutOptions } from '../../station/schema';
import { useT } from '../app/preferences';
import { Choice } from './fields';

export function OptionFields({
  options,
  onChange,
}: {
  options: LayoutOptions;
  onChange: (options: LayoutOptions) => void;
}) {
  const t = useT();
  const asDrawn = ['', t('option.asDrawn')] as const;
  const named = <Key extends 'detection' | 'interlocking'>(key: Key, values: NonNullable<LayoutOptions[Key]>[]) => (
    <Choice<string>
      label={t(`option.${key}`)}
      value={options[key] ?? ''}
      options={[asDrawn, ...values.map((value) => [value, t(`option.${value}`)] as const)]}
      onChange={(value) => onChange({ ...options, [key]: value || undefined })}
    />
  );
  const flag = (key: 'etcs' | 'shortenApproach' | 'provisional') => (
    <Choice<string>
      label={t(`option.${key}`)}
      value={String(options[key] ?? '')}
      options={[asDrawn, ['true', t('status.yes')], ['false', t('status.no')]]}
      onChange={(value) => onChange({ ...options, [key]: value ? value === 'true' : undefined })}
    />
  );
  return (
    <div className="form options">
      {named('detection', ['KO', 'PCN'])}
      {flag('etcs')}
      {named('interlocking', ['electronic', 'relay', 'hybrid'])}
      {flag('shortenApproach')}
      {flag('provisional')}
      <Choice<string>
        label={t('option.authorityLifeS')}
        value={String(options.authorityLifeS ?? '')}
        options={[asDrawn, ['18', '18 s']]}
        onChange={(value) => onChange({ ...options, authorityLifeS: Number(value) || undefined })}
      />
    </div>
  );
}
