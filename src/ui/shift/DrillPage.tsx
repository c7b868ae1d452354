import { useState } from 'react';
import { translators } from '../../text/translate';
import { DECKS, drawCard, markAnswer, type Card, type CardKind, type Word } from '../../training/drill';
import { useLanguage, useT } from '../app/preferences';
import { Page } from '../parts/Page';
import { Cite } from '../training/Cite';
import './shift.css';

type Deck = keyof typeof DECKS;

const MAX_ANSWER_LENGTH = 400;

function Marked({ words, Wrong }: { words: Word[]; Wrong: 'mark' | 'del' }) {
  return (
    <p className="wording" lang="cs">
      {words.map(({ text, matches }, at) => (
        <span key={at}>{matches ? text : <Wrong>{text}</Wrong>} </span>
      ))}
    </p>
  );
}

function Question({ card, onDone }: { card: Card; onDone: (isRight: boolean) => void }) {
  const t = useT();
  const language = useLanguage();
  const [typed, setTyped] = useState('');
  const [isChecked, setChecked] = useState(false);
  const marked = isChecked ? markAnswer(typed, translators.cs(card.wording)) : undefined;
  const goOn = () => (marked ? onDone(marked.isRight) : setChecked(true));
  return (
    <div className="card stacked">
      <h2>{t(`drill.${card.kind}`)}</h2>
      <dl>
        {card.facts.map(([name, value]) => [
          <dt key={name}>{t(`drill.fact.${name}`)}</dt>,
          <dd key={`${name} value`}>{value}</dd>,
        ])}
      </dl>
      <textarea
        aria-label={t('drill.answer')}
        placeholder={t('drill.answer')}
        lang="cs"
        rows={2}
        autoFocus
        spellCheck={false}
        maxLength={MAX_ANSWER_LENGTH}
        readOnly={isChecked}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter') return;
          event.preventDefault();
          goOn();
        }}
      />
      <div role="status" className="stacked">
        {marked && (
          <>
            <p className={marked.isRight ? 'note good' : 'note bad'}>
              {t(marked.isRight ? 'drill.right' : 'drill.wrong')} <Cite clause={card.clause} />
            </p>
            {!marked.isRight && typed.trim() !== '' && <Marked words={marked.typed} Wrong="del" />}
            <Marked words={marked.prescribed} Wrong="mark" />
            {language === 'en' && <p className="quiet">{t(card.wording)}</p>}
          </>
        )}
      </div>
      <div className="row">
        <button className="primary" onClick={goOn}>
          {t(marked ? 'drill.next' : typed.trim() === '' ? 'drill.show' : 'drill.check')}
        </button>
      </div>
    </div>
  );
}

/** A wording that was missed comes back, with other facts, until it has been typed right. */
function Round({ deck, onAgain }: { deck: Deck; onAgain: () => void }) {
  const t = useT();
  const [seed, setSeed] = useState(() => Date.now());
  const [left, setLeft] = useState<CardKind[]>([...DECKS[deck]]);
  const [missed, setMissed] = useState<CardKind[]>([]);
  const [kind, ...rest] = left;
  const count = DECKS[deck].length;
  if (!kind)
    return (
      <div className="card stacked">
        <p role="status" className="note good">
          {t('drill.done', { right: count - new Set(missed).size, count })}
        </p>
        <div className="row">
          <button className="primary" autoFocus onClick={onAgain}>
            {t('drill.again')}
          </button>
        </div>
      </div>
    );
  const onDone = (isRight: boolean) => {
    setLeft(isRight ? rest : [...rest, kind]);
    setMissed(isRight ? missed : [...missed, kind]);
    setSeed(seed + 1);
  };
  return (
    <>
      <p className="quiet">{t('drill.progress', { done: count - left.length, count })}</p>
      <Question key={seed} card={drawCard(kind, seed)} onDone={onDone} />
    </>
  );
}

export default function DrillPage() {
  const t = useT();
  const [deck, setDeck] = useState<Deck>('everyday');
  const [round, setRound] = useState(0);
  return (
    <Page title={t('drill.title')}>
      <div className="drill stacked">
        <p>{t('drill.intro')}</p>
        <div className="segmented">
          {(Object.keys(DECKS) as Deck[]).map((name) => (
            <button key={name} aria-pressed={name === deck} onClick={() => setDeck(name)}>
              {t(`drill.deck.${name}`)}
            </button>
          ))}
        </div>
        <Round key={`${deck} ${round}`} deck={deck} onAgain={() => setRound(round + 1)} />
      </div>
    </Page>
  );
}
