import type { Texts } from './texts';

/** The dispatcher's calls by radio and telephone on ETCS, and what is said in reply. */
export const callTexts = {
  'cmd.radioCall': ['Volání rádiem', 'Radio call'],
  'cmd.phoneReport': ['Hlášení telefonem', 'Report by telephone'],
  'party.drivers': ['Strojvedoucí {{trains}}', 'Drivers {{trains}}'],
  'party.neighbours': ['Sousední stanice', 'Neighbouring stations'],

  'call.stop': ['Stop, stop', 'Stop, stop'],
  'call.stopReason': ['Sdělit důvod zastavení', 'Say why they were stopped'],
  'call.goOn': ['Nebezpečí pominulo, jeďte', 'All clear, go on'],
  'call.stopAt': ['Zastavte a ohlaste se', 'Stop and call'],
  'call.wait': ['Čekejte', 'Wait'],
  'call.lookAtSignal': ['Co ukazuje návěstidlo?', 'What does the signal show?'],
  'call.position': ['Ohlaste polohu', 'Say your position'],
  'call.onSight': ['Jeďte podle rozhledu', 'Run on sight'],
  'call.moveComing': ['Na vaši kolej pojede jiné vozidlo', 'A move is coming onto your track'],
  'call.runaway': ['Proti vám ujela vozidla', 'Vehicles are running away towards you'],
  'call.setBack': ['Couvejte', 'Set back'],
  'call.endJourney': ['Důvod pominul, dál nejedete', 'The cause is gone, and you go no further'],
  'call.trackside': ['Traťová část ETCS je v poruše', 'The ETCS trackside has failed'],
  'call.balise': ['Balízová skupina je v poruše', 'A balise group is faulty'],
  'call.exclusionEnds': ['Výluka ETCS bude ukončena', 'The ETCS exclusion is about to end'],
  'call.chooseLevel': ['Zvolte úroveň NTC nebo 0', 'Select level NTC or 0'],
  'call.awaitOrder': ['Zůstaňte v úrovni 2, minete konec oprávnění', 'Stay in level 2, and pass the end of authority'],
  'call.permitShunting': ['Posun dovolen', 'You may shunt'],
  'call.endShunting': ['Potvrďte a ukončete mód Posun', 'Confirm shunting, then end it'],

  'reply.nobody': ['Nikdo neodpovídá.', 'Nobody answers.'],
  'reply.stop': ['Rozumím, ihned zastavuji.', 'Understood, stopping at once.'],
  'reply.stopReason': [
    'Rozumím důvodu zastavení a čekám na pokyny.',
    'I understand why we were stopped, and await instructions.',
  ],
  'reply.goOn': ['Rozumím, nebezpečí pominulo.', 'Understood, the way is safe again.'],
  'reply.stopAt': [
    'Rozumím, zastavím u návěstidla {{place}} a ohlásím se.',
    'Understood, I will stop at {{place}} and call.',
  ],
  'reply.stopNow': ['Rozumím, zastavím a ohlásím se.', 'Understood, I will stop now and call.'],
  'reply.wait': ['Rozumím, čekám.', 'Understood, I will wait.'],
  'reply.lookAtSignal': ['Žádné návěstidlo nevidím.', 'I see no signal.'],
  'reply.aspect': ['Návěstidlo {{name}} {{aspect}}.', 'Signal {{name}} {{aspect}}.'],
  'seen.stop': ['jízdu nedovoluje', 'does not let me on'],
  'seen.proceed': ['dovoluje jízdu', 'shows proceed'],
  'seen.shunt': ['dovoluje posun', 'allows shunting'],
  'seen.callOn': ['ukazuje přivolávací návěst', 'shows a call-on'],
  'reply.position': ['Jsem na {{place}}.', 'I am at {{place}}.'],
  'reply.onSight': ['Rozumím, jedu podle rozhledu.', 'Understood, I run on sight.'],
  'reply.moveComing': [
    'Rozumím, na mou kolej pojede jiné vozidlo. Proti němu se nerozjedu.',
    'Understood, a move is coming onto my track. My unit cannot move towards it.',
  ],
  'reply.runaway': [
    'Rozumím, proti mně ujela vozidla. Mám couvat?',
    'Understood, vehicles are running towards me. Shall I set back?',
  ],
  'reply.setBack': ['Rozumím, couvám.', 'Understood, setting back.'],
  'reply.endJourney': ['Rozumím. Zajistím vlak a vypnu řízení.', 'Understood. I secure the train and shut the cab.'],
  'reply.trackside': [
    'Rozumím, traťová část ETCS v poruše: {{place}}.',
    'Understood, the ETCS trackside has failed: {{place}}.',
  ],
  'reply.balise': [
    'Rozumím, balízová skupina na {{place}} je v poruše.',
    'Understood, the balise group on {{place}} is faulty.',
  ],
  'reply.exclusionEnds': [
    'Rozumím, výluka ETCS skončí: {{place}}.',
    'Understood, the ETCS exclusion is about to end: {{place}}.',
  ],
  'reply.chooseLevel': ['Rozumím, změním úroveň.', 'Understood, I will change level.'],
  'reply.awaitOrder': ['Rozumím, pojedu v módu SR.', 'Understood, I will go in SR.'],
  'reply.permitShunting': ['Rozumím, posun dovolen.', 'Understood, I may shunt.'],
  'reply.endShunting': ['Mód Posun jsem potvrdil a ukončil.', 'I have confirmed shunting and ended it.'],

  'question.shuntOffered': [
    'Mám jet jako vlak, ale displej mi nabízí mód Posun. Jsem na {{place}}.',
    'I am to leave as a train, but my display offers shunting. I am at {{place}}.',
  ],
  'question.rejected': [
    'RBC mě i napodruhé odmítla, displej hlásí poruchu traťové části. Jsem na {{place}}.',
    'The RBC has rejected me twice, and my display reports a trackside malfunction. I am at {{place}}.',
  ],
  'question.nextMove': [
    'Posun jsem ukončil, ale spojení s RBC stále nemám. Jak mám pokračovat?',
    'I have finished shunting, but still have no link to the RBC. How am I to go on?',
  ],
  'question.setBack': [
    'Přede mnou hoří, zastavuji na {{place}}. Naléhavě potřebuji couvat.',
    'There is a fire ahead, and I am stopping at {{place}}. I urgently need to set back.',
  ],
  'question.noTransition': [
    'Nepřepnula se mi úroveň a jedu v módu SR, jsem na {{place}}. Kde mám zastavit?',
    'My unit has not changed level, and I am in SR at {{place}}. Where am I to stop?',
  ],
  'question.nationalSystem': [
    'Mám poruchu STM LS; mimo úroveň 2 pojedu nejvýše 100 km/h. Před její hranicí musím zastavit. Kde?',
    'My national system has failed; outside level 2 I run at 100 km/h at most. I must stop before its boundary. Where?',
  ],

  'report.trackside': ['porucha traťové části ETCS', 'failure of the ETCS trackside'],
  'report.baseStation': ['výpadek základnové stanice GSM-R', 'failure of a GSM-R base station'],
  'report.balise': ['porucha balízové skupiny', 'faulty balise group'],
  'report.shuntingRefused': ['RBC odmítá mód Posun', 'the RBC refuses shunting'],
  'report.marker': ['zničená Stop značka', 'destroyed stop marker'],
  'report.crossing': ['porucha přejezdu', 'failed crossing'],
  'report.slowOrder': ['pomalá jízda', 'slow order'],
  'report.exclusion': ['výluka ETCS', 'ETCS exclusion'],
  'report.plug': ['vyjmutí výlukové zásuvky', 'pulling the exclusion plug'],
  'report.revoke': ['odvolání nouzového zastavení', 'revoking the emergency stop'],
  'whom.maintainer': ['Udržujícímu RBC', 'To the RBC maintainer'],
  'whom.neighbour': ['Sousední stanici', 'To the station in rear'],
  'whom.control': ['Dispečerovi', 'To control'],
  'phone.noted': ['Beru na vědomí: {{what}}.', 'Noted: {{what}}.'],
  'phone.nothingFound': ['Žádnou závadu nevidím ({{what}}, {{place}}).', 'I find nothing wrong ({{what}}, {{place}}).'],
  'phone.willMend': [
    'Rozumím: {{what}}, {{place}}. Jdu to opravit.',
    'Understood: {{what}}, {{place}}. I am going to mend it.',
  ],
  'phone.willTell': [
    'Rozumím: {{what}}, {{place}}. Své vlaky zpravím.',
    'Understood: {{what}}, {{place}}. I will tell the trains that I send.',
  ],
  'phone.revoked': ['Nouzové zastavení jsem odvolal.', 'I have revoked the emergency stop.'],

  'fact.danger': [
    'Pozor, na {{place}} jsou lidé! Zadržte vlaky!',
    'Danger: people on the track at {{place}}! Hold the trains!',
  ],
  'fact.dangerOver': [
    'Nebezpečí na {{place}} pominulo, kolej je volná.',
    'The danger at {{place}} is over; the people have left.',
  ],
  'fact.runaway': [
    'Na {{place}} ujíždějí vozidla! Zadržte vlaky!',
    'Vehicles are running away from {{place}}! Hold the trains!',
  ],
  'fact.runawayOver': ['Ujetá vozidla stojí.', 'The runaway vehicles have stopped.'],
  'fact.slowOrder': [
    'Zavádím pomalou jízdu {{speedKmh}} km/h na {{place}}, od {{from}} do {{to}}.',
    'A slow order of {{speedKmh}} km/h begins on {{place}}, from {{from}} to {{to}}.',
  ],
  'fact.slowOrderOver': ['Pomalá jízda na {{place}} skončila.', 'The slow order on {{place}} has ended.'],
  'fact.marker': [
    'Stop značka {{place}} je zničena. Postavil jsem přenosnou.',
    'Stop marker {{place}} is destroyed. I have put up a portable one.',
  ],
  'fact.signedOff': ['Odepisuji: {{what}}, {{place}}.', 'I sign off: {{what}}, {{place}}.'],
} as const satisfies Texts;
