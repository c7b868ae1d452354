import type { Clauses } from './clause';

/** What no source at hand prescribes, and the trainer still asks for. */
export const practiceClauses = {
  'Practice interlocking': {
    says: [
      'Cesta se uzavře jen přes volné úseky a zajištěné výhybky s boční ochranou a ruší se postupně za vlakem.',
      'A route locks only over free sections and secured points with flank protection, and is released in order behind the train.',
    ],
    state: 'simulated',
    standing: 'convention',
  },
  'Practice crossings': {
    says: [
      'Přejezd se zavírá před jízdou a nouzově se smí otevřít, jen když k němu nic nejede.',
      'A crossing closes ahead of a movement, and may be opened in emergency only when nothing is running towards it.',
    ],
    state: 'simulated',
    standing: 'convention',
  },
  'Practice loss of shunt': {
    says: [
      'Úsek, z něhož vozidlo zmizelo, platí za obsazený, dokud se na místě nezjistí jeho volnost.',
      'A section from which a vehicle has vanished counts as occupied until it is found clear on site.',
    ],
    state: 'simulated',
    standing: 'convention',
  },
  'Practice risky commands': {
    says: [
      'Rizikový povel obchází kontrolu zařízení, proto ji výpravčí předem nahradí zjištěním na místě.',
      'A risky command bypasses a check of the equipment, so the dispatcher first has that check made on site.',
    ],
    state: 'simulated',
    standing: 'convention',
  },
  'Practice closures': {
    says: [
      'Štítek a výluka na reliéfu varují před každou cestou; na vyloučenou kolej se cesta nestaví.',
      'A label or a closure on the relief warns before each route; no route is set onto a closed track.',
    ],
    state: 'simulated',
    standing: 'convention',
  },
  'Practice messages': {
    says: [
      'Poruchové hlášení se přečte a potvrdí do dvou minut.',
      'A fault message is read and acknowledged within two minutes.',
    ],
    state: 'simulated',
    standing: 'convention',
  },
  'Practice accidents': {
    says: [
      'Srážka, vykolejení nebo jízda přes otevřený přejezd, kterým mohl výpravčí zabránit, znamenají neúspěch.',
      'A collision, a derailment or a run over an open crossing that the dispatcher could have prevented fails the run.',
    ],
    state: 'simulated',
    tests: ['scenarios/etcs/accident-collision.json', 'scenarios/etcs/accident-derailment.json'],
    standing: 'convention',
  },
  'Practice punctuality': {
    says: [
      'Každá minuta zpoždění nad mez cvičení stojí dva body, nejvýše dvacet za vlak.',
      "Each minute of delay beyond the exercise's allowance costs two points, and at most twenty for a train.",
    ],
    state: 'simulated',
    tests: ['test/training.test.js'],
    standing: 'convention',
  },
  'Practice goals': {
    says: [
      'Cvičení je splněno jen se všemi cíli a podle svého zadání.',
      'An exercise is passed only with all its goals, and within the terms of its briefing.',
    ],
    state: 'simulated',
    tests: ['test/training.test.js'],
    standing: 'convention',
  },
} as const satisfies Clauses<'Practice'>;
