// Unsafe faults for the checker to find: an expression of a source file, and what takes its place.
export const FAULTS = {
  'interlocking/crossings.ts': [
    [
      'crossings never close',
      '!state.failed && !state.emergencyOpen && warningCause(run, crossing) !== undefined',
      'false',
    ],
    [
      'a crossing warns only once the train is in its section',
      'DIRECTIONS.some((direction) => nearestTrain(il, crossing, track, direction))',
      'false',
    ],
    [
      'a crossing opens behind a dropped signal',
      'if (route.fullLock) return true;',
      'if (route.fullLock) return false;',
    ],
    ['a signal does not wait for its crossing', 'warning.length === 0', 'true'],
    ['barriers fall without warning', 'run.nowMs + crossing.closingMs', 'run.nowMs'],
  ],
  'interlocking/loss-of-shunt.ts': [
    ['loss of shunt is never recorded', '!occupiedExits(run, track).some(explains)', 'false'],
  ],
  'interlocking/route-conditions.ts': [
    ['no code-off check', 'isCodeOn(il, circuit), ', 'false, '],
    ['a coded circuit may be occupied', 'occupied && !mayBeOccupied', 'false'],
    ['the code may leak', 'codeLeaks && !route.sendsCode', 'false'],
    ['a route ignores a loss of shunt', 'forTrain && lossOfShunt', 'false'],
    ['a route is set over a locked section', 'holder && holder !== own', 'false'],
    ['a train route may end on an occupied track', "!forTrain || (mode === 'VCRP' && !plan.target.line)", 'true'],
    ['a departure ignores the direction', 'direction !== from.facing', 'false'],
    ['a departure ignores the ban', 'banned[from.facing]', 'false'],
    ['a signal clears while points run', 'detected === position', 'detected !== (position === "+" ? "-" : "+")'],
    ['a signal clears over a failed crossing', 'covered && failed', 'false'],
    ['a route is set against a train that is running in', 'opposesRunIn(il, plan)', '[]'],
  ],
  'interlocking/approach.ts': [
    ['A.1 b: undetected track sets no full lock', "section.detection === 'none'", 'false'],
    ['A.1 d: the plug sets no full lock', 'section.line && lineState(il, section.line).plugOut', 'false'],
    [
      "A.3.2's wait is removed",
      "kind === 'approach') return false",
      "kind === 'approach' || kind === 'holding') return false",
    ],
    ['the area is short with the RBC down', '!stationState(il, signal.station).rbcLost', 'true'],
    ['the area ends at an open signal', "kind === 'track' || isOpen(il, earlier)", "kind === 'track'"],
  ],
  'interlocking/full-lock.ts': [
    ['A.4: an emergency route does not void the confirmation', '!routesFrom(il, earlier).some(isEmergency)', 'true'],
    ['A.5: ZSKU lifts the full lock', 'route.resetSections.includes(id)', 'false'],
    ['track circuits lift the full lock', "detection !== 'PCN'", 'false'],
    ['a running RC is shortened', 'route.cancelledAtMs !== null', 'false'],
    ['no full lock is set during the 22 s', 'guardLeftMs(il, route) === 0', 'true'],
    ['a relay interlocking lifts the full lock', "from.station.interlocking !== 'electronic'", 'false'],
  ],
  'interlocking/cancellation.ts': [
    ['no 22 s after a fully locked route', 'committedRouteTo(il, from)', 'undefined'],
    [
      'no 22 s where the area reaches the line',
      "areaOf(il, from, true, 'guarded').find(({ line }) => line)",
      'undefined',
    ],
    [
      'the 180 s do not wait for the 22',
      'Math.max(il.nowMs - sinceCommandMs, guardEndMs(il, route))',
      'il.nowMs - sinceCommandMs',
    ],
    ['NUZ takes 180 s under ETCS', 'station.etcs ? ETCS_DELAY_MS : TRAIN_DELAY_MS', 'TRAIN_DELAY_MS'],
    [
      'a fully locked shunt route goes in 30 s',
      "flat(SHUNT_DELAY_MS, 'shuntFullLock')",
      "flat(30_000, 'shuntFullLock')",
    ],
  ],
  'interlocking/release.ts': [
    [
      'a flickering section is released',
      "!ahead.occupied && next.detection !== 'none') return false",
      "!ahead.occupied && next.detection !== 'none') return true",
    ],
    ['a whole route is released behind its first section', 'Math.max(1, sections.length - 1)', '1'],
  ],
  'interlocking/points.ts': [
    ['locked points move', '...lockObstacles(il, points), ', ''],
    ['occupied points move', 'isOccupied(il, member.section)', 'false'],
  ],
  'interlocking/line-block.ts': [
    ['a line turns under a train', "when(occupied, 'occupied', section)", '[]'],
    ['a line turns against a departure', 'departures.slice(0, 1)', '[]'],
    ['a train may vanish from the block', 'state.handedIn && !wentOn', 'false'],
  ],
  'interlocking/aspects.ts': [
    ['a block signal clears into an occupied section', "unmet.push(obstacle('occupied', section))", '[]'],
  ],
  'interlocking/signal-control.ts': [
    [
      'a confirmation outlives the clearing of its signal',
      'if (isTrainRoute(route)) signalState(run, plan.from).stopConfirmed = false;',
      '',
    ],
  ],
  'etcs/authority.ts': [
    ['an authority passes a signal at stop', "route?.signal === 'open' && isTrainRoute(route)", 'route !== undefined'],
    [
      'an authority passes a block signal at stop and its train',
      'previous && section !== previous && isOccupied(world, section)',
      'false',
    ],
  ],
  'etcs/rbc.ts': [
    ['the RBC confirms before the train has answered', 'acknowledgedAtMs <= run.nowMs &&', ''],
    ['the RBC confirms for a train that cannot stop', 'train.headM + stoppingM <', 'train.headM <'],
    ['a confirmation is never withdrawn', 'unit.confirmedAt && unit.confirmedAt !== id', 'false'],
    ['an authority past a signal is not reported', 'reportedPast.includes(id)', 'false'],
    ['an emergency stop is not sent', 'if (unit.addressedStop) return', 'if (false) return'],
  ],
  'etcs/on-board.ts': [['an authority never expires', 'expiresAtMs <= nowMs', 'false']],
  'station/approach-lengths.ts': [
    ['the approach length leaves out the 18 s', 'AUTHORITY_LIFE_S * metresPerSecond(speedKmh)', '0'],
    ['a relay interlocking gets no longer area', 'Math.ceil(EXTENSION_S * metresPerSecond(speedKmh))', '0'],
  ],
  'station/flank.ts': [
    ['derailers are not flank protection', "node.derailer && tryLock(node.derailer, '+', section)", 'false'],
  ],
  'station/route-plans.ts': [
    [
      'a route does not lock its first points',
      '    points,\n    rearPoints',
      '    points: points.slice(1),\n    rearPoints',
    ],
    [
      'a route leaves out a section',
      '[...new Set(segments.map(({ section }) => section))]',
      '[...new Set(segments.map(({ section }) => section))].filter((_, at, all) => at !== 1 || all.length < 3)',
    ],
    ['fouling sections are left out', 'setting.points.fouling[setting.position]', '[]'],
    ['no circuit is listed as coded', 'carriesCode(plan, circuit))', 'false)'],
  ],
  'station/route-search.ts': [
    [
      'a train route ends at a shunt signal',
      'Boolean(section.line) || governsTrains(signal)',
      'Boolean(section.line) || Boolean(signal)',
    ],
  ],
  'station/crossings.ts': [
    [
      "a crossing's approach is too short",
      'Math.max(entry.approachLengthM ?? 0, needed.lengthM)',
      'needed.lengthM / 3',
    ],
  ],
};

/** Finds the text however its lines are broken. */
export const patternOf = (text) =>
  new RegExp(
    text
      .trim()
      .replace(/[.*+?^${}()|[\]\\]/g, '\\$&')
      .replace(/\s+/g, '\\s*'),
    'g',
  );

export const LISTED = Object.entries(FAULTS).flatMap(([file, faults]) =>
  faults.map(([name, sound, faulty]) => ({ name, file: `src/${file}`, sound, faulty })),
);
