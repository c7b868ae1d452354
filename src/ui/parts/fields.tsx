import { useId, type InputHTMLAttributes } from 'react';
import type { LayoutOptions } from '../../station/schema';
import { chooseLanguage, useLanguage, useT } from '../app/preferences';

interface ChoiceProps<Value extends string> {
  label: string;
  options: readonly (readonly [value: Value, text: string])[];
  name?: string;
  value?: Value;
  defaultValue?: Value;
  onChange?: (value: Value) => void;
}

export function Choice<Value extends string>({ label, options, onChange, ...rest }: ChoiceProps<Value>) {
  const id = useId();
  return (
    <span className="field">
      <label htmlFor={id}>{label}</label>
      <select id={id} {...rest} onChange={(event) => onChange?.(event.target.value as Value)}>
        {options.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </span>
  );
}

export function Entry({ label, ...rest }: { label: string } & InputHTMLAttributes<HTMLInputElement>) {
  return (
    <label className="field">
      {label}
      <input autoComplete="off" {...rest} />
    </label>
  );
}

export function Check({ label, ...rest }: { label: string } & InputHTMLAttributes<HTMLInputElement>) {
  return (
    <label className="field">
      <input type="checkbox" {...rest} />
      {label}
    </label>
  );
}

export function LanguageSwitch() {
  const other = useLanguage() === 'cs' ? 'en' : 'cs';
  return (
    <button type="button" className="subtle" lang={other} onClick={() => chooseLanguage(other)}>
      {other === 'cs' ? 'Česky' : 'English'}
    </button>
  );
}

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
